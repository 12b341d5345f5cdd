import type { DebtOf } from '../../model/debts';
import { soleVios, viewsOf } from '../../model/readings';
import type { NetworkInstallSpec } from '../../model/spec/images';
import type { Context, PlannedPartition } from '../core/context';
import { lend, openDebts, pays } from '../core/debts';
import { type DraftStep, follow } from '../core/draft';
import { stopFor, stopOf } from '../core/power';

// A network install is the first start of a new partition: its firmware boots from a server instead of a disk. Nothing
// on the machine shows whether that has happened, and a second one would erase the first. So only a debt, incurred when
// the partition is made, calls for it. The command leaves the partition set to stop at its firmware's prompt, and the
// debt stands until that is undone too.

type InstallDebt = DebtOf<'install'>;

const disksOf = (steps: readonly DraftStep[], test: (step: DraftStep) => unknown): string[] =>
  steps.filter(test).flatMap(({ work: { operation } }) => ('disk' in operation ? operation.disk : []));

/** Those that it has when it starts. One that is declared by its unique id goes by that, found or not. */
function finalDisks({ machine, declared }: Context, { ref, prerequisites }: PlannedPartition): string[] {
  const mapped = viewsOf(machine)
    .flatMap(({ scsiHosts = [] }) => scsiHosts.filter(({ partitionId }) => partitionId === ref.id))
    .flatMap(({ mappings }) => mappings.flatMap(({ kind, backing }) => (kind === 'optical' ? [] : (backing ?? []))));
  const lost = disksOf(prerequisites, ({ facts }) => facts.takesAway === 'disk');
  const given = disksOf(prerequisites, ({ facts }) => facts.gives);
  const idOf = (disk: string): string =>
    Object.values(declared.virtual_disks ?? {}).find((it) => it.physical_volume === disk)?.unique_id ?? disk;
  return [...new Set([...mapped.filter((disk) => !lost.includes(disk)), ...given].map(idOf))].sort();
}

function restoreBootMode(context: Context, partition: PlannedPartition, debt: InstallDebt): DraftStep {
  const { ref, path, spec } = partition;
  const bootMode = spec?.boot_mode ?? 'normal';
  const step = context.draft.manager(
    { action: 'partition.configure', partition: ref, change: { bootMode }, live: false },
    { target: ref.name, part: 'install', path, summary: `Set the boot mode of ${ref.name} back to ${bootMode}` },
  );
  pays(step, debt);
  return step;
}

function install(context: Context, partition: PlannedPartition, spec: NetworkInstallSpec, owed?: InstallDebt): void {
  const { draft } = context;
  const { ref, path, create, profile } = partition;
  const { server, client, gateway = server, netmask } = spec;
  if ((partition.spec?.networks ?? profile?.networks ?? []).length === 0) {
    const message = `${ref.name} has no network to be installed over.`;
    draft.problem('missing-field', [...path, 'networks'], message, 'Declare networks; the first is used.');
  }
  const disks = finalDisks(context, partition);
  const made = disksOf(draft.steps, ({ facts }) => facts.makes);
  // Once the command may have been sent, any disk may hold a system.
  const blank = disks.filter((disk) => made.includes(disk) || (owed?.stage === 'due' && owed.blank.includes(disk)));
  const names = [...new Set([owed?.names[0] ?? ref.name, ref.name])];
  const debt: InstallDebt = { kind: 'install', id: ref.id, names, stage: 'due', blank };
  lend(debt, create);
  // An install that found no server has left it at the prompt.
  if (profile?.bootMode === 'open_firmware') stopOf(context, partition);
  else stopFor(context, partition, 'to install it');
  const [slot, vios] = [partition.spec?.networks?.[0]?.slot, soleVios(context.machine)];
  partition.install = {
    operation: { action: 'partition.netboot', partition: ref, server, client, gateway, netmask, slot, disks, vios },
    summary: `Start ${ref.name} from the network, to be installed by ${server}`,
    intent: {
      overwrites: disks.filter((disk) => !blank.includes(disk)),
      reachesSan: Object.values(partition.spec?.fibre_channel ?? {}).some(({ wwpns }) => wwpns !== undefined),
    },
    debt: { ...debt, stage: 'sent' },
  };
}

/** Says how each partition that is to be installed starts. It comes before the starts are planned. */
export function planInstalls(context: Context): void {
  const debts = new Map(openDebts(context, 'install').map((open) => [open.partition, open]));
  for (const partition of context.partitions.values()) {
    const { spec, create, path, ref, profile, status } = partition;
    const open = debts.get(partition);
    const staysDown = spec?.power === 'stopped' || context.declared.blade?.power === 'stopped';
    if (create && spec?.network_install && staysDown) {
      const message = `A network install starts ${ref.name}, which is declared stopped.`;
      const remedy = 'Leave power out or declare running, and stop it once it is installed.';
      context.draft.problem('conflicting-fields', [...path, 'network_install'], message, remedy);
    } else if (create && spec?.network_install) install(context, partition, spec.network_install);
    else if (open && !open.hasBegun && spec?.network_install && !staysDown) {
      // Any other start would pass for the install.
      if (open.deferred) partition.awaitsInstall = true;
      else install(context, partition, spec.network_install, open.debt);
    } else if (open?.hasBegun && !open.deferred && status && profile) {
      // A declared mode has its own step.
      const own = context.draft.steps.find(({ changes }) => changes.some(isBootModeOf(ref.name)));
      if (own) pays(own, open.debt);
      else partition.prerequisites.push(restoreBootMode(context, partition, open.debt));
    }
  }
}

const isBootModeOf =
  (name: string) =>
  ({ path }: DraftStep['changes'][number]): boolean =>
    path[0] === 'partitions' && path[1] === name && path[2] === 'boot_mode';

/** After the starts are planned. */
export function finishInstalls(context: Context): void {
  for (const partition of context.partitions.values()) {
    const { install: planned, start } = partition;
    if (!planned || !start) continue;
    const restore = restoreBootMode(context, partition, planned.debt);
    follow(restore, start);
    lend(planned.debt, start, restore);
  }
}
