import { createHash } from 'node:crypto';
import type { Action } from '../../model/actions';
import { entries, setValueAt, valueAt } from '../../model/path';
import type { Step, SystemTarget, Work } from '../../model/plan';
import { connectionsOf } from '../../model/spec/rules';
import { backingOf, type SystemSpec } from '../../model/spec/system';
import { canonical } from './fingerprint';

// The fingerprint that release 1 gave a plan, so that the plans which it saved still apply. This is a frozen format:
// it leaves out whatever steps have gained since, such as identities, victims and LUNs.

/** The fields of each operation that are covered. */
const COVERED: Partial<Record<Action, readonly string[]>> = {
  'firmware.check': ['image', 'mayOverwritePermanent'],
  'firmware.flash': ['image', 'mayOverwritePermanent'],
  'firmware.commit': ['level'],
  'firmware.reject': ['level'],
  'partition.create': ['name', 'profile'],
  'partition.rename': ['partition', 'from'],
  'partition.configure': ['partition', 'change', 'live'],
  'partition.add-network': ['partition', 'adapter'],
  'partition.stop': ['partition', 'method'],
  'partition.start': ['partition', 'bootMode'],
  'partition.remove': ['partition'],
  'memory-pool.create': ['pool'],
  'memory-pool.resize': ['sizeMb', 'maxSizeMb'],
  'pool.create': ['pool', 'physicalVolumes', 'force'],
  'pool.extend': ['pool', 'physicalVolumes', 'force'],
  'pool.reduce': ['pool', 'physicalVolumes'],
  'disk.create': ['disk', 'pool', 'sizeMb', 'partition'],
  'disk.grow': ['disk', 'fromMb', 'toMb'],
  'disk.map': ['disk', 'partition'],
  'disk.unmap': ['disk', 'partition', 'device'],
  'disk.delete': ['disk'],
  'trunk.create': ['adapter'],
  'trunk.discover': ['slot'],
  'trunk.forget': ['slot'],
  'trunk.remove': ['slot'],
  'aggregation.create': ['aggregation'],
  'aggregation.remove': ['device'],
  'bridge.create': ['vlan', 'adapter', 'aggregated', 'slots', 'migrate'],
  'bridge.set-trunks': ['device', 'slots'],
  'bridge.remove': ['device'],
  'library.create': ['pool', 'sizeMb'],
  'media.add': ['media', 'file'],
  'media.remove': ['media'],
  'optical.create': ['partition'],
  'optical.load': ['partition', 'device', 'media'],
  'optical.unload': ['partition', 'device'],
  'vios.check': ['path'],
  'vios.update': ['path', 'level'],
  'blade.power-on': ['bay'],
  'blade.power-off': ['bay', 'method'],
  'blade.boot-order': ['bay', 'order'],
  'blade.rename': ['bay', 'name'],
  'blade.identify': ['bay', 'on'],
  'blade.serial-over-lan': ['bay', 'enabled'],
  'module.flash': ['bay', 'server', 'file', 'level'],
  'module.restart': ['bay', 'level'],
  'chassis.serial-over-lan': ['enabled'],
  'chassis.media-tray': ['bay'],
  'chassis.io-module': ['module'],
  'guest.boot-list': ['list', 'entries', 'network'],
  'guest.set': ['key', 'value'],
};

function projected(work: Work): unknown {
  const { operation } = work;
  // Where a local image lies differs between the machine that reviews a plan and the one that applies it.
  if (operation.action === 'firmware.upload') return operation.path;
  const fields = ['action', ...(COVERED[operation.action] ?? [])].map((field) => [field, valueAt(operation, [field])]);
  return {
    device: work.device === 'manager' ? 'ivm' : work.device,
    partition: work.device === 'guest' ? work.partition : undefined,
    operation: Object.fromEntries(fields),
  };
}

function objectsIn(spec: SystemSpec): Map<string, string | undefined> {
  return new Map([
    ...entries(spec.partitions).map(([name]) => [`partition ${name}`, undefined] as const),
    ...entries(spec.storage_pools).map(([name]) => [`pool ${name}`, undefined] as const),
    ...entries(spec.sea_bridges).map(([, { vlan }]) => [`bridge ${vlan}`, undefined] as const),
    ...entries(spec.virtual_disks).map(([name, disk]) => [`disk ${backingOf(name, disk)}`, disk.on_remove] as const),
    ...entries(spec.media_library?.images).map(([name, image]) => [`image ${name}`, image.on_remove] as const),
    ...(spec.memory_pool ? [['memory pool', undefined] as const] : []),
  ]);
}

/** What a second stage will be planned from. Its steps are not known, so an approval must cover this instead. */
function laterStage({ declared, owned = {}, prune = [] }: SystemTarget): string {
  const wanted: SystemSpec = structuredClone(declared);
  const local = [['name'], ['firmware', 'local_image'], ...connectionsOf(declared).map(([path]) => path)];
  for (const path of local) setValueAt(wanted, path, undefined);
  // The first stage sets it, and a chassis may imply it for a spec that release 1 planned without it.
  setValueAt(wanted, ['blade', 'serial_over_lan'], undefined);
  const kept = objectsIn(declared);
  const dropped = [...objectsIn(owned)]
    .filter(([object]) => !kept.has(object))
    .map(([object, fate = 'retain']) => `${object}: ${fate}`);
  return JSON.stringify([wanted, prune, dropped], canonical);
}

/** `continuing` is the target of a plan that only powers its blade on, and has a second stage. */
export function release1FingerprintOf(
  serial: string | undefined,
  steps: readonly Step[],
  continuing?: SystemTarget,
): string {
  const hash = createHash('sha256').update(JSON.stringify([serial, continuing ? laterStage(continuing) : '']));
  for (const step of steps) {
    const { id, changes, hazards } = step;
    // Release 1 cut power at once, where the power button now comes first.
    const presses = valueAt(step.work.operation, ['method']) === 'press';
    const [work, fallback] = presses && step.fallback ? [step.fallback] : [step.work, step.fallback];
    // What a second stage may do was not shown, and is covered by `laterStage`.
    const stakes = (work.operation.action === 'blade.power-on' ? [] : hazards).map(({ kind, subject }) => [
      kind,
      subject,
    ]);
    hash.update(JSON.stringify([id, projected(work), fallback && projected(fallback), changes, stakes], canonical));
  }
  return hash.digest('hex').slice(0, 32);
}
