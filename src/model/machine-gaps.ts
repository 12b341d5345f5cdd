import { type Action, factsOf } from './actions';
import type { Hypervisor, MachineTopic, Resources } from './machine';
import { valueAt } from './path';

/** A part of a manager's listing that was not understood, while the rest was. */
export interface MachineGap {
  readonly topic: MachineTopic;
  /** Quotes the device. */
  readonly message: string;
  /** An object may be missing from the topic. Otherwise all are there, and only a detail is not known. */
  readonly leftOut: boolean;
  /** Whatever in it may be the name of what it is about. */
  readonly names: readonly string[];
  readonly partitionId?: number;
  /** The pool in whose list of volumes it stands. */
  readonly pool?: string;
  /** For a profile, the resources that its partition is to have, where those are known all the same. */
  readonly holds?: Resources;
}

type Listings = Partial<Pick<Hypervisor, 'partitions' | 'profiles'>>;
type Operation = { readonly action: Action };

const PARTITION_TOPICS: readonly MachineTopic[] = ['partitions', 'profiles', 'allocations', 'ethernet'];

/** Partitions have names of their own, apart from those of the VIOS's devices, volumes and images. */
export const isOfPartitions = ({ topic }: MachineGap): boolean => PARTITION_TOPICS.includes(topic);

/** A stray line among the partitions or their profiles hides none while the two listings agree. */
export function mayHide({ topic, leftOut, partitionId }: MachineGap, { partitions, profiles }: Listings): boolean {
  if (!leftOut) return false;
  if (partitionId !== undefined || !partitions || !profiles) return true;
  return (topic !== 'partitions' && topic !== 'profiles') || partitions.length !== profiles.length;
}

const USERS: readonly MachineTopic[] = ['partitions', 'profiles'];

/** The topics that an action needs whole, since it rests on what is not in them: that nobody else has a disk, say. */
const NEEDS_WHOLE: Partial<Record<Action, readonly MachineTopic[]>> = {
  'pool.create': ['scsiHosts', 'diskObstacles'],
  'pool.extend': ['scsiHosts', 'diskObstacles'],
  'pool.mirror': ['pools'],
  'pool.unmirror': ['pools', 'physicalVolumes'],
  'disk.map': ['scsiHosts', 'diskObstacles'],
  'disk.copy': ['scsiHosts', 'partitions'],
  'disk.delete': ['scsiHosts'],
  'partition.netboot': ['scsiHosts'],
  'media.remove': ['scsiHosts'],
  'vios.update': ['scsiHosts'],
  'fibre-channel.create': ['profiles'],
  'memory-pool.remove': USERS,
  'trunk.create': ['network'],
  'trunk.forget': ['network'],
  'trunk.remove': ['network'],
  'aggregation.create': ['network'],
  'aggregation.remove': ['network'],
  'bridge.create': ['network'],
  'bridge.set-trunks': ['network', 'ethernet', ...USERS],
  'bridge.remove': ['network', 'ethernet', ...USERS],
};

function needsWhole(operation: Operation, { topic, partitionId, holds }: MachineGap): boolean {
  const { action } = operation;
  const has = (...path: string[]): boolean => valueAt(operation, path) !== undefined;
  const { machine } = factsOf(operation);
  if (machine === 'restarts' || machine === 'powers-off') return USERS.includes(topic);
  const takesResources = has('profile') || has('change', 'memory') || has('change', 'processors');
  if (takesResources || action === 'memory-pool.create' || action === 'memory-pool.resize') {
    return (topic === 'profiles' && !holds) || (topic === 'partitions' && partitionId === undefined);
  }
  // A trunk for tagged VLANs takes a VLAN of its own that nobody else has.
  if (action === 'trunk.create' && topic === 'ethernet') return has('adapter', 'taggedVlans', '0');
  return NEEDS_WHOLE[action]?.includes(topic) ?? false;
}

const PARTITION_FIELDS = [['name'], ['from'], ['partition', 'name']];
const DEVICE_FIELDS = [['disk'], ['pool'], ['physicalVolumes'], ['device'], ['media'], ['source', 'volume']];

/** Whether an operation, or the judgement that it is done, rests on what the gap is about. */
export function restsOn(operation: Operation, gap: MachineGap, listings: Listings): boolean {
  const fields = isOfPartitions(gap) ? PARTITION_FIELDS : DEVICE_FIELDS;
  const named = fields.flatMap((field) => valueAt(operation, field)).some((name) => gap.names.includes(name as string));
  if (operation.action === 'pool.reduce' && gap.pool === valueAt(operation, ['pool'])) return true;
  // A volume of unknown type may be one of the VIOS's own.
  if (!gap.leftOut) return named && (operation.action === 'disk.delete' || operation.action === 'disk.map');
  if (!mayHide(gap, listings)) return false;
  const own = gap.partitionId !== undefined && gap.partitionId === valueAt(operation, ['partition', 'id']);
  return named || own || needsWhole(operation, gap);
}
