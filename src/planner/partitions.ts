import type { PartitionStatus } from '../model/machine';
import { entries, entry } from '../model/path';
import { memoryFields, networkFields, processorFields } from '../model/resources';
import type { PartitionSpec } from '../model/spec/partition';
import { formatSize } from '../model/units';
import { planAdapters } from './adapters';
import { type Context, type Member, noteAdoption } from './context';
import { shareMemory } from './memory-pool';
import { amountOf, held, newResources, RESOURCE_GROUPS } from './resources';

// Which partitions there are: finding, renaming, creating and removing them.

/** No source says what else IVM takes. An existing partition may have any name, since it is addressed by id. */
const SAFE_NAME = /^\w([\w. -]*[\w.-])?$/;

function checkNewName({ draft }: Context, { ref, path }: Member): void {
  if (SAFE_NAME.test(ref.name)) return;
  const message = `${JSON.stringify(ref.name)} is not a name that IVM is known to take.`;
  draft.problem('invalid-name', path, message, 'Use letters, digits, "_", ".", "-" and inner spaces.');
}

/** Fills `members` with every partition that exists or is declared. */
export function gatherMembers(context: Context): void {
  const { draft, declared, machine, members, membersById, removals } = context;
  const byName = new Map(machine.partitions?.map((status) => [status.name, status]));
  const profiles = new Map(machine.profiles?.map((profile) => [profile.id, profile]));
  const allocations = new Map(machine.allocations?.map((allocation) => [allocation.id, allocation]));

  const add = (name: string, status: PartitionStatus | undefined, spec?: PartitionSpec): void => {
    const path = ['partitions', name];
    const removed = !spec && removals.partitions.has(name);
    if (spec || removed) draft.claim(`partition ${name}`, path);
    if (status?.environment === 'vios') {
      const remedy = 'Choose another name; its memory and processors go under "vios".';
      if (spec || removed) draft.problem('vios-object', path, `"${status.name}" is the VIOS.`, remedy);
      return;
    }
    const member: Member = {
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
    members.set(name, member);
    if (status) membersById.set(status.id, member);
    if (status && machine.profiles && !member.profile && (spec || removed)) {
      draft.problem('partition-state', path, `IVM lists no profile for "${status.name}".`, 'Look at it in IVM.');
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
    if (!membersById.has(status.id) && !entry(declared.partitions, status.name)) add(status.name, status);
  }
}

function create(context: Context, member: Member, spec: PartitionSpec): void {
  const { draft, ledgers } = context;
  const { path, ref } = member;
  checkNewName(context, member);
  const resources = newResources(context, path, spec);
  const { memory, processors } = resources;
  const { networks, maxSlots } = planAdapters(draft, path, spec.networks ?? []);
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
  const step = draft.ivm(
    { action: 'partition.create', name: ref.name, profile: { ...resources, networks, maxSlots, autoStart, bootMode } },
    {
      target: ref.name,
      path,
      summary: `Create partition ${ref.name} with ${formatSize(memory.desired)} and ${share}`,
      changes: [{ path, after }],
    },
  );
  member.create = step;
  member.prerequisites.push(step);
  ledgers.get('partitions')?.record(step, 1);
  ledgers.get('memory')?.record(step, amountOf('memory', resources), [...path, 'memory_mb']);
  const field = processors.mode === 'shared' ? 'processing_units' : 'dedicated_processors';
  ledgers.get('processors')?.record(step, amountOf('processors', resources), [...path, field]);
  shareMemory(context, member, step, resources);
}

function rename(context: Context, member: Member, from: string): void {
  const { ref, path } = member;
  checkNewName(context, member);
  context.draft.claim(`partition ${from}`, [...path, 'renamed_from']);
  context.draft.findings.push({ kind: 'missing', path, reason: `It is still named "${from}".` });
  const step = context.draft.ivm(
    { action: 'partition.rename', partition: ref, from },
    {
      target: ref.name,
      path,
      summary: `Rename partition ${from} to ${ref.name}`,
      changes: [{ path, before: from, after: ref.name }],
    },
  );
  member.prerequisites.push(step);
}

function remove(context: Context, member: Member): void {
  const { draft, ledgers } = context;
  const { ref, path, profile } = member;
  const before = profile ? { ...memoryFields(profile.memory), ...processorFields(profile.processors) } : {};
  const summary = `Remove partition ${ref.name}; any disk still mapped to it is kept`;
  const step = draft.ivm(
    { action: 'partition.remove', partition: ref },
    { target: ref.name, path, summary, changes: [{ path, before }] },
  );
  member.remove = step;
  ledgers.get('partitions')?.record(step, -1);
  for (const group of RESOURCE_GROUPS) ledgers.get(group)?.record(step, -held(group, member));
  shareMemory(context, member, step);
}

export function planPartitions(context: Context): void {
  for (const member of context.members.values()) {
    const { spec, status, ref } = member;
    if (member.removed) remove(context, member);
    else if (spec && !status) create(context, member, spec);
    else if (spec && status) {
      if (status.name !== ref.name) rename(context, member, status.name);
      noteAdoption(context, `Partition ${status.name}`, entry(context.owned?.partitions, status.name));
    }
  }
}
