import type { ManagementModule } from '../../model/enclosure';
import { parseLevel } from '../../model/levels';
import type { AmmOperation, OperationOf } from '../../model/operations';
import type { Session } from '../ssh/session';
import { parseInfo } from './answers';
import { type Change, isKnownRefusal, okOrRefused, query, type Verdict, WRONG_TARGET } from './cli';
import { command, moduleAt, value } from './command';
import { type Reading, targetsOf } from './reading';

type Levels = Pick<ManagementModule, 'level' | 'pendingLevel'>;

function parseLevels(answer: string): Levels | undefined {
  const sections = parseInfo(answer)?.sections;
  const level = sections?.get('AMM firmware')?.get('Build ID');
  const pending = sections?.get('AMM firmware (pending restart)')?.get('Build ID');
  if (!level || !parseLevel('module', level)) return undefined;
  return pending && parseLevel('module', pending) ? { level, pendingLevel: pending } : { level };
}

/** All that is known of `update -a` is that it has a `Build ID` line. Between two levels there is no choosing. */
function parseOnlyLevel(answer: string): Levels | undefined {
  const [level, ...others] = new Set([...answer.matchAll(/Build ID:[ \t]+(\S+)/g)].map(([, id]) => id));
  return level && others.length === 0 && parseLevel('module', level) ? { level } : undefined;
}

/** A standby module takes few commands, and no source says that `info` is one. */
async function readLevels(session: Session, bay: number): Promise<Levels> {
  const shown = await query(session, command(moduleAt(bay), 'info'), (answer) =>
    WRONG_TARGET.test(answer) ? null : parseLevels(answer),
  );
  return shown ?? query(session, command(moduleAt(bay), 'update', '-a'), parseOnlyLevel);
}

export async function readModules(reading: Reading): Promise<ManagementModule[]> {
  const { primary } = await reading.contents();
  const modules: ManagementModule[] = [];
  for (const { bay } of await targetsOf(reading, 'mm')) {
    modules.push({ bay, primary: bay === primary, ...(await readLevels(reading.session, bay)) });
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
