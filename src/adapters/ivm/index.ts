import type { Description, Ivm, Progress } from '../../model/devices';
import { messageOf, UserError } from '../../model/errors';
import type { Machine, MachineTopic } from '../../model/machine';
import type { IvmOperation } from '../../model/operations';
import type { Session } from '../ssh/session';
import { BRIDGE_ACTIONS, consoleCommands } from './bridges';
import { openConsole } from './console';
import { DISK_ACTIONS, DISK_TOPICS, volumeLimit } from './disks';
import { ETHERNET_TOPICS } from './ethernet';
import { FIRMWARE_ACTIONS, FIRMWARE_TOPICS } from './firmware';
import { Lookup } from './lookup';
import { MEDIA_ACTIONS, MEDIA_TOPICS } from './media';
import { MEMORY_SHARING_ACTIONS, MEMORY_SHARING_TOPICS } from './memory-sharing';
import { NETWORK_TOPICS } from './network';
import { PARTITION_ACTIONS, PARTITION_TOPICS } from './partitions';
import { POOL_ACTIONS, POOL_TOPICS } from './pools';
import { PROFILE_TOPICS } from './profiles';
import { type Query, runQueries, type Topics } from './query';
import type { Actions, Step } from './steps';
import { SYSTEM_TOPICS } from './system';
import { VIOS_ACTIONS, VIOS_TOPICS } from './vios';

const TOPICS: Topics<MachineTopic> = {
  ...SYSTEM_TOPICS,
  ...PARTITION_TOPICS,
  ...PROFILE_TOPICS,
  ...ETHERNET_TOPICS,
  ...DISK_TOPICS,
  ...POOL_TOPICS,
  ...NETWORK_TOPICS,
  ...FIRMWARE_TOPICS,
  ...VIOS_TOPICS,
  ...MEMORY_SHARING_TOPICS,
  ...MEDIA_TOPICS,
};

const ACTIONS: Actions<string> = {
  ...PARTITION_ACTIONS,
  ...POOL_ACTIONS,
  ...DISK_ACTIONS,
  ...BRIDGE_ACTIONS,
  ...MEMORY_SHARING_ACTIONS,
  ...MEDIA_ACTIONS,
  ...FIRMWARE_ACTIONS,
  ...VIOS_ACTIONS,
};

function stepsOf(operation: IvmOperation, lookup: Lookup): Step[] {
  // The table's type pairs each action with its operation, which the compiler cannot follow through the index.
  const build = ACTIONS[operation.action] as (operation: IvmOperation, lookup: Lookup) => Step[];
  return build(operation, lookup);
}

function describe(operation: IvmOperation, view: Partial<Machine>): Description {
  try {
    const steps = stepsOf(operation, new Lookup(view));
    return { commands: steps.flatMap((step) => step.commands), unverified: steps.some((step) => step.unverified) };
  } catch (error) {
    // Text that cannot be quoted. Executing fails with the same words.
    return { commands: [`# ${messageOf(error)}`], unverified: true };
  }
}

export function createIvm(session: Session): Ivm {
  return {
    describe,

    async execute(operation: IvmOperation, view: Partial<Machine>, progress: Progress): Promise<void> {
      const lookup = new Lookup(view);
      const steps = stepsOf(operation, lookup);
      const [missing] = lookup.missing;
      if (missing !== undefined) {
        throw new UserError(`${session.address} shows no ${missing}, so ${operation.action} was not sent. Plan again.`);
      }
      for (const step of steps) await step.run(session, progress);
    },

    async read<T extends MachineTopic>(topics: readonly T[]): Promise<Pick<Machine, T>> {
      const queries: Query<unknown>[] = topics.map((topic) => TOPICS[topic]);
      const values = await runQueries(session, queries);
      return Object.fromEntries(topics.map((topic, index) => [topic, values[index]])) as Pick<Machine, T>;
    },

    async readVolumeLimits(volumes: readonly string[]): Promise<Record<string, number>> {
      return Object.fromEntries(await runQueries(session, volumes.map(volumeLimit)));
    },

    consoleCommands: (job, view) => consoleCommands(job, new Lookup(view)),
    openConsole: (partitionId, force) => openConsole(session, partitionId, force),
  };
}
