import type { Profile } from '../../model/machine';
import type { ProfileChange } from '../../model/operations';
import type { Change } from '../../model/plan';
import { networkFields, sameAdapter } from '../../model/resources';
import type { PartitionSpec } from '../../model/spec/partition';
import { type Context, ledgerOf, type PlannedPartition, topic } from '../core/context';
import { debtorOf, pays } from '../core/debts';
import { type DraftStep, follow } from '../core/draft';
import { isPowered, stopFor, whileStopped, willStop } from '../core/power';
import { planAdapters } from './ethernet';
import { shareMemory } from './memory-pool';
import { batches, describeChanges, findResizes, noteStall, type Resize } from './resources';

// Changes to partitions that exist. They are made live when all of them can be and nothing else stops the partition.

interface AdapterChange {
  readonly change: ProfileChange;
  readonly shown: Change;
  /** Present when adapters are only added, which a running partition may be able to take. */
  readonly added?: Profile['networks'];
}

/** Adapters that were put in the profile of a running partition, and wait for its restart. */
function findPending(
  context: Context,
  partition: PlannedPartition,
  networks: Profile['networks'],
): AdapterChange | undefined {
  const ports = topic(context, 'ethernet').filter(({ partitionId }) => partitionId === partition.ref.id);
  const inEffect =
    ports.length === networks.length && networks.every((it) => ports.some((port) => sameAdapter(it, port)));
  if (inEffect || !isPowered(partition)) return undefined;
  const path = [...partition.path, 'networks'];
  const observed = ports.map(networkFields);
  const declared = networks.map(networkFields);
  context.draft.findings.push({ kind: 'pending', path, declared, observed });
  return { change: { networks }, shown: { path, before: observed, after: declared } };
}

function findAdapterChange(
  context: Context,
  partition: PlannedPartition,
  spec: PartitionSpec,
  profile: Profile,
): AdapterChange | undefined {
  const { draft } = context;
  const { path } = partition;
  if (!spec.networks) return undefined;
  const { networks, maxSlots } = planAdapters(context, path, spec.networks, profile);
  const added = networks.filter((adapter) => !profile.networks.some((old) => sameAdapter(old, adapter)));
  const allKept = networks.length - added.length === profile.networks.length;
  if (allKept && added.length === 0) return findPending(context, partition, networks);
  const shown = draft.changed([...path, 'networks'], networks.map(networkFields), profile.networks.map(networkFields));
  if (maxSlots > profile.maxSlots) return { change: { networks, maxSlots }, shown };
  return { change: { networks }, shown, added: allKept ? added : undefined };
}

function configure(
  { draft }: Context,
  { ref, path }: PlannedPartition,
  part: string,
  text: string,
  edit: { change: ProfileChange; changes: readonly Change[]; live: boolean },
): DraftStep {
  return draft.manager(
    { action: 'partition.configure', partition: ref, change: edit.change, live: edit.live },
    { target: ref.name, part, path, changes: edit.changes, summary: text },
  );
}

function resize(
  context: Context,
  partition: PlannedPartition,
  profile: Profile,
  resizes: readonly Resize[],
  live: boolean,
): void {
  let previous: DraftStep | undefined;
  for (const batch of batches(resizes)) {
    const { part, change, changes } = batch;
    const summary = `Resize ${partition.ref.name}${live ? ' while it runs' : ''}: ${describeChanges(changes)}`;
    const step = configure(context, partition, part, summary, { change, changes, live });
    if (!live) whileStopped(context, partition, step);
    if (partition.status && isPowered(partition)) noteStall(partition.status, step, live ? undefined : step);
    follow(step, previous);
    previous = step;
    for (const { group, amount, changes: own } of batch.resizes) {
      ledgerOf(context, group).record(step, amount, own[0]?.path);
    }
    shareMemory(context, partition, step, { ...profile, ...change });
  }
}

function changeAdapters(
  context: Context,
  partition: PlannedPartition,
  { change, shown, added }: AdapterChange,
  live: boolean,
): void {
  const { ref, path } = partition;
  if (live && added) {
    for (const adapter of added) {
      const step = context.draft.manager(
        { action: 'partition.add-network', partition: ref, adapter },
        {
          target: ref.name,
          part: String(adapter.slot),
          path,
          summary: `Add an adapter on VLAN ${adapter.vlan} to ${ref.name} while it runs`,
          changes: [{ path: shown.path, after: networkFields(adapter) }],
        },
      );
      partition.prerequisites.push(step);
    }
    return;
  }
  const vlans = change.networks?.map(({ vlan }) => vlan).join(', ');
  const summary = vlans ? `Set the adapters of ${ref.name} to VLAN ${vlans}` : `Remove all adapters of ${ref.name}`;
  whileStopped(
    context,
    partition,
    configure(context, partition, 'networks', summary, { change, changes: [shown], live: false }),
  );
}

/** Auto start and boot mode matter only at the next start, so they stop nothing. */
function planStartSettings(context: Context, partition: PlannedPartition, spec: PartitionSpec, profile: Profile): void {
  const { draft, outage } = context;
  const set = (field: string, change: ProfileChange, shown: Change): DraftStep => {
    const summary = `Change ${partition.ref.name}: ${describeChanges([shown])}`;
    return configure(context, partition, field, summary, { change, changes: [shown], live: false });
  };
  if (spec.boot_mode !== undefined && spec.boot_mode !== profile.bootMode) {
    const shown = draft.changed([...partition.path, 'boot_mode'], spec.boot_mode, profile.bootMode);
    partition.prerequisites.push(set('boot_mode', { bootMode: spec.boot_mode }, shown));
  }
  if (spec.auto_start !== undefined && spec.auto_start !== profile.autoStart) {
    const shown = draft.changed([...partition.path, 'auto_start'], spec.auto_start, profile.autoStart);
    const step = set('auto_start', { autoStart: spec.auto_start }, shown);
    pays(step, { kind: 'auto-start', ...debtorOf(partition) });
    // On either side of a reboot, whichever keeps that reboot from starting the partition.
    if (spec.auto_start) follow(step, outage.reboots.at(-1));
    else follow(outage.reboots[0], step);
  }
}

export function planProfiles(context: Context): void {
  for (const partition of context.partitions.values()) {
    const { spec, status, profile } = partition;
    if (!spec || !status || !profile) continue;
    planStartSettings(context, partition, spec, profile);
    const resizes = findResizes(context, partition.path, spec, partition);
    const adapters = findAdapterChange(context, partition, spec, profile);

    for (const { live, group, pending } of resizes) {
      if (!live)
        stopFor(context, partition, pending ? `to bring its pending ${group} into effect` : `to change its ${group}`);
    }
    if (adapters && !(adapters.added && status.live.io)) stopFor(context, partition, 'to change its adapters');
    const live = isPowered(partition) && !willStop(context, partition);
    resize(context, partition, profile, resizes, live);
    if (adapters) changeAdapters(context, partition, adapters, live);
  }
}
