import { readValue } from '../model/guest';
import type { Machine } from '../model/machine';
import type { Observation, SystemTarget } from '../model/plan';
import type { SystemSpec } from '../model/spec/system';
import { sameSerial } from '../model/units';
import { planBladeOff, planBladeSettings, planPowerOff } from './blade';
import { planBridges } from './bridges';
import type { Context } from './context';
import { planDiskRemovals, planDisks } from './disks';
import { type Draft, follow } from './draft';
import { planDrives } from './drives';
import { commitLast, planFirmware } from './firmware';
import { planGuests } from './guests';
import { planImages } from './media';
import { planMemoryPool, planMemoryPoolRemoval } from './memory-pool';
import { furtherNeeds, machineNeeds } from './needs';
import { prepareOutage } from './outage';
import { gatherMembers, planPartitions } from './partitions';
import { openPools, planPools } from './pools';
import { planPower } from './power';
import { planProfiles } from './profiles';
import { droppedObjects, findRemovals } from './removals';
import { openResourceLedgers } from './resources';
import { indexStorage } from './storage';
import { findUnmanaged } from './unmanaged';
import { planVios } from './vios';

function neededPart(target: SystemTarget, machine: Partial<Machine> = {}): Partial<Machine> {
  const topics = [...machineNeeds(target), ...furtherNeeds(target.declared, machine)];
  return Object.fromEntries(topics.map((name) => [name, machine[name]]));
}

/** Subjects that decide who stops come before those that could otherwise change a partition while it runs. */
function planMachine(context: Context): void {
  const { machine } = context;
  const storage = machine.pools && indexStorage(context);
  planMemoryPoolRemoval(context);
  if (storage) {
    openPools(context, storage);
    planDiskRemovals(context, storage);
    planPools(context, storage);
    planMemoryPool(context, storage);
  }
  planPartitions(context);
  if (storage) planDisks(context, storage);
  planDrives(context, storage && machine.mediaLibrary !== undefined ? planImages(context, storage) : new Map());
  planProfiles(context);
  if (machine.network) planBridges(context);
  planPower(context);
}

/** The serial number of the machine that the operating system, or else the bay, belongs to. */
export function serialOf({ machine, os, blade, enclosure }: Observation): string | undefined {
  return (
    machine?.identity?.serial ??
    readValue(os)?.identity.serial ??
    blade?.identity?.serial ??
    enclosure?.identity?.serial
  );
}

function checkBay(draft: Draft, { blade: spec }: SystemSpec, observation: Observation): boolean {
  if (!spec) return true;
  const [identity, serial, path] = [observation.blade?.identity, serialOf(observation), ['blade', 'bay']];
  if (!identity) {
    draft.problem('empty-bay', path, `Bay ${spec.bay} is empty.`, 'Give the bay that holds the blade.');
    return false;
  }
  if (identity.serial === undefined) {
    const message = `The management module shows no serial number for bay ${spec.bay}, so it may hold another machine.`;
    draft.warn('not-checked', path, message, 'Make sure that the bay is right.');
  } else if (serial !== undefined && !sameSerial(identity.serial, serial)) {
    const message = `Bay ${spec.bay} holds machine ${identity.serial}, but the other connection leads to ${serial}.`;
    draft.problem('wrong-machine', path, message, 'Correct the bay or the address.');
    return false;
  }
  return true;
}

export function planSystem(draft: Draft, target: SystemTarget, observation: Observation): void {
  const { declared, owned } = target;
  if (!checkBay(draft, declared, observation)) return;
  const settings =
    declared.blade && observation.blade ? planBladeSettings(draft, declared.blade, observation.blade) : [];
  const removes = droppedObjects(owned, declared).length > 0 || Boolean(target.prune?.length);
  if (declared.blade && observation.blade?.power === 'stopped') {
    const inside = machineNeeds({ ...target, declared: { ...declared, blade: undefined }, owned: {} }).length > 1;
    planBladeOff(draft, declared.blade, settings, inside || Boolean(declared.guest), removes);
    return;
  }
  if (!declared.ivm && removes) {
    const message = 'Objects are to be removed, but there is no ivm connection to remove them through.';
    draft.problem('missing-field', ['ivm'], message, 'Keep ivm until an apply has removed them.');
    return;
  }

  const machine = declared.ivm ? neededPart(target, observation.machine) : {};
  const context: Context = {
    draft,
    declared,
    owned,
    observation,
    machine,
    removals: findRemovals(draft, target, machine),
    members: new Map(),
    membersById: new Map(),
    outage: { checks: [], steps: [], reboots: [] },
    ledgers: new Map(),
    provides: new Map(),
  };
  gatherMembers(context);
  openResourceLedgers(context);
  planFirmware(context);
  planVios(context);
  prepareOutage(context);
  follow(context.outage.reboots[0], ...settings);
  const powerOff = declared.blade?.power === 'stopped' ? planPowerOff(context, declared.blade) : undefined;
  planMachine(context);
  planGuests(context);
  commitLast(context);
  for (const ledger of context.ledgers.values()) ledger.settle(draft);
  powerOff?.finish();
  for (const finding of findUnmanaged(declared, observation.machine ?? {})) draft.findings.push(finding);
}
