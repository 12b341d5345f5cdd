import { faultsOf } from '../model/faults';
import { readValue } from '../model/guest';
import type { Machine } from '../model/machine';
import type { Observation, SystemTarget } from '../model/plan';
import { onlyTopics, soleView, soleVios, viewFrom } from '../model/readings';
import { withDiskNames } from '../model/san';
import type { SystemSpec } from '../model/spec/system';
import { sameSerial } from '../model/units';
import type { Context, ViosContext } from './core/context';
import type { Deferral } from './core/debts';
import { type Draft, type DraftStep, follow } from './core/draft';
import { planPower } from './core/power';
import { planBridges } from './network/bridges';
import { noteAdoptions } from './objects/adoption';
import { checkRecord, debtNeeds, reportDebts, reviewDebts } from './objects/debts';
import { refuseDeclaredGaps, refuseStepsOnGaps } from './objects/gaps';
import { furtherNeeds, machineNeeds } from './objects/needs';
import { recognise } from './objects/recognition';
import { droppedObjects, findRemovals } from './objects/removals';
import { findUnmanaged } from './objects/unmanaged';
import { planFibreChannel } from './partitions/fibre-channel';
import { planGuests } from './partitions/guests';
import { finishInstalls, planInstalls } from './partitions/installs';
import { planMemoryPool, planMemoryPoolRemoval } from './partitions/memory-pool';
import { gatherPartitions, planPartitions } from './partitions/partitions';
import { planProfiles } from './partitions/profiles';
import { openResourceLedgers } from './partitions/resources';
import { planBladeOff, planBladeSettings, planPowerOff, stopForPowerOff } from './platform/blade';
import { commitLast, planFirmware } from './platform/firmware';
import { prepareOutage } from './platform/outage';
import { planVios } from './platform/vios';
import { planDiskRemovals, planDisks } from './storage/disks';
import { planDrives } from './storage/drives';
import { planFirstBoots } from './storage/first-boot';
import { orderDisks } from './storage/luns';
import { planImages } from './storage/media';
import { planPools } from './storage/pools';
import { planRootPool } from './storage/root-pool';
import { openStorage } from './storage/storage-plan';
import { planLeftUploads } from './storage/uploads';

/** The VIOS that the declaration's storage, network and media are on. */
function declaredVios(context: Context): ViosContext | undefined {
  const name = soleVios(context.machine);
  const view = viewFrom(context.machine, name);
  if (name !== undefined && view.viosId !== undefined) return { ...context, vios: { name, id: view.viosId, view } };
  if (context.manager) {
    const message = `The machine has ${Object.keys(context.machine.vioses ?? {}).length} VIOS, and a declaration is for one.`;
    context.draft.problem('not-supported', [], message, 'Manage only machines with one VIOS.');
  }
  return undefined;
}

/**
 * The order of planning, which is not the order of the steps. A subject comes after those whose decisions it reads.
 * `bladeSettings` are the steps that the management module makes before any reboot.
 */
function planSubjects(context: Context, bladeSettings: readonly DraftStep[]): void {
  const { draft, declared, outage } = context;
  const onVios = declaredVios(context);

  // 1. What the partitions hold. Later subjects take from the ledgers.
  openResourceLedgers(context);

  // 2. What takes the whole machine down. It stops every partition, so that none is then changed while it runs.
  const commit = planFirmware(context);
  if (onVios) planVios(onVios);
  prepareOutage(context);
  follow(outage.reboots[0], ...bladeSettings);
  stopForPowerOff(context);

  // 3. Storage lets go before it takes: a pool can go, or lose a disk, only once its paging and its volumes have.
  planMemoryPoolRemoval(context);
  const storage = onVios?.vios.view.pools && openStorage(onVios);
  if (storage) {
    planDiskRemovals(storage);
    planPools(storage);
    planMemoryPool(storage);
  }

  // 4. Partitions are made and removed once the memory pool is known, and before disks and drives are given to them.
  planPartitions(context);
  if (storage) planDisks(storage);
  const images = storage && planImages(storage);
  const firstBootDrives = storage && images && planFirstBoots(storage, images);
  if (onVios) planDrives(onVios, images, firstBootDrives);
  if (storage) orderDisks(storage);
  if (onVios) planLeftUploads(onVios);
  if (storage) planRootPool(storage);

  // 5. Sizes and adapters come after every other reason to stop a partition, since they are live only if there is none.
  const placeFibreChannel = onVios && planFibreChannel(onVios);
  planProfiles(context);
  placeFibreChannel?.();

  // 6. A bridge that goes waits for the partitions on it that stop anyway, so it needs to know all the stops.
  if (onVios?.vios.view.network) planBridges(onVios);

  // 7. Starts wait for all that the subjects above gave them. Guests and the commit are placed around the starts.
  planInstalls(context);
  planPower(context);
  finishInstalls(context);
  planGuests(context);
  commitLast(context, commit);

  // 8. Ledgers order their takers once all are known. Powering off follows every other step.
  for (const ledger of context.ledgers.values()) ledger.settle(draft);
  for (const { ledger } of storage?.pools.values() ?? []) ledger?.settle(draft);
  if (images?.space?.isUsed) images.space.settle(draft);
  if (declared.blade?.power === 'stopped') planPowerOff(context, declared.blade);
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

/** Steps rest on nothing else, so reading more never changes a fingerprint. */
export function neededPart(target: SystemTarget, { machine = {}, record }: Observation): Partial<Machine> {
  return onlyTopics(machine, [...machineNeeds(target), ...furtherNeeds(target, machine), ...debtNeeds({ record })]);
}

export function planSystem(
  draft: Draft,
  given: SystemTarget,
  observation: Observation,
  refused: ReadonlyMap<string, Deferral>,
): void {
  const { declared } = given;
  if (!checkBay(draft, declared, observation)) return;
  const settings =
    declared.blade && observation.blade ? planBladeSettings(draft, declared.blade, observation.blade) : [];
  if (declared.blade && observation.blade?.power === 'stopped') {
    planBladeOff(draft, given, declared.blade, settings);
    return;
  }
  const manager = observation.traits?.manager;
  if (!manager && (droppedObjects(given).length > 0 || given.prune?.length)) {
    const message = 'Objects are to be removed, but there is no ivm connection to remove them through.';
    draft.problem('missing-field', ['ivm'], message, 'Keep ivm until an apply has removed them.');
    return;
  }

  checkRecord(draft, observation);
  const machine = neededPart(given, observation);
  const view = soleView(machine);
  const named = { ...given, declared: withDiskNames(declared, view), owned: withDiskNames(given.owned, view) };
  if (refuseDeclaredGaps(draft, named, machine)) return;
  const { target, identities, formerDisks } = recognise(draft, named, view);
  const context: Context = {
    draft,
    declared: target.declared,
    owned: target.owned,
    identities,
    formerDisks,
    observation,
    manager,
    machine,
    removals: findRemovals(draft, target, machine),
    partitions: new Map(),
    partitionsById: new Map(),
    debts: [],
    outage: { checks: [], steps: [], reboots: [] },
    ledgers: new Map(),
    memoryPool: {},
  };
  noteAdoptions(draft, target, machine);
  // Every subject looks partitions up, and asks what is owed.
  gatherPartitions(context);
  reviewDebts(context, target, refused);
  planSubjects(context, settings);
  if (refuseStepsOnGaps(draft, machine)) return;
  reportDebts(context);
  for (const { name, message, remedy } of faultsOf(soleView(observation.machine))) {
    const isDrift = draft.findings.some(({ reason }) => reason?.startsWith(`${name} `));
    const isRemoved = draft.steps.some(
      ({ work: { operation } }) =>
        (operation.action === 'bridge.remove' || operation.action === 'disk.unmap') && operation.device === name,
    );
    if (!isDrift && !isRemoved) draft.warn('degraded', [], message, remedy);
  }
  for (const finding of findUnmanaged(target.declared, observation.machine ?? {})) draft.findings.push(finding);
}
