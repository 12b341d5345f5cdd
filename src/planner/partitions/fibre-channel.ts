import { entries, entry, type Path } from '../../model/path';
import type { Json } from '../../model/plan';
import { fibreChannelOf, matchAdapters, pairWords, type SeenAdapter, samePair } from '../../model/san';
import type { FibreChannelSpec } from '../../model/spec/partition';
import { addToVios, type PlannedPartition, topic, traitsOf, type ViosContext, viosTopic } from '../core/context';
import { type DraftStep, follow } from '../core/draft';
import { stopFor, whileStopped, willStop } from '../core/power';
import { DEFAULT_MAX_SLOTS, placeAdapters } from './ethernet';

// Virtual Fibre Channel adapters. One is never made again to change it, since that would lose its WWPNs.

type Specs = Readonly<Record<string, FibreChannelSpec>>;

/** One partition's adapters, while they are planned. */
interface Work {
  readonly context: ViosContext;
  readonly partition: PlannedPartition;
  readonly path: Path;
  /** What the last apply left. */
  readonly recorded: Specs;
  readonly takenSlots: number[];
  /** Those that give it an adapter or a port. A running partition may be able to take them. */
  readonly gains: DraftStep[];
}

const fieldsOf = ({ host, wwpns }: SeenAdapter): Json => ({ port: host?.port, wwpns });

function checkPort({ context }: Work, port: string, path: Path): void {
  const ports = viosTopic(context, 'fibreChannelPorts');
  const found = ports.find(({ name }) => name === port);
  if (found?.npiv === 'ready') return;
  const usable = ports.filter(({ npiv }) => npiv === 'ready').map(({ name }) => name);
  const remedy =
    usable.length > 0
      ? `Use one of: ${usable.join(', ')}.`
      : 'NPIV needs POWER6, VIOS 2.1, and a card and a switch that have it. Without, map the disk by its unique_id.';
  const lack = found?.npiv ? `${port} is not linked to a switch that can do NPIV.` : `${port} cannot do NPIV.`;
  const message = found ? lack : `The VIOS has no working Fibre Channel port ${port}.`;
  context.draft.problem(found ? 'not-supported' : 'unknown-reference', [...path, 'port'], message, remedy);
}

function map(work: Work, label: string, port: string, slot: number, adapter?: SeenAdapter): DraftStep {
  const { context, partition } = work;
  const [{ ref }, path, formerPort] = [partition, [...work.path, label], adapter?.host?.port];
  checkPort(work, port, path);
  const step = addToVios(
    context,
    { action: 'fibre-channel.map', partition: ref, slot, port, formerPort, wwpns: adapter?.wwpns },
    {
      target: ref.name,
      part: label,
      path,
      summary: formerPort
        ? `Move Fibre Channel adapter ${label} of ${ref.name} from ${formerPort} to ${port}; it keeps its WWPNs`
        : `Connect Fibre Channel adapter ${label} of ${ref.name} to ${port}`,
      changes: adapter ? [context.draft.changed([...path, 'port'], port, formerPort)] : [],
    },
  );
  if (formerPort) stopFor(context, partition, `to move its Fibre Channel adapter ${label}`);
  work.gains.push(step);
  return step;
}

function freeSlot({ context, partition, takenSlots }: Work, path: Path): number {
  const most = partition.profile?.maxSlots ?? DEFAULT_MAX_SLOTS;
  let slot = traitsOf(context).firstClientSlot;
  while (takenSlots.includes(slot)) slot++;
  takenSlots.push(slot);
  if (slot >= most) {
    const message = `All ${most} virtual slots of ${partition.ref.name} are taken.`;
    context.draft.problem('no-free-slot', path, message, 'Raise its max_virtual_slots by hand, or remove an adapter.');
  }
  return slot;
}

function checkUnused({ context }: Work, wwpns: readonly string[], path: Path): void {
  for (const { id, fibreChannel = [] } of topic(context, 'profiles')) {
    const used = fibreChannel.flatMap((adapter) => adapter.wwpns).find((wwpn) => wwpns.includes(wwpn));
    if (!used) continue;
    const message = `WWPN ${used} belongs to ${context.partitionsById.get(id)?.ref.name ?? `partition ${id}`}, and two adapters must never share one.`;
    context.draft.problem('claimed-twice', [...path, 'wwpns'], message, 'Remove that adapter in an earlier apply.');
  }
}

function create(work: Work, label: string, spec: FibreChannelSpec): void {
  const { context, partition } = work;
  const [{ ref, status }, path] = [partition, [...work.path, label]];
  const [slot, wwpns] = [freeSlot(work, path), spec.wwpns?.map((wwpn) => wwpn.toLowerCase())];
  if (wwpns) checkUnused(work, wwpns, path);
  const step = addToVios(
    context,
    { action: 'fibre-channel.create', partition: ref, slot, wwpns },
    {
      target: ref.name,
      part: label,
      path,
      summary: `Give ${ref.name} Fibre Channel adapter ${label}, with ${wwpns ? pairWords({ slot, wwpns }) : 'a new pair of WWPNs'}`,
      changes: [context.draft.missing(path, { port: spec.port, wwpns })],
      after: [partition.create],
    },
  );
  if (!status?.live.io) stopFor(context, partition, 'to give it a Fibre Channel adapter');
  work.gains.push(step);
  follow(map(work, label, spec.port, slot), step);
}

function remove({ context, partition, path, recorded, gains }: Work, adapter: SeenAdapter, declared: Specs): void {
  const { ref } = partition;
  const { slot } = adapter;
  const [known] = entries(recorded).find(([, { wwpns }]) => samePair(wwpns, adapter.wwpns)) ?? [];
  const label = known === undefined || entry(declared, known) ? `slot${slot}` : known;
  const step = addToVios(
    context,
    { action: 'fibre-channel.remove', partition: ref, slot },
    {
      target: ref.name,
      part: String(slot),
      path: [...path, label],
      summary: `Remove the Fibre Channel adapter of ${ref.name} that has ${pairWords(adapter)}`,
      changes: [context.draft.changed([...path, label], undefined, fieldsOf(adapter))],
      after: gains,
    },
  );
  stopFor(context, partition, 'to remove a Fibre Channel adapter');
  whileStopped(context, partition, step);
}

/** A recorded pair is gone, and an adapter that we do not know is there. False while that is not accepted. */
function acceptsStrangers({ context, partition, path, recorded }: Work, declared: Specs, seen: SeenAdapter[]): boolean {
  const { draft } = context;
  const known = [...Object.values(recorded), ...Object.values(declared)];
  const stranger = seen.find((adapter) => !known.some(({ wwpns }) => samePair(wwpns, adapter.wwpns)));
  const lost = entries(declared).flatMap(([label, spec]) => {
    const { wwpns } = entry(recorded, label) ?? {};
    const isLost = samePair(wwpns, spec.wwpns ?? wwpns) && !seen.some((adapter) => samePair(wwpns, adapter.wwpns));
    return wwpns && isLost ? { label, wwpns } : [];
  });
  const allowance = `replaced:${partition.ref.name}`;
  if (!stranger || lost.length === 0 || draft.allow.includes(allowance)) return true;
  for (const { label, wwpns } of lost) {
    draft.findings.push({ kind: 'missing', path: [...path, label] });
    const message = `Fibre Channel adapter ${label} was recorded with WWPNs ${wwpns.join(' and ')}, which are gone. ${partition.ref.name} now has ${pairWords(stranger)}.`;
    const remedy = `If it was replaced on purpose, add "${allowance}" to allow (or pass --allow), or declare the new wwpns.`;
    draft.problem('object-replaced', [...path, label], message, remedy);
  }
  return false;
}

function planAdaptersOf(context: ViosContext, partition: PlannedPartition): DraftStep[] {
  const { spec, status, profile, ref } = partition;
  const owned = entry(context.owned?.partitions, ref.name) ?? entry(context.owned?.partitions, status?.name);
  const [declared, recorded] = [spec?.fibre_channel ?? {}, owned?.fibre_channel ?? {}];
  if (!spec || (status && !profile) || !(spec.fibre_channel ?? owned?.fibre_channel)) return [];
  const { networks = [], otherSlots = [] } = profile ?? {};
  const placed = placeAdapters(traitsOf(context), spec.networks ?? [], networks, otherSlots);
  const takenSlots = [...otherSlots, ...[...networks, ...placed].map(({ slot }) => slot)];
  const work: Work = {
    context,
    partition,
    path: [...partition.path, 'fibre_channel'],
    recorded,
    takenSlots,
    gains: [],
  };
  const seen = fibreChannelOf(context.vios.view, ref.id);
  if (!acceptsStrangers(work, declared, seen)) return [];

  const matches = matchAdapters(declared, recorded, seen);
  for (const [label, wanted] of entries(declared)) {
    const adapter = matches.get(label);
    if (!adapter) create(work, label, wanted);
    // Terraform's state has no port for an adapter that was found with none.
    else if (wanted.port && wanted.port !== adapter.host?.port) map(work, label, wanted.port, adapter.slot, adapter);
  }
  // With the whole field gone, only what it used to have goes.
  const candidates = spec.fibre_channel ? seen : [...matchAdapters(recorded, recorded, seen).values()];
  for (const adapter of candidates) if (![...matches.values()].includes(adapter)) remove(work, adapter, declared);
  return work.gains;
}

/** Gives what places the steps, to be called once every reason to stop a partition is known. */
export function planFibreChannel(context: ViosContext): () => void {
  const planned = [...context.partitions.values()].map((it) => [it, planAdaptersOf(context, it)] as const);
  return () => {
    for (const [partition, gains] of planned) {
      if (gains.length > 0 && willStop(context, partition))
        for (const step of gains) whileStopped(context, partition, step);
      else partition.prerequisites.push(...gains);
    }
  };
}
