import type { Amm } from '../../model/devices';
import type { Enclosure } from '../../model/enclosure';
import type { AmmOperation, OperationOf } from '../../model/operations';
import type { Session } from '../ssh/session';
import { BLADE_READERS, bladeChange } from './blades';
import { CHASSIS_READERS, chassisChange } from './chassis';
import { type Change, change } from './cli';
import { lineOf } from './command';
import { openConsole } from './console';
import { firmwareChange } from './firmware';
import { Reading, readTopics } from './reading';

function concerns<S extends string>(
  operation: AmmOperation,
  subject: S,
): operation is OperationOf<AmmOperation, `${S}.${string}`> {
  return operation.action.startsWith(`${subject}.`);
}

function changeFor(operation: AmmOperation, primary: number | undefined): Change {
  if (concerns(operation, 'blade')) return bladeChange(operation);
  if (concerns(operation, 'module')) return firmwareChange(operation);
  return chassisChange(operation, primary);
}

const primaryOf = (view: Partial<Enclosure>): number | undefined => view.modules?.find(({ primary }) => primary)?.bay;

/** A BladeCenter chassis, through the command line of its Advanced Management Module. */
export function createAmm(session: Session): Amm {
  return {
    read: (topics) => readTopics(session, CHASSIS_READERS, undefined, topics),
    readBlade: (bay, topics) => readTopics(session, BLADE_READERS, bay, topics),
    describe(operation, view) {
      const { command, unverified = false } = changeFor(operation, primaryOf(view));
      return { commands: [lineOf(command)], unverified };
    },
    async execute(operation, view, progress): Promise<void> {
      let primary = primaryOf(view);
      if (operation.action === 'chassis.serial-over-lan') primary ??= await new Reading(session).primary();
      if (operation.action === 'module.flash') progress(`flashing ${operation.level}, which takes minutes`);
      await change(session, changeFor(operation, primary));
    },
    openConsole: (bay, force) => openConsole(session, bay, force),
  };
}
