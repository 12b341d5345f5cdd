import { isKept, isMultipath, lostPaths, names, sameDevice, sameOrder, sharePaths, type Wanted } from './boot-paths';
import { isPlainDrive } from './first-boot';
import type { BootState, Reading } from './guest';
import type { Machine } from './machine';
import type { BootListWork } from './plan';
import { viewsOf } from './readings';

/** What bootlist keeps, and so the limit where firmware states none. */
export const DEFAULT_MAX_ENTRIES = 5;

/** Where a guest's disks are found: its partition's SCSI adapter and what the VIOS has mapped to it. */
interface BootContext {
  readonly boot: BootState;
  readonly machine?: Partial<Machine>;
  readonly partitionId?: number;
}

function mappedPath({ boot, machine, partitionId }: BootContext, entry: string): string | undefined {
  const slot = machine?.profiles?.find(({ id }) => id === partitionId)?.scsiSlot;
  const adapters = boot.adapters.filter(({ kind }) => kind === 'scsi');
  const adapter = adapters.find((scsi) => scsi.slot === slot) ?? (adapters.length === 1 ? adapters[0] : undefined);
  const mapping = viewsOf(machine ?? {})
    .flatMap(({ scsiHosts = [] }) => scsiHosts)
    .find((host) => host.partitionId === partitionId)
    ?.mappings.find((it) => (entry === 'optical' ? isPlainDrive(it) : it.kind === 'disk' && it.backing === entry));
  return adapter && mapping && `${adapter.path}/disk@${mapping.lun}`;
}

function pathOf(context: BootContext, entry: string, network: BootListWork['network']): string | undefined {
  if (entry.startsWith('/')) return entry;
  const own = (kind: string): string | undefined => context.boot.adapters.find((found) => found.kind === kind)?.path;
  if (entry !== 'network') return mappedPath(context, entry) ?? (entry === 'optical' ? own('optical') : undefined);
  const adapter = own('ethernet');
  if (!adapter || !network) return adapter;
  return `${adapter}:speed=auto,duplex=auto,${network.server},,${network.client},${network.gateway ?? '0.0.0.0'}`;
}

function wantedBy(context: BootContext, work: BootListWork, entry: string): Wanted | undefined {
  const path = pathOf(context, entry, work.network);
  return path === undefined ? undefined : { path, everyPath: !entry.startsWith('/') };
}

/** Turns disk names, `network` and `optical` into Open Firmware paths. A list that is as declared stays as it is. */
export function resolveBootList(work: BootListWork, context: BootContext): Reading<readonly string[]> {
  const wanted: Wanted[] = [];
  for (const entry of work.entries) {
    const found = wantedBy(context, work, entry);
    if (!found) return { obstacle: `The partition has no device for "${entry}".` };
    wanted.push(found);
  }
  return sharePaths(wanted, work.list, context.boot);
}

export function sameBootList(wanted: readonly string[], stored: readonly string[], boot: BootState): boolean {
  return sameOrder(wanted, stored, boot) && wanted.every((path) => stored.some((other) => names(path, other)));
}

/**
 * A stored list in the spec's words, as far as the declared entries name its devices. A disk's name means all its
 * paths, so a disk that lacks some goes by the first that it has.
 */
export function nameBootList(work: BootListWork, context: BootContext): string[] {
  const { boot } = context;
  const stored = boot.lists[work.list];
  const known = [...work.entries, 'network', 'optical'].flatMap((entry) => {
    const wanted = wantedBy(context, work, entry);
    return wanted && isKept(wanted, stored, boot) ? [{ entry, path: wanted.path }] : [];
  });
  const nameOf = (path: string): string | undefined =>
    (known.find((other) => names(other.path, path)) ?? known.find((other) => sameDevice(other.path, path, boot)))
      ?.entry ?? stored.find((other) => isMultipath(path, boot) && sameDevice(other, path, boot));
  return [...new Set(stored.map((path) => nameOf(path) ?? path))];
}

/** What writing a list would do, path by path. */
export interface BootListPreview {
  /** A device that the partition has yet to get is `<NAME>`. */
  readonly paths: readonly string[];
  /** Stored entries that go although their device stays in the list. */
  readonly lost: readonly string[];
  /** The names alone do not say which paths are written. */
  readonly multipath: boolean;
}

export function previewBootList(work: BootListWork, context: BootContext): Reading<BootListPreview> {
  const stored = context.boot.lists[work.list];
  const adapters = context.boot.adapters.filter(({ kind }) => kind === 'scsi');
  // A new disk may come with a path through each adapter, so room is left for that many.
  const coming = work.entries
    .filter((entry) => !wantedBy(context, work, entry))
    .map((entry) => [
      `<${entry}>`,
      ...(['network', 'optical'].includes(entry) ? [] : adapters.slice(1).map((_, index) => `<${entry} ${index + 2}>`)),
    ]);
  const { multipath, namedPaths } = context.boot;
  const boot = {
    ...context.boot,
    multipath: [...multipath, ...coming],
    namedPaths: namedPaths && { ...namedPaths, ...Object.fromEntries(coming.flat().map((path) => [path, 1])) },
  };
  const wanted = work.entries.map((entry) => wantedBy(context, work, entry) ?? { path: `<${entry}>`, everyPath: true });
  const shared = sharePaths(wanted, work.list, boot);
  if ('obstacle' in shared) return shared;
  const paths = shared.value;
  return {
    value: {
      paths,
      lost: lostPaths(stored, paths, context.boot),
      multipath: [...stored, ...paths].some((path) => isMultipath(path, context.boot)),
    },
  };
}
