import { factsOf } from '../../model/actions';
import { resolveBootList, sameBootList } from '../../model/boot';
import type { Description, Guest } from '../../model/devices';
import { type GuestQuery, type GuestState, misdirection, type Reading, readValue } from '../../model/guest';
import type { Machine } from '../../model/machine';
import type { FirmwareOperation, GuestOperation } from '../../model/operations';
import { entry } from '../../model/path';
import type { Work } from '../../model/plan';
import { soleView } from '../../model/readings';
import { diskWithId } from '../../model/san';
import type { Timeouts } from '../../model/spec/connection';
import type { Effect } from '../effects/effect';
import { FIRMWARE_EFFECTS, type FirmwareView } from '../effects/firmware';
import { judge, type Task, traits, type Verdict } from './task';

// The work that is done inside an operating system: its boot lists, its settings, and the firmware of a blade with no VIOS.

export type GuestWork = Extract<Work, { device: 'guest' }>;
type Setting = Exclude<GuestWork['operation'], FirmwareOperation>;

export interface GuestAccess {
  readonly guest: Guest;
  readonly timeouts: Timeouts;
  /** As the plan saw it. Absent if it did not answer. */
  readonly observed: GuestState | undefined;
  /** By the latest reading, since earlier steps may make the partition and its disks. */
  locate(): { readonly machine: Partial<Machine>; readonly partitionId: number | undefined };
}

const isFirmware = (operation: GuestWork['operation']): operation is FirmwareOperation =>
  factsOf(operation).firmware === true;

/** Turns a boot list's names into paths; other operations are ready as they are. */
function resolve(
  access: GuestAccess,
  { operation }: GuestWork,
  state: GuestState | undefined,
): Reading<GuestOperation> {
  if (operation.action !== 'guest.boot-list') return { value: operation };
  const boot = state?.boot ?? { obstacle: 'Its boot lists have not been read.' };
  if ('obstacle' in boot) return boot;
  const { machine, partitionId } = access.locate();
  // A SAN disk that the plan had yet to find goes by its id.
  const entries = operation.entries.map((name) => diskWithId(soleView(machine), name) ?? name);
  const paths = resolveBootList({ ...operation, entries }, { boot: boot.value, machine, partitionId });
  return 'obstacle' in paths
    ? paths
    : { value: { action: operation.action, list: operation.list, paths: paths.value } };
}

export function describeGuestWork(access: GuestAccess, work: GuestWork): Description {
  const [{ guest, observed }, planned] = [access, work.operation];
  const unresolved =
    planned.action === 'guest.boot-list' ? { ...planned, paths: planned.entries.map((name) => `<${name}>`) } : planned;
  return guest.describe(readValue(resolve(access, work, observed)) ?? unresolved, observed);
}

function firmwareTask({ guest, timeouts, observed }: GuestAccess, operation: FirmwareOperation): Task {
  const effect = FIRMWARE_EFFECTS[operation.action] as Effect<FirmwareOperation, FirmwareView>;
  let state = observed;
  return {
    ...traits(operation.action, effect),
    timeouts,
    read: async () => {
      state = await guest.read({ firmware: true });
    },
    judge: (wasAway) => judge(effect, operation, { firmware: readValue(state?.firmware) }, wasAway),
    send: (progress) => guest.execute(operation, state, progress),
  };
}

function judgeSetting(
  access: GuestAccess,
  work: GuestWork,
  operation: Setting,
  state: GuestState | undefined,
): Verdict {
  const [name, { machine, partitionId: id }] = [work.partition, access.locate()];
  if (state && name !== undefined && id !== undefined) {
    const refusal = misdirection(state.identity, { name, id, serial: machine.identity?.serial });
    if (refusal) return { done: false, refusal };
  }
  if (operation.action === 'guest.set') {
    const reading = entry(state?.settings, operation.key);
    return {
      done: readValue(reading) === operation.value,
      refusal: reading && 'obstacle' in reading ? reading.obstacle : undefined,
    };
  }
  const [resolved, boot] = [resolve(access, work, state), readValue(state?.boot)];
  if ('obstacle' in resolved) return { done: false, refusal: resolved.obstacle };
  const paths = 'paths' in resolved.value ? resolved.value.paths : [];
  return { done: boot !== undefined && sameBootList(paths, boot.lists[operation.list], boot) };
}

function settingTask(access: GuestAccess, work: GuestWork, operation: Setting): Task {
  const { guest, timeouts, observed } = access;
  const query: GuestQuery = operation.action === 'guest.set' ? { settings: [operation.key] } : { boot: true };
  // A guest that answered before will be back. One that never did may have no system yet, and is not waited for long.
  const optional = observed === undefined;
  let state: GuestState | undefined;
  return {
    timeouts,
    observable: true,
    looksFirst: true,
    arrival: { optional, seconds: optional ? timeouts.connect_seconds : timeouts.change_seconds },
    read: async () => {
      state = await guest.read(query);
    },
    judge: () => judgeSetting(access, work, operation, state),
    send: async (progress) => {
      const ready = readValue(resolve(access, work, state));
      if (ready) await guest.execute(ready, state, progress);
    },
  };
}

export function guestTask(access: GuestAccess, work: GuestWork): Task {
  const { operation } = work;
  return isFirmware(operation) ? firmwareTask(access, operation) : settingTask(access, work, operation);
}
