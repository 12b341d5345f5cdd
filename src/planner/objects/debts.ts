import { isDeepStrictEqual } from 'node:util';
import { trunksOf } from '../../model/bridging';
import {
  DEBT_DAYS,
  type Debt,
  type DebtKind,
  type DebtOf,
  debtWords,
  keyOf,
  type RecordedDebt,
} from '../../model/debts';
import { isFirstBootName } from '../../model/first-boot';
import { sameLevel } from '../../model/levels';
import { sameItems } from '../../model/lists';
import { isUp, type MachineTopic } from '../../model/machine';
import { entries, type Path } from '../../model/path';
import type { Observation, Owed, SystemTarget } from '../../model/plan';
import { type MachineView, viewFrom } from '../../model/readings';
import { timeWords } from '../../model/record';
import { runsSystem, whyNotBooted } from '../../model/reference-codes';
import type { Context, PlannedPartition } from '../core/context';
import { type Deferral, debtorOf, type OpenDebt, type Standing } from '../core/debts';
import type { Draft } from '../core/draft';
import { canonical } from '../core/fingerprint';
import { bootsSystem, startDebtOf } from '../core/power';
import { judgeClone, judgeFirstBoot, judgeInstall } from './image-debts';
import { KINDS } from './kinds';
import { judgeMirror, judgeMove } from './pool-debts';

// Holds each recorded debt against the machine and the declaration, and reports those that stand. `core/debts.ts` has the terms.

interface Rule<D> {
  readonly topics: readonly MachineTopic[];
  /** Repaying it can have a hazard or a problem of its own. */
  readonly risky?: true;
  /** It is only a leftover of ours that may hold secrets, so it goes at any age, and in a destroy too. */
  readonly litter?: true;
  judge(recorded: RecordedDebt<D & Debt>, context: Context, view: MachineView): Standing;
}

/** Uptimes and the device's clock are read a moment apart. */
const UPTIME_SLACK_SECONDS = 5;
const FORGET = '"lparform unlock --forget" drops every debt.';

function aboutPartition<D extends Debt & { id: number; names: string[] }>(
  judge: (debt: D, partition: PlannedPartition, context: Context, view: MachineView) => Standing,
): Rule<D>['judge'] {
  return ({ debt }, context, view) => {
    const partition = context.partitionsById.get(debt.id);
    if (!partition?.status || !debt.names.includes(partition.status.name)) return 'gone';
    return partition.removed ? 'settled' : judge(debt, partition, context, view);
  };
}

const mappingsOf = (
  { scsiHosts = [] }: MachineView,
  id: number,
): NonNullable<MachineView['scsiHosts']>[number]['mappings'] =>
  scsiHosts.filter(({ partitionId }) => partitionId === id).flatMap(({ mappings }) => mappings);

function judgeStart(debt: DebtOf<'start'>, partition: PlannedPartition, context: Context): Standing {
  const { declared, machine, observation } = context;
  const { spec, status } = partition;
  if (spec?.power === 'stopped' || declared.blade?.power === 'stopped' || !status) return 'settled';
  const code = observation.machine?.referenceCodes?.[debt.id];
  if (debt.ran && bootsSystem(partition) ? runsSystem(status.state, code) : isUp(status.state)) return 'settled';

  const open = { path: [...partition.path, 'power'], partition };
  // A declaration that has the partition and disks says which it is to have, and its start waits for them.
  if (!debt.disks || (spec && declared.virtual_disks)) return open;
  const named = debt.disks.flat();
  const mapped = Object.keys(machine.vioses ?? {})
    .flatMap((vios) => mappingsOf(viewFrom(machine, vios), debt.id))
    .flatMap(({ backing }) => (backing !== undefined && named.includes(backing) ? backing : []));
  if (debt.disks.some((set) => sameItems(set, mapped))) return open;
  const remedy = `Apply the declaration that has its disks, or see to them and start it by hand.`;
  return { ...open, deferred: { why: 'It has lost a disk, and must not start from what is left.', remedy } };
}

function judgeLoad(debt: DebtOf<'load'>, partition: PlannedPartition, context: Context, view: MachineView): Standing {
  const drive = mappingsOf(view, debt.id).find(({ kind, device }) => kind === 'optical' && device === debt.device);
  if (!drive || !view.mediaLibrary?.images.some(({ name }) => name === debt.media)) return 'gone';
  const { media } = (isFirstBootName(debt.device) ? undefined : partition.spec?.optical) ?? debt;
  const isOverruled = media !== debt.media || context.removals.media.has(debt.media);
  return drive.backing !== undefined || isOverruled ? 'settled' : { path: [...partition.path, 'optical'], partition };
}

function judgeRestart({ debt, ageSeconds }: RecordedDebt<DebtOf<'restart'>>, _: Context, view: MachineView): Standing {
  if (sameLevel('vios', view.viosLevel, debt.level)) return 'settled';
  const uptime = view.partitions?.find(({ id }) => id === view.viosId)?.uptimeSeconds;
  const hasRestarted =
    uptime !== undefined && (uptime < (debt.uptimeSeconds ?? 0) || uptime + UPTIME_SLACK_SECONDS < (ageSeconds ?? 0));
  return hasRestarted ? 'settled' : { path: ['vios', 'level'] };
}

function judgeBridge({ debt }: RecordedDebt<DebtOf<'bridge'>>, context: Context, view: MachineView): Standing {
  const { vlan, tagged_vlans = [] } = debt.bridge;
  const having = (spec: Context['owned']): string | undefined =>
    entries(spec?.sea_bridges).find(([, bridge]) => bridge.vlan === vlan)?.[0];
  const [label, bridge] = [having(context.declared), view.network?.bridges.find((found) => found.vlan === vlan)];
  if (label === undefined && having(context.owned) !== undefined) return 'settled';
  if (!debt.whole && !bridge) return 'gone';
  const tags = bridge ? trunksOf(view, bridge).flatMap(({ taggedVlans }) => taggedVlans) : [];
  const declared = label === undefined ? undefined : context.declared.sea_bridges?.[label]?.tagged_vlans;
  const lacks = !debt.whole && tagged_vlans.some((tag) => !tags.includes(tag) && (declared?.includes(tag) ?? true));
  return bridge && !bridge.defined && !lacks ? 'settled' : { path: ['sea_bridges', label ?? `VLAN ${vlan}`] };
}

const RULES: { readonly [K in DebtKind]: Rule<DebtOf<K>> } = {
  start: { topics: ['partitions', 'profiles', 'scsiHosts'], judge: aboutPartition<DebtOf<'start'>>(judgeStart) },
  'auto-start': {
    topics: ['partitions', 'profiles'],
    judge: aboutPartition<DebtOf<'auto-start'>>((_, partition) =>
      partition.profile?.autoStart || partition.spec?.auto_start === false
        ? 'settled'
        : { path: [...partition.path, 'auto_start'], partition },
    ),
  },
  resize: {
    topics: ['partitions', 'profiles', 'allocations'],
    risky: true,
    // It may be the VIOS's own, and that is no planned partition.
    judge({ debt }, { machine, partitionsById }): Standing {
      const own = <T extends { id: number }>(items: readonly T[] = []): T | undefined =>
        items.find(({ id }) => id === debt.id);
      const [status, profile, allocation] = [own(machine.partitions), own(machine.profiles), own(machine.allocations)];
      if (!status || !profile || !debt.names.includes(status.name)) return 'gone';
      const sizes = ({ memory, processors }: NonNullable<typeof allocation>): unknown => [
        memory.desired,
        processors.count.desired,
        processors.mode === 'shared' && processors.units.desired,
      ];
      const partition = partitionsById.get(debt.id);
      const isPending =
        status.state !== 'stopped' && allocation && !isDeepStrictEqual(sizes(profile), sizes(allocation));
      return isPending && !partition?.removed ? { path: partition?.path ?? ['vios'], partition } : 'settled';
    },
  },
  load: { topics: ['partitions', 'scsiHosts', 'mediaLibrary'], judge: aboutPartition<DebtOf<'load'>>(judgeLoad) },
  restart: { topics: ['partitions', 'profiles', 'viosLevel'], risky: true, judge: judgeRestart },
  copy: {
    topics: ['mediaLibrary'],
    judge: ({ debt: { media } }, _, { mediaLibrary }) =>
      mediaLibrary?.images.some(({ name }) => name === media) ? { path: ['media_library', 'images', media] } : 'gone',
  },
  clone: { topics: KINDS.disk.topics, judge: ({ debt }, _, view) => judgeClone(debt, view) },
  upload: { topics: [], litter: true, judge: () => ({ path: [] }) },
  'first-boot': { topics: KINDS.media.topics, litter: true, judge: (_, __, view) => judgeFirstBoot(view) },
  install: {
    topics: ['partitions', 'profiles', 'scsiHosts'],
    risky: true,
    judge: ({ debt }, context) => judgeInstall(debt, context),
  },
  mirror: { topics: KINDS.pool.topics, judge: judgeMirror },
  move: { topics: [...KINDS.pool.topics, 'diskLayout'], judge: judgeMove },
  bridge: { topics: [...KINDS.bridge.topics, 'hostEthernetPorts'], risky: true, judge: judgeBridge },
};

const ruleFor = (debt: Debt): Rule<Debt> => RULES[debt.kind] as Rule<Debt>;

export const debtNeeds = ({ record }: Pick<Observation, 'record'>): MachineTopic[] =>
  (record?.debts ?? []).flatMap(({ debt }) => ruleFor(debt).topics);

export const riskyDebts = ({ record }: Observation): string[] =>
  (record?.debts ?? []).flatMap(({ debt }) => (ruleFor(debt).risky ? keyOf(debt) : []));

/** The partitions whose reference codes tell whether they are back. */
export function codeNeeds({ record, machine }: Pick<Observation, 'record' | 'machine'>): number[] {
  const owed = new Set(record?.debts.flatMap(({ debt }) => (debt.kind === 'start' && debt.ran ? debt.id : [])));
  return (machine?.partitions ?? []).filter(({ id, state }) => owed.has(id) && state !== 'stopped').map(({ id }) => id);
}

const isOld = ({ ageSeconds = 0 }: RecordedDebt): boolean => ageSeconds > DEBT_DAYS * 86_400;

function deferral(recorded: RecordedDebt, { destroys }: SystemTarget, { record }: Observation): Deferral | undefined {
  if (record?.holder?.alive) return { why: 'Another apply is at work.', remedy: 'Wait for it.' };
  if (ruleFor(recorded.debt).litter) return undefined;
  if (destroys) return { why: 'A destroy repays nothing.', remedy: `Apply first, or see to it by hand. ${FORGET}` };
  const remedy = `Declare what you want, or see to it by hand. ${FORGET}`;
  return isOld(recorded) ? { why: `That is over ${DEBT_DAYS} days ago.`, remedy } : undefined;
}

/** Fills `context.debts`. `refused` has the risky debts that would only get this plan refused, with the reason. */
export function reviewDebts(context: Context, target: SystemTarget, refused: ReadonlyMap<string, Deferral>): void {
  const { draft, machine, observation } = context;
  for (const recorded of observation.record?.debts ?? []) {
    const { debt } = recorded;
    const standing = ruleFor(debt).judge(recorded, context, viewFrom(machine, 'vios' in debt ? debt.vios : undefined));
    if (standing === 'gone' && machine.gaps?.some(({ leftOut }) => leftOut)) {
      const deferred = { why: 'Its object may be in a line that was not understood.', remedy: FORGET };
      context.debts.push({ ...recorded, path: [], deferred });
    } else if (typeof standing === 'string') draft.settled.push(keyOf(debt));
    else {
      const deferred = deferral(recorded, target, observation) ?? refused.get(keyOf(debt)) ?? standing.deferred;
      const open = { ...recorded, ...standing, deferred };
      context.debts.push(open);
      if (standing.partition && debt.kind === 'start') standing.partition.owedStart = { debt, isDue: !deferred };
    }
  }
}

const UNPLANNED: Partial<Record<DebtKind, string>> = {
  copy: 'Declare the image with its file and empty the drives that hold it, or remove it with rmvopt.',
  clone: 'Apply the declaration that has its image, or delete it with rmlv.',
  install: 'Apply the declaration that has its network_install, and does not stop it.',
  mirror: 'Apply a declaration that has rootvg with mirrored: true, or run unmirrorios and mirrorios for that disk.',
  move: 'Apply a declaration that has the pool, or run syncvg and then rmlvcopy.',
  resize: 'Apply the declaration that sizes it, or restart it by hand.',
};

function warnOfStart(context: Context, { debt, path, partition }: OpenDebt<DebtOf<'start'>>, reason: string): void {
  const { draft, declared } = context;
  // Another declaration's partition fails no apply of this one, unless this one restarts the machine.
  const isOurs = partition?.spec !== undefined || (debt.forRestart && (declared.firmware ?? declared.vios));
  const remedy = 'Look at its console, and get it to boot; or declare power: stopped for it.';
  draft.warn(isOurs ? 'not-back' : 'debt', path, reason, remedy);
}

/** It is declared running, and the install that alone may start it is put off. So no apply may end as if all were well. */
const staysDown = ({ debt, partition }: OpenDebt): boolean =>
  debt.kind === 'install' && partition?.awaitsInstall === true && partition.spec?.power === 'running';

function reasonFor({ observation }: Context, open: OpenDebt): string {
  const { debt, partition } = open;
  const status = debt.kind === 'start' ? partition?.status : undefined;
  if (!status || ['stopped', 'stopping', 'starting'].includes(status.state)) return debtWords(open);
  const code = observation.machine?.referenceCodes?.[status.id];
  return `${debtWords(open)} ${whyNotBooted(status.name, status.stateText, code)}`;
}

/** The debt as it must read once this plan runs, which may rename its partition, move its disks or restart the machine. */
function restated(context: Context, { debt, partition }: OpenDebt): Debt {
  if (!partition) return debt;
  if (debt.kind === 'start') return startDebtOf(context, partition);
  const renamed = 'names' in debt ? { ...debt, ...debtorOf(partition) } : debt;
  return keyOf(renamed) === keyOf(debt) ? renamed : debt;
}

/** Once all steps are planned: marks those that repay a debt, and warns of each debt that none does. */
export function reportDebts(context: Context): void {
  const { draft, debts, observation } = context;
  const payers = new Map(draft.steps.flatMap((step) => step.pays.map((key) => [key, step] as const)));
  for (const open of debts) {
    const { debt, since, deferred } = open;
    const [key, reason, path]: [string, string, Path] = [keyOf(debt), reasonFor(context, open), open.path];
    if (observation.record?.holder?.alive) {
      draft.notes.push(`Work in progress: ${reason}`);
      continue;
    }
    const payer = payers.get(key);
    if (payer) {
      // A fixed time, since Terraform wants the same words from the plan and from its apply.
      if (since) payer.summary += ` (owed since ${timeWords(since)})`;
      draft.notes.push(reason);
    } else if (deferred)
      draft.warn(staysDown(open) ? 'not-back' : 'debt', path, `${reason} ${deferred.why}`, deferred.remedy);
    else if (debt.kind === 'start') warnOfStart(context, { ...open, debt }, reason);
    else draft.warn('debt', path, reason, `${UNPLANNED[debt.kind] ?? 'See to it by hand.'} ${FORGET}`);

    const holds = debt.kind === 'start' && debt.forRestart && debt.ran && !isOld(open);
    const holdsChassis: Owed['holdsChassis'] = holds ? (payer ? 'until-paid' : 'stuck') : undefined;
    const next = restated(context, open);
    const isRestated = JSON.stringify(next, canonical) !== JSON.stringify(debt, canonical);
    const takenUp = !deferred && (payer || isRestated) ? next : undefined;
    draft.owed.push({ key, path, reason, holdsChassis, takenUp, isRestated });
  }
}

/** The rest is planned all the same, so that drift and a refresh still see the machine. */
export function checkRecord(draft: Draft, { record }: Observation): void {
  if (record?.holder) draft.notes.push(`The lease on the machine is held by ${record.holder.words}.`);
  if (!record?.damage) return;
  const message = `The record ${record.file}, in the home folder on the machine, cannot be used. ${record.damage}`;
  const remedy =
    'Use the lparform that wrote it. Or make sure that no apply is running and that none left a partition down, and run "lparform unlock SOURCE SYSTEM --forget".';
  draft.problem('record-damaged', [], message, remedy);
}
