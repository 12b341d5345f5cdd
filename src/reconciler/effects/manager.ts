import { factsOf } from '../../model/actions';
import { isPlainDrive } from '../../model/first-boot';
import { sameLevel } from '../../model/levels';
import { sameItems } from '../../model/lists';
import type { MachineTopic } from '../../model/machine';
import type { ManagerOperation } from '../../model/operations';
import type { MachineView } from '../../model/readings';
import { sameAdapter } from '../../model/resources';
import { isMirrored, portName } from '../../model/vios';
import type { Effect, Effects } from './effect';
import { FIRMWARE_EFFECTS } from './firmware';
import { IMAGE_EFFECTS } from './images';
import {
  driveOf,
  gapUnder,
  hasImage,
  hasProfile,
  hasResources,
  hasTrunkDevice,
  isAvailable,
  isMapped,
  isMappedTo,
  mappingsOf,
  own,
  poolOf,
  statusOf,
  unlessAllStopped,
  unlessFree,
  unlessStopped,
  unlessUsable,
  viosPort,
  volumeOf,
} from './machine-view';
import { POOL_EFFECTS, unlessEmpty } from './pools';
import { SAN_EFFECTS, UNSEEN_MAPPING } from './san';
import { START } from './start';

const pooling: Effect<
  { readonly pool: string; readonly physicalVolumes: readonly string[] },
  MachineView,
  MachineTopic
> = {
  reads: ['physicalVolumes', 'pools', 'scsiHosts', 'diskObstacles'],
  refusal: ({ physicalVolumes }, view) => unlessFree(physicalVolumes, view),
  done: ({ pool, physicalVolumes }, view) => physicalVolumes.every((disk) => poolOf(disk, view) === pool),
};

export const MANAGER_EFFECTS: Effects<ManagerOperation, MachineView, MachineTopic> = {
  ...FIRMWARE_EFFECTS,
  ...IMAGE_EFFECTS,
  'firmware.flash': {
    ...FIRMWARE_EFFECTS['firmware.flash'],
    reads: ['firmware', 'partitions'],
    refusal: (_, view) => unlessAllStopped(view),
  },

  'partition.create': {
    reads: ['partitions', 'profiles', 'scsiHosts'],
    done: ({ name, profile }, view) => hasProfile(profile, { name }, view),
  },
  'partition.rename': {
    reads: ['partitions'],
    done: ({ partition }, view) => statusOf(partition, view)?.name === partition.name,
  },
  'partition.configure': {
    reads: ['profiles'],
    done: ({ partition, change }, view) => hasProfile(change, partition, view),
  },
  'partition.add-network': {
    reads: ['profiles'],
    done: ({ partition, adapter }, view) =>
      own(partition, view, view.profiles)?.networks.some((found) => sameAdapter(adapter, found)) ?? false,
  },
  'partition.stop': {
    reads: ['partitions'],
    done: ({ partition }, view) => statusOf(partition, view)?.state === 'stopped',
    underway: ({ partition, method }, view) => method !== 'cut' && statusOf(partition, view)?.state === 'stopping',
  },
  'partition.start': START,
  'partition.remove': {
    reads: ['partitions'],
    refusal: ({ partition }, view) => unlessStopped(partition, view),
    done: ({ partition }, view) => statusOf({ name: partition.name }, view) === undefined,
  },

  ...POOL_EFFECTS,
  ...SAN_EFFECTS,
  'pool.create': pooling,
  'pool.extend': pooling,
  'pool.reduce': {
    reads: ['physicalVolumes', 'pools'],
    refusal: ({ pool }, { pools }) =>
      pools?.find(({ name }) => name === pool)?.volumes.length
        ? `Pool ${pool} should be empty by now, but is not.`
        : undefined,
    done: ({ pool, physicalVolumes }, view) => physicalVolumes.every((disk) => poolOf(disk, view) !== pool),
  },

  'disk.create': {
    reads: ['pools', 'scsiHosts'],
    refusal: ({ pool }, { pools }) =>
      isMirrored(pools?.find(({ name }) => name === pool))
        ? `${pool} has been mirrored since the plan was made, so it can hold no virtual disk.`
        : undefined,
    done: ({ disk, sizeMb, partition }, view) =>
      (volumeOf(disk, view)?.sizeMb ?? 0) >= sizeMb && (!partition || isMappedTo(disk, partition, view)),
  },
  'disk.grow': {
    reads: ['pools'],
    refusal: ({ disk, fromMb }, view) =>
      volumeOf(disk, view)?.sizeMb === fromMb ? undefined : `${disk} is no longer the ${fromMb} MB that the plan saw.`,
    done: ({ disk, toMb }, view) => (volumeOf(disk, view)?.sizeMb ?? 0) >= toMb,
  },
  'disk.map': {
    reads: ['scsiHosts'],
    done: ({ disk, partition }, view) => isMappedTo(disk, partition, view),
  },
  'disk.unmap': {
    reads: ['partitions', 'scsiHosts'],
    refusal: ({ partition }, view) => unlessStopped(partition, view),
    done: ({ disk, partition, device }, view) =>
      !mappingsOf(partition, view).some((mapping) => mapping.device === device && mapping.backing === disk),
  },
  'disk.delete': {
    reads: ['pools', 'scsiHosts'],
    refusal: ({ disk }, view) =>
      isMapped(disk, view) ? `${disk} has been mapped since the plan was made.` : undefined,
    done: ({ disk }, view) => volumeOf(disk, view) === undefined,
  },
  'lun.hold': {
    reads: ['scsiHosts'],
    done: ({ partition, device }, view) => driveOf(partition, device, view) !== undefined,
  },
  'lun.release': { reads: ['scsiHosts'], done: ({ partition, device }, view) => !driveOf(partition, device, view) },

  'device.configure': {
    reads: ['scsiHosts'],
    advice: 'A device stays Defined while its hardware, or what it is made of, is missing. See errlog on the VIOS.',
    done: ({ devices }, view) => devices.every((device) => isAvailable(device, view)),
  },

  'port.reserve': {
    reads: ['hostEthernetPorts'],
    done: ({ port }, { hostEthernetPorts, viosId }) => {
      const owner = hostEthernetPorts?.find((found) => portName(found) === portName(port))?.promiscuousFor;
      return owner === undefined ? undefined : owner === viosId;
    },
  },
  'trunk.create': {
    reads: ['ethernet'],
    done: ({ adapter }, view) => viosPort(adapter.slot, view)?.vlan === adapter.vlan,
  },
  'trunk.discover': {
    reads: ['network'],
    done: ({ slot }, view) =>
      view.network?.virtualAdapters.some((adapter) => adapter.slot === slot && isAvailable(adapter.name, view)),
  },
  'trunk.forget': { reads: ['network'], done: ({ slot }, view) => !hasTrunkDevice(slot, view) },
  'trunk.remove': { reads: ['ethernet'], done: ({ slot }, view) => viosPort(slot, view) === undefined },
  'aggregation.create': {
    reads: ['network'],
    done: ({ aggregation }, { network }) =>
      network?.aggregations.some(
        ({ name, adapters }) => sameItems(adapters, aggregation.adapters) && !network.defined.includes(name),
      ),
  },
  'aggregation.remove': {
    reads: ['network'],
    done: ({ device }, { network }) => !network?.aggregations.some(({ name }) => name === device),
  },
  'bridge.create': {
    reads: ['network'],
    done: ({ vlan, slots, migrate }, { network }) =>
      network?.bridges.some(
        (bridge) =>
          !bridge.defined &&
          bridge.vlan === vlan &&
          sameItems(bridge.slots, slots) &&
          (!migrate || network.addressed.includes(bridge.name)),
      ),
  },
  'bridge.set-trunks': {
    reads: ['network'],
    done: ({ device, slots }, { network }) =>
      network?.bridges.some((bridge) => bridge.name === device && !bridge.defined && sameItems(bridge.slots, slots)),
  },
  'bridge.remove': {
    reads: ['network'],
    refusal: ({ device }, { network }) =>
      network?.addressed.includes(device) ? `${device} has been given an address since the plan was made.` : undefined,
    done: ({ device }, { network }) => !network?.bridges.some(({ name }) => name === device),
  },

  'memory-pool.create': {
    reads: ['memoryPool'],
    done: ({ pool }, { memoryPool }) => memoryPool?.sizeMb === pool.sizeMb,
  },
  'memory-pool.resize': {
    reads: ['memoryPool'],
    done: ({ sizeMb, maxSizeMb }, { memoryPool }) =>
      memoryPool?.sizeMb === sizeMb && memoryPool.maxSizeMb === maxSizeMb,
  },
  'memory-pool.remove': { reads: ['memoryPool'], done: (_, { memoryPool }) => memoryPool === null },

  'library.create': { reads: ['mediaLibrary'], done: (_, { mediaLibrary }) => Boolean(mediaLibrary) },
  'media.add': {
    reads: ['mediaLibrary'],
    refusal: ({ media }, view) =>
      hasImage(media, view) ? `An image ${media} has been made since the plan was.` : undefined,
    done: ({ media }, view) => hasImage(media, view),
  },
  'media.remove': { reads: ['mediaLibrary'], done: ({ media }, view) => !hasImage(media, view) },
  'optical.create': {
    reads: ['scsiHosts'],
    done: ({ partition }, view) =>
      mappingsOf(partition, view).some((mapping) => isPlainDrive(mapping) && !mapping.defined),
  },
  'optical.load': {
    reads: ['scsiHosts'],
    done: ({ partition, device, media }, view) => driveOf(partition, device, view)?.backing === media,
  },
  'optical.unload': {
    reads: ['scsiHosts'],
    done: ({ partition, device }, view) => driveOf(partition, device, view)?.backing === undefined,
  },

  'vios.backup': { reads: [] },
  'vios.backup-devices': { reads: [] },
  'vios.check': { reads: [] },
  'vios.update': {
    reads: ['viosLevel', 'partitions'],
    refusal: ({ level }, view) =>
      sameLevel('vios', view.viosLevel, level)
        ? `The VIOS has been updated since the plan was made.`
        : unlessAllStopped(view),
    done: ({ level }, { viosLevel }) => sameLevel('vios', viosLevel, level),
  },
  'vios.restart': {
    reads: ['partitions'],
    refusal: (_, view) => unlessAllStopped(view),
    done: (_, __, restarted) => restarted,
  },
};

/** A live resize is done when the values are in effect, not when the profile has them. */
const LIVE_RESIZE: Effects<ManagerOperation, MachineView, MachineTopic>['partition.configure'] = {
  reads: ['profiles', 'allocations'],
  takes: 'change',
  advice:
    'The change is pending, not in effect. Its operating system may be holding on to the resources. The next plan makes it across a restart, if that is allowed.',
  done: ({ partition, change }, view) =>
    hasProfile(change, partition, view) && hasResources(change, own(partition, view, view.allocations)),
};

/** A VIOS may well map a disk that pages. */
const WHOLE_MAPPING: Effects<ManagerOperation, MachineView, MachineTopic>['disk.map'] = {
  ...MANAGER_EFFECTS['disk.map'],
  reads: ['scsiHosts', 'diskObstacles'],
  refusal: ({ disk }, view) => unlessUsable([disk], view),
};

const REDUCTION_IN_USE: Effects<ManagerOperation, MachineView, MachineTopic>['pool.reduce'] = {
  ...MANAGER_EFFECTS['pool.reduce'],
  reads: ['physicalVolumes', 'pools', 'diskLayout'],
  refusal: ({ physicalVolumes }, view) => unlessEmpty(physicalVolumes, view),
};

type ManagerEffect = Effect<ManagerOperation, MachineView, MachineTopic>;

function plainEffect(operation: ManagerOperation): ManagerEffect {
  const effect = MANAGER_EFFECTS[operation.action] as ManagerEffect;
  if (operation.action === 'partition.configure' && operation.live) return LIVE_RESIZE as ManagerEffect;
  if (operation.action === 'pool.reduce' && operation.inUse) return REDUCTION_IN_USE as ManagerEffect;
  if (operation.action === 'disk.map' && operation.unseen) return UNSEEN_MAPPING as ManagerEffect;
  if (operation.action === 'disk.map' && operation.whole) return WHOLE_MAPPING as ManagerEffect;
  return operation.action === 'device.configure' ? { ...effect, reads: [operation.of] } : effect;
}

/** A line that the operation rests on, and that is not understood, shows neither that it may run nor that it has. */
export function managerEffect(operation: ManagerOperation): ManagerEffect {
  const effect = plainEffect(operation);
  const { reads, refusal, done, hopeless } = effect;
  const gap = (view: MachineView): string | undefined => gapUnder(operation, reads, view);
  const guarded: ManagerEffect = {
    ...effect,
    refusal: refusal && ((_, view) => gap(view) ?? refusal(operation, view)),
  };
  // A machine that is restarting answers oddly for a while, and its effect is in no listing.
  if (factsOf(operation).takes === 'restart') return guarded;
  return {
    ...guarded,
    done: done && ((_, view, restarted) => !gap(view) && done(operation, view, restarted)),
    hopeless: (_, view, restarted) => gap(view) ?? hopeless?.(operation, view, restarted),
  };
}
