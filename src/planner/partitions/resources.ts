import { isDeepStrictEqual } from 'node:util';
import type { DebtOf } from '../../model/debts';
import { type Memory, type PartitionStatus, type Processors, type Resources, unitsOf } from '../../model/machine';
import type { ProfileChange } from '../../model/operations';
import type { Path } from '../../model/path';
import type { Change } from '../../model/plan';
import { memoryFields, processorFields } from '../../model/resources';
import type { ResourceSpec } from '../../model/spec/partition';
import { DEDICATED_FIELDS, SHARED_FIELDS, UNIT_FIELDS } from '../../model/spec/system-rules';
import { hundredths, sum } from '../../model/units';
import { type Context, isManaged, topic } from '../core/context';
import { dueDebts, lend, pays } from '../core/debts';
import type { DraftStep, MaybeStep } from '../core/draft';
import { Ledger, type Stock } from '../core/ledger';
import { checkMemory, checkProcessors, sizeMemory, sizeProcessors } from './sizing';

type Field = keyof ResourceSpec;

/** Memory and processors each change as a whole, and each has its own ledger. */
interface Group {
  readonly fields: readonly Field[];
  /** Fields that a running partition can change. */
  readonly live: readonly Field[];
  readonly fieldsOf: (resources: Resources) => ResourceSpec;
  readonly amountOf: (resources: Resources) => number;
}

const GROUPS: Record<keyof Resources, Group> = {
  memory: {
    fields: ['memory_mb', 'min_memory_mb', 'max_memory_mb', 'memory_mode', 'memory_weight'],
    live: ['memory_mb', 'memory_weight'],
    fieldsOf: ({ memory }) => memoryFields(memory),
    amountOf: ({ memory }) => (memory.mode === 'shared' ? 0 : memory.desired),
  },
  processors: {
    fields: [...SHARED_FIELDS, ...DEDICATED_FIELDS],
    live: ['processing_units', 'virtual_processors', 'dedicated_processors', 'capped', 'weight'],
    fieldsOf: ({ processors }) => processorFields(processors),
    amountOf: ({ processors }) => hundredths(unitsOf(processors)),
  },
};

export const RESOURCE_GROUPS = ['memory', 'processors'] as const;

interface Holder {
  readonly status?: PartitionStatus;
  readonly profile?: Resources;
  readonly allocation?: Resources;
}

/** A stopped partition keeps what its profile asks for, and a pending change holds the greater of its two values. */
export function held(
  group: keyof Resources,
  { status, profile, allocation }: Omit<Holder, 'profile'> & { readonly profile?: Resources },
): number {
  const counted = [profile, status?.state === 'stopped' ? undefined : allocation];
  return Math.max(0, ...counted.map((resources) => (resources ? GROUPS[group].amountOf(resources) : 0)));
}

export const amountOf = (group: keyof Resources, resources: Resources): number => GROUPS[group].amountOf(resources);

/** How one group of one partition must change. */
export interface Resize {
  readonly group: keyof Resources;
  readonly change: ProfileChange;
  readonly changes: readonly Change[];
  /** The profile has the values already; they are only not in effect. */
  readonly pending: boolean;
  readonly live: boolean;
  /** Taken from the ledger; negative when released. */
  readonly amount: number;
}

function size(
  context: Context,
  group: keyof Resources,
  path: Path,
  spec: ResourceSpec,
  profile?: Resources,
): ProfileChange {
  const capacity = topic(context, 'capacity');
  if (group === 'memory') {
    const memory = sizeMemory(spec, capacity, profile?.memory);
    checkMemory(context.draft, path, spec, memory, capacity);
    return { memory };
  }
  const processors = sizeProcessors(spec, capacity, profile?.processors);
  checkProcessors(context.draft, path, processors, capacity);
  return { processors };
}

export function newResources(context: Context, path: Path, spec: ResourceSpec): Resources {
  const { memory } = size(context, 'memory', path, spec);
  const { processors } = size(context, 'processors', path, spec);
  return { memory: memory as Memory, processors: processors as Processors };
}

/** A machine has processing units in whole hundredths, which 0.1 * 3 is not. */
function inHundredths(spec: ResourceSpec): ResourceSpec {
  const units = UNIT_FIELDS.flatMap((field) =>
    spec[field] === undefined ? [] : [[field, hundredths(spec[field]) / 100]],
  );
  return { ...spec, ...Object.fromEntries(units) };
}

/** Compares an existing partition's memory and processors with the declaration. */
export function findResizes(context: Context, path: Path, declared: ResourceSpec, holder: Holder): Resize[] {
  const spec = inHundredths(declared);
  const { status, profile, allocation } = holder;
  if (!status || !profile) return [];
  const hasStalled = dueDebts(context, 'resize').some(({ id }) => id === status.id);
  return RESOURCE_GROUPS.flatMap((group): Resize[] => {
    const { fields, live, fieldsOf } = GROUPS[group];
    const stored = fieldsOf(profile);
    const running = status.state !== 'stopped' && allocation ? fieldsOf(allocation) : stored;
    // An allocation may not report capping and weights: then the profile's are taken to be in effect.
    const inEffect = (field: Field): ResourceSpec[Field] =>
      field in running ? (running[field] ?? stored[field]) : undefined;
    const differing = fields.filter(
      (field) => spec[field] !== undefined && (spec[field] !== stored[field] || spec[field] !== inEffect(field)),
    );
    if (differing.length === 0) return [];

    for (const field of differing) {
      const kind = spec[field] === stored[field] ? 'pending' : 'changed';
      const observed = spec[field] === inEffect(field) ? stored[field] : inEffect(field);
      context.draft.findings.push({ kind, path: [...path, field], declared: spec[field], observed });
    }
    const change = size(context, group, path, spec, profile);
    const target = { ...profile, ...change };
    const wanted = fieldsOf(target);
    const moving = fields.filter((field) => wanted[field] !== inEffect(field));
    const before = (field: Field): ResourceSpec[Field] => (moving.includes(field) ? inEffect(field) : stored[field]);
    const pending = isDeepStrictEqual(wanted, stored);
    const canBeLive = status.live[group] && !(pending && hasStalled) && moving.every((field) => live.includes(field));
    return [
      {
        group,
        change,
        changes: fields
          .filter((field) => wanted[field] !== before(field))
          .map((field) => ({ path: [...path, field], before: before(field), after: wanted[field] })),
        pending,
        // Taking back a pending value changes nothing that runs.
        live: moving.length === 0 || canBeLive,
        amount: amountOf(group, target) - held(group, holder),
      },
    ];
  });
}

/** A live resize that stalls leaves a debt, so that the next is made across a restart. With `restart`, this one is. */
export function noteStall({ id, name }: PartitionStatus, step: DraftStep, restart: MaybeStep): void {
  const debt: DebtOf<'resize'> = { kind: 'resize', id, names: [name] };
  if (restart) pays(restart, debt);
  else lend(debt, step);
}

/** The resizes that one step makes. `part` tells it from the partition's other steps. */
interface Batch extends Pick<Resize, 'change' | 'changes'> {
  readonly part: string;
  readonly resizes: readonly Resize[];
}

function batchOf(resizes: readonly Resize[]): Batch {
  return {
    resizes,
    part: resizes.map(({ group }) => group).join('+'),
    change: Object.assign({}, ...resizes.map(({ change }) => change)),
    changes: resizes.flatMap(({ changes }) => changes),
  };
}

/** One step where that is possible; two when the partition gives one resource and takes the other. */
export function batches(resizes: readonly Resize[]): Batch[] {
  const mixed = resizes.some(({ amount }) => amount < 0) && resizes.some(({ amount }) => amount > 0);
  if (mixed) return resizes.toSorted((a, b) => a.amount - b.amount).map((resize) => batchOf([resize]));
  return resizes.length > 0 ? [batchOf(resizes)] : [];
}

export function describeChanges(changes: readonly Change[]): string {
  const word = (value: Change['before']): string => (typeof value === 'string' ? value : JSON.stringify(value));
  return changes
    .filter(({ after }) => after !== undefined)
    .map(
      ({ path, before, after }) => `${path.at(-1)} ${before === undefined ? '' : `${word(before)} `}to ${word(after)}`,
    )
    .join(', ');
}

export function openResourceLedgers(context: Context): void {
  const { machine, ledgers, partitionsById } = context;
  const { capacity, partitions, profiles, allocations, identity, memoryPool } = machine;
  if (!capacity || !partitions || !profiles || !allocations || !identity) return;
  const listedHoldings = (group: keyof Resources): [string, number][] =>
    partitions.map((status) => {
      const partition = partitionsById.get(status.id);
      const own = ({ id }: { id: number }): boolean => id === status.id;
      const holder = partition ?? { status, profile: profiles.find(own), allocation: allocations.find(own) };
      const name = partition ? `${status.name}${isManaged(partition) ? '' : ' (unmanaged)'}` : 'the VIOS';
      const profile = holder.profile ?? machine.gaps?.find((gap) => gap.partitionId === status.id && gap.holds)?.holds;
      return [name, held(group, { ...holder, profile })];
    });
  // A partition whose line is not understood still has what its profile says.
  const unlisted = profiles.filter(({ id }) => !partitions.some((status) => status.id === id));
  const holdings = (group: keyof Resources): [string, number][] => [
    ...listedHoldings(group),
    ...unlisted.map((profile): [string, number] => [`partition ${profile.id}`, amountOf(group, profile)]),
  ];
  // The machine's own figure may leave out pending and stopped partitions, and ours leaves out its overheads.
  const stock = (
    total: number,
    reported: number,
    holders: [string, number][],
  ): Pick<Stock, 'total' | 'free' | 'holders'> => ({
    total,
    free: Math.min(reported, total - sum(holders.map(([, amount]) => amount))),
    holders: () => holders,
  });

  const fixed: [string, number][] = [
    ['firmware', capacity.firmwareMemoryMb],
    ['the shared pool', memoryPool?.sizeMb ?? 0],
  ];
  const memory = stock(capacity.memoryMb, capacity.freeMemoryMb, [...fixed, ...holdings('memory')]);
  ledgers.set(
    'memory',
    new Ledger({ resource: 'memory', ...memory, format: (mb) => `${mb} MB`, shown: { unit: 'MB', per: 1 } }),
  );

  const units = stock(hundredths(capacity.units), hundredths(capacity.freeUnits), holdings('processors'));
  const format = (amount: number): string => `${amount / 100} units`;
  ledgers.set(
    'processors',
    new Ledger({ resource: 'processors', ...units, format, shown: { unit: 'units', per: 100 } }),
  );

  const count = stock(identity.maxPartitions, identity.maxPartitions, [
    ['partitions', partitions.length + unlisted.length],
  ]);
  ledgers.set('partitions', new Ledger({ resource: 'the partition table', ...count, format: String }));
}
