import type { MachineView } from './readings';
import type { Mapping } from './vios';

// A first-boot disc tells cloud-init, in a partition, who it is. The disc and its drive share one name, which has the
// partition's id, so that a rename leaves them be. The drive is made only once the disc is whole, and goes with its
// partition. So a disc with no drive is a stray: cut short, or of a partition whose id another may get.

/** What a disc is counted as. Its files are not read for a plan. */
export const FIRST_BOOT_MB = 1;

export const firstBootName = (partitionId: number | string): string => `lpf_boot${partitionId}`;
export const isFirstBootName = (name: string | undefined): boolean => /^lpf_boot\d+$/.test(name ?? '');

/** An optical drive that `optical` may mean. */
export const isPlainDrive = ({ kind, device }: Mapping): boolean => kind === 'optical' && !isFirstBootName(device);

export function firstBootDrive({ scsiHosts = [] }: MachineView, partitionId: number | undefined): Mapping | undefined {
  return scsiHosts
    .filter((host) => host.partitionId === partitionId)
    .flatMap(({ mappings }) => mappings)
    .find(({ kind, device }) => kind === 'optical' && device === firstBootName(partitionId ?? ''));
}

export function strayDiscs({ mediaLibrary, scsiHosts = [] }: MachineView): string[] {
  const inUse = new Set(scsiHosts.flatMap(({ mappings }) => mappings.flatMap((it) => [it.device, it.backing])));
  return (mediaLibrary?.images ?? []).map(({ name }) => name).filter((it) => isFirstBootName(it) && !inUse.has(it));
}
