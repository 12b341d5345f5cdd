import type { ManagementModule } from '../../model/enclosure';
import { parseLevel } from '../../model/levels';
import type { AmmOperation, OperationOf } from '../../model/operations';
import type { Session } from '../ssh/session';
import { parseInfo } from './answers';
import {
  ask,
  type Change,
  EMPTY_BAY,
  isKnownRefusal,
  obstacleIn,
  okOrRefused,
  type Verdict,
  WRONG_TARGET,
} from './cli';
import { command, moduleAt, value } from './command';
import type { Reading } from './reading';

type Levels = Pick<ManagementModule, 'level' | 'pendingLevel' | 'obstacle'>;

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

/** A standby module takes few commands, and only the Flex System's manual says that `info` is one. */
async function readLevels(session: Session, bay: number, isListed: boolean): Promise<Levels | undefined> {
  const [info, update] = [command(moduleAt(bay), 'info'), command(moduleAt(bay), 'update', '-a')];
  const answer = await ask(session, info);
  if (!isListed && EMPTY_BAY.test(answer)) return undefined;
  if (!WRONG_TARGET.test(answer)) return parseLevels(answer) ?? { obstacle: obstacleIn(session, info, answer) };
  const second = await ask(session, update);
  return parseOnlyLevel(second) ?? { obstacle: obstacleIn(session, update, second) };
}

export async function readModules(reading: Reading): Promise<ManagementModule[]> {
  const primary = await reading.primary();
  const listed = (await reading.targets('mm')).map(({ bay }) => bay);
  const modules: ManagementModule[] = [];
  // An odd line may be the standby's, so then both bays are asked.
  for (const bay of reading.oddLines.length > 0 ? [1, 2] : listed) {
    const levels = await readLevels(reading.session, bay, listed.includes(bay));
    if (levels) modules.push({ bay, primary: bay === primary, ...levels });
  }
  return modules;
}

/** No real answer to `update` has been seen, so one that says neither yes nor no is not taken for either. */
function judgeFlash(answer: string): Verdict {
  if (isKnownRefusal(answer) || /\b(fail|error|unable|invalid|cannot|unsuccessful|not (found|success))/i.test(answer)) {
    return 'refused';
  }
  // A stage before the last, such as fetching the packet, may be "successful" too.
  return /(^|\n)\s*OK$/.test(answer) ? 'done' : 'unclear';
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
