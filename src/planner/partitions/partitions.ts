import type { PartitionStatus } from '../../model/machine';
import { entries, entry } from '../../model/path';
import { memoryFields, networkFields, processorFields } from '../../model/resources';
import type { PartitionSpec } from '../../model/spec/partition';
import { formatSize } from '../../model/units';
import { type Context, ledgerOf, type PlannedPartition, traitsOf } from '../core/context';
import { planAdapters } from './ethernet';
import { shareMemory } from './memory-pool';
import { amountOf, held, newResources, RESOURCE_GROUPS } from './resources';

// Which partitions there are: finding, renaming, creating and removing them.

function checkNewName(context: Context, { ref, path }: PlannedPartition): void {
  const { partitionName, title } = traitsOf(context);
  if (new RegExp(partitionName).test(ref.name)) return;
  const message = `${JSON.stringify(ref.name)} is not a name that ${title} is known to take.`;
  context.draft.problem('invalid-name', path, message, 'Use letters, digits, "_", ".", "-" and inner spaces.');
}

/** Fills `partitions` with every partition that exists or is declared. */
export function gatherPartitions(context: Context): void {
  const { draft, declared, machine, partitions, partitionsById, removals } = context;
  const byName = new Map(machine.partitions?.map((status) => [status.name, status]));
  const profiles = new Map(machine.profiles?.map((profile) => [profile.id, profile]));
  const allocations = new Map(machine.allocations?.map((allocation) => [allocation.id, allocation]));

  const add = (name: string, status: PartitionStatus | undefined, spec?: PartitionSpec): void => {
    const path = ['partitions', name];
    const removed = !spec && removals.partition.has(name);
    if (spec || removed) draft.claim(`partition ${name}`, path);
    if (status?.environment === 'vios') {
      const remedy = 'Choose another name; its memory and processors go under "vios".';
      if (spec || removed) draft.problem('vios-object', path, `"${status.name}" is the VIOS.`, remedy);
      return;
    }
    const partition: PlannedPartition = {
      ref: { name, id: status?.id },
      path,
      spec,
      status,
      profile: status && profiles.get(status.id),
      allocation: status && allocations.get(status.id),
      removed,
      stopReasons: new Set(),
      prerequisites: [],
    };
    partitions.set(name, partition);
    if (status) partitionsById.set(status.id, partition);
    if (status && machine.profiles && !partition.profile && (spec || removed)) {
      const { title } = traitsOf(context);
      draft.problem(
        'partition-state',
        path,
        `${title} lists no profile for "${status.name}".`,
        `Look at it in ${title}.`,
      );
    }
  };

  for (const [name, spec] of entries(declared.partitions)) {
    const [own, former] = [byName.get(name), byName.get(spec.renamed_from ?? name)];
    // Once the rename has been applied, the earlier name is free for anyone to use.
    const renamed = entry(context.owned?.partitions, name) && !entry(context.owned?.partitions, former?.name);
    if (own && former && own !== former && !renamed) {
      const message = `"${former.name}" cannot be renamed: "${name}" exists too.`;
      draft.problem('name-taken', ['partitions', name], message, 'Choose another name, or remove renamed_from.');
    }
    add(name, own ?? former, spec);
  }
  for (const status of machine.partitions ?? []) {
    if (!partitionsById.has(status.id) && !entry(declared.partitions, status.name)) add(status.name, status);
  }
}

function create(context: Context, partition: PlannedPartition, spec: PartitionSpec): void {
  const { draft } = context;
  const { path, ref } = partition;
  checkNewName(context, partition);
  // Terraform's state has none while a change is pending, and ignore_changes makes that the declaration.
  if (spec.memory_mb === undefined) {
    const remedy = 'Plan with a refresh, or take it out of ignore_changes.';
    draft.problem(
      'missing-field',
      [...path, 'memory_mb'],
      `"${ref.name}" cannot be created without memory_mb.`,
      remedy,
    );
  }
  const resources = newResources(context, path, spec);
  const { memory, processors } = resources;
  const { networks, maxSlots } = planAdapters(context, path, spec.networks ?? []);
  const [autoStart, bootMode] = [spec.auto_start ?? false, spec.boot_mode ?? 'normal'];
  const share =
    processors.mode === 'shared'
      ? `${processors.units.desired} processing units`
      : `${processors.count.desired} dedicated processor(s)`;

  draft.missing(path, { memory_mb: spec.memory_mb });
  const after = {
    ...memoryFields(memory),
    ...processorFields(processors),
    networks: networks.map(networkFields),
    auto_start: autoStart,
    boot_mode: bootMode,
  };
  const step = draft.manager(
    { action: 'partition.create', name: ref.name, profile: { ...resources, networks, maxSlots, autoStart, bootMode } },
    {
      target: ref.name,
      path,
      summary: `Create partition ${ref.name} with ${formatSize(memory.desired)} and ${share}`,
      changes: [{ path, after }],
    },
  );
  partition.create = step;
  partition.prerequisites.push(step);
  ledgerOf(context, 'partitions').record(step, 1);
  ledgerOf(context, 'memory').record(step, amountOf('memory', resources), [...path, 'memory_mb']);
  const field = processors.mode === 'shared' ? 'processing_units' : 'dedicated_processors';
  ledgerOf(context, 'processors').record(step, amountOf('processors', resources), [...path, field]);
  shareMemory(context, partition, step, resources);
}

function rename(context: Context, partition: PlannedPartition, from: string): void {
  const { ref, path } = partition;
  checkNewName(context, partition);
  context.draft.claim(`partition ${from}`, [...path, 'renamed_from']);
  context.draft.findings.push({ kind: 'missing', path, reason: `It is still named "${from}".` });
  const step = context.draft.manager(
    { action: 'partition.rename', partition: ref, from },
    {
      target: ref.name,
      path,
      summary: `Rename partition ${from} to ${ref.name}`,
      changes: [{ path, before: from, after: ref.name }],
    },
  );
  partition.prerequisites.push(step);
}

function remove(context: Context, partition: PlannedPartition): void {
  const { draft } = context;
  const { ref, path, profile } = partition;
  const before = profile ? { ...memoryFields(profile.memory), ...processorFields(profile.processors) } : {};
  const summary = `Remove partition ${ref.name}; any disk still mapped to it is kept`;
  const step = draft.manager(
    { action: 'partition.remove', partition: ref },
    { target: ref.name, path, summary, changes: [{ path, before }] },
  );
  partition.remove = step;
  ledgerOf(context, 'partitions').record(step, -1);
  for (const group of RESOURCE_GROUPS) ledgerOf(context, group).record(step, -held(group, partition));
  shareMemory(context, partition, step);
}

export function planPartitions(context: Context): void {
  for (const partition of context.partitions.values()) {
    const { spec, status, ref } = partition;
    if (partition.removed) remove(context, partition);
    else if (spec && !status) create(context, partition, spec);
    else if (spec && status) {
      if (status.name !== ref.name) rename(context, partition, status.name);
    }
  }
}
