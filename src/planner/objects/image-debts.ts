import type { DebtOf } from '../../model/debts';
import { strayDiscs } from '../../model/first-boot';
import { holdersOf } from '../../model/holders';
import { entry } from '../../model/path';
import type { MachineView } from '../../model/readings';
import type { Context } from '../core/context';
import type { Standing } from '../core/debts';

// Holds the debts of clones, first-boot discs and network installs against the machine, for `debts.ts`.

export function judgeClone({ disk, pool, sizeMb, id }: DebtOf<'clone'>, view: MachineView): Standing {
  const volume = view.pools?.find(({ name }) => name === pool)?.volumes.find(({ name }) => name === disk);
  const found = entry(view.deviceIds, disk);
  if (!volume || volume.system || volume.sizeMb < sizeMb || (id && found && id !== found)) return 'gone';
  const open = { path: ['virtual_disks', disk] };
  const [holder] = holdersOf(view, disk);
  if (holder) {
    const remedy = `Unmap it by hand to have it filled again, which erases what ${holder} has written.`;
    return { ...open, deferred: { why: `It has been mapped to ${holder}.`, remedy } };
  }
  // An id is used again, so this may be the same volume grown, or somebody's new one.
  const deferred = { why: 'It has another size now.', remedy: 'Delete it if it is that copy.' };
  return volume.sizeMb > sizeMb ? { ...open, deferred } : open;
}

export const judgeFirstBoot = (view: MachineView): Standing =>
  strayDiscs(view).length > 0 ? { path: ['media_library'] } : 'settled';

export function judgeInstall({ id, names, stage }: DebtOf<'install'>, { partitions }: Context): Standing {
  const partition = [...partitions.values()].find(
    ({ status }) => status && names.includes(status.name) && (id ?? status.id) === status.id,
  );
  if (!partition?.status) return 'gone';
  const { spec, status, profile, removed } = partition;
  if (removed) return 'settled';
  const open = { path: [...partition.path, 'network_install'], partition };
  // Whoever started it, something runs in it that must not be installed over.
  const hasBegun = stage === 'begun' || !['stopped', 'firmware'].includes(status.state);
  if (!hasBegun && (!spec || spec.network_install)) return open;
  const isLeftAtPrompt = profile?.bootMode === 'open_firmware' && spec?.boot_mode !== 'open_firmware';
  return isLeftAtPrompt ? { ...open, hasBegun: true } : 'settled';
}
