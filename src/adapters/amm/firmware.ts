import type { ManagementModule } from '../../model/enclosure';
import { parseLevel } from '../../model/levels';
import type { AmmOperation, OperationOf } from '../../model/operations';
import { parseInfo } from './answers';
import { type Change, isKnownRefusal, okOrRefused, query, type Verdict } from './cli';
import { command, moduleAt, value } from './command';
import { type Reading, targetsOf } from './reading';

export function parseLevels(answer: string): Pick<ManagementModule, 'level' | 'pendingLevel'> | undefined {
  const sections = parseInfo(answer)?.sections;
  const level = sections?.get('AMM firmware')?.get('Build ID');
  const pending = sections?.get('AMM firmware (pending restart)')?.get('Build ID');
  if (!level || !parseLevel('module', level)) return undefined;
  return pending && parseLevel('module', pending) ? { level, pendingLevel: pending } : { level };
}

export async function readModules(reading: Reading): Promise<ManagementModule[]> {
  const { primary } = await reading.contents();
  const modules: ManagementModule[] = [];
  for (const { bay } of await targetsOf(reading, 'mm')) {
    const levels = await query(reading.session, command(moduleAt(bay), 'info'), parseLevels);
    modules.push({ bay, primary: bay === primary, ...levels });
  }
  return modules;
}

/** No real answer to `update` has been seen, so one that says neither yes nor no is not taken for either. */
function judgeFlash(answer: string): Verdict {
  if (isKnownRefusal(answer) || /\b(fail|error|unable|invalid|cannot|unsuccessful|not (found|success))/i.test(answer)) {
    return 'refused';
  }
  return /^\s*OK$|\bsuccessful/m.test(answer) ? 'done' : 'unclear';
}

export function firmwareChange(operation: OperationOf<AmmOperation, `module.${string}`>): Change {
  const target = moduleAt(operation.bay);
  if (operation.action === 'module.restart') {
    const judge = (answer: string): Verdict => (answer === '' ? 'done' : okOrRefused(answer));
    return { command: command(target, 'reset'), judge, disconnects: true };
  }
  return {
    command: command(target, 'update', '-i', value(operation.server), '-l', value(operation.file), '-v'),
    judge: judgeFlash,
    slow: true,
    unverified: true,
  };
}
