import type { BootState, Reading } from './guest';
import type { Machine } from './machine';
import type { BootListWork } from './plan';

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
  const mapping = machine?.scsiHosts
    ?.find((host) => host.partitionId === partitionId)
    ?.mappings.find(({ kind, backing }) =>
      entry === 'optical' ? kind === entry : kind === 'disk' && backing === entry,
    );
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

/** Turns disk names, `network` and `optical` into Open Firmware paths. */
export function resolveBootList(work: BootListWork, context: BootContext): Reading<string[]> {
  const paths: string[] = [];
  for (const entry of work.entries) {
    const path = pathOf(context, entry, work.network);
    if (path === undefined) return { obstacle: `The partition has no device for "${entry}".` };
    paths.push(path);
  }
  return { value: paths };
}

/** Firmware and installers add arguments (`:2`, `:speed=auto`), which matter only where some are declared. */
const names = (wanted: string, stored: string): boolean =>
  stored === wanted || (!wanted.includes(':') && stored.startsWith(`${wanted}:`));

/** One entry a device: the paths of a multipath disk count once. */
function fold(paths: readonly string[], { multipath }: BootState): string[] {
  const first = (path: string): string =>
    multipath.find((group) => group.some((member) => names(member, path)))?.[0] ?? path;
  return [...new Set(paths.map(first))];
}

export function sameBootList(wanted: readonly string[], stored: readonly string[], boot: BootState): boolean {
  const [a, b] = [fold(wanted, boot), fold(stored, boot)];
  return a.length === b.length && a.every((path, index) => names(path, b[index] ?? ''));
}

/** A stored list in the spec's words, as far as the declared entries name its devices. */
export function nameBootList(work: BootListWork, context: BootContext): string[] {
  const known = [...work.entries, 'network', 'optical'];
  const named = fold(context.boot.lists[work.list], context.boot).map(
    (stored) => known.find((entry) => names(pathOf(context, entry, work.network) ?? '', stored)) ?? stored,
  );
  return [...new Set(named)];
}
