import { isDeepStrictEqual } from 'node:util';
import type { Blade } from '../../model/enclosure';
import { firstBootName } from '../../model/first-boot';
import { readValue } from '../../model/guest';
import { identityKey } from '../../model/identity';
import { listed } from '../../model/lists';
import type { AmmOperation } from '../../model/operations';
import { entries, entry } from '../../model/path';
import type { Json, SystemTarget } from '../../model/plan';
import type { BladeSpec, SystemSpec } from '../../model/spec/system';
import type { Context } from '../core/context';
import { type Draft, type DraftStep, follow, type Intent } from '../core/draft';
import { stopFor } from '../core/power';
import { GAP_REMEDY } from '../core/unread';
import { KINDS, titleOf } from '../objects/kinds';
import { machineNeeds } from '../objects/needs';
import { droppedObjects } from '../objects/removals';

const PATH = ['blade'];
const POWER = [...PATH, 'power'];

/** Plans what the management module stores for a blade. */
export function planBladeSettings(draft: Draft, spec: BladeSpec, blade: Partial<Blade>): DraftStep[] {
  const { bay, boot_order: order = [], name = '', identify: on = false, serial_over_lan: enabled = false } = spec;
  const settings: [field: keyof BladeSpec, observed: Json | undefined, AmmOperation, summary: string][] = [
    [
      'boot_order',
      blade.bootOrder,
      { action: 'blade.boot-order', bay, order },
      `Set the blade's boot order to ${order.join(', ')}`,
    ],
    ['name', blade.name, { action: 'blade.rename', bay, name }, `Name the blade ${name}`],
    ['identify', blade.identify, { action: 'blade.identify', bay, on }, `Turn the identify light ${on ? 'on' : 'off'}`],
    [
      'serial_over_lan',
      readValue(blade.serialOverLan),
      { action: 'blade.serial-over-lan', bay, enabled },
      `${enabled ? 'Enable' : 'Disable'} the blade's Serial over LAN`,
    ],
  ];
  if (spec.power !== undefined) draft.claim("the blade's power", POWER);
  return settings.flatMap(([field, observed, operation, summary]) => {
    const [declared, path] = [spec[field], [...PATH, field]];
    if (declared === undefined) return [];
    draft.claim(`the blade's ${field}`, path);
    if (field === 'serial_over_lan' && blade.serialOverLan && 'obstacle' in blade.serialOverLan) {
      draft.notChecked(path, blade.serialOverLan.obstacle, GAP_REMEDY);
      return [];
    }
    if (isDeepStrictEqual(declared, observed)) return [];
    return draft.amm(operation, {
      target: `bay ${bay}`,
      path,
      summary,
      changes: [draft.changed(path, declared, observed)],
    });
  });
}

const PRUNED_DATA = /^(disk|media):(.+)$/;

/** The first-boot discs that were applied and are no longer declared. */
function droppedDiscs({ declared, owned, identities }: SystemTarget): string[] {
  const kept = entries(declared.partitions).flatMap(([name, it]) => (it.first_boot ? [name, it.renamed_from] : []));
  return entries(owned?.partitions).flatMap(([name, { first_boot }]) => {
    const id = entry(identities, identityKey('partition', name))?.id;
    if (!first_boot || kept.includes(name)) return [];
    // An apply that ends with the blade off records no id for what it made.
    return id === undefined ? `the first-boot disc of ${name}` : firstBootName(id);
  });
}

/** What a second stage is known to do, from the declaration alone: as words for the summary, and as an intent. */
function foresee(target: SystemTarget): { words: string; intent: Intent } {
  const { declared, owned, prune = [] } = target;
  const dropped = droppedObjects(target);
  const deleted = dropped.filter(({ fate }) => fate === 'delete');
  const pooled = (spec: SystemSpec = {}): string[] =>
    entries(spec.storage_pools).flatMap(([, { physical_volumes }]) => physical_volumes);
  const joining = pooled(declared).filter((disk) => !pooled(owned).includes(disk));
  const parts = [
    ...dropped.map(({ kind, name, fate }) => {
      const { noun, holdsData } = KINDS[kind];
      return `${holdsData ? { delete: 'delete', prune: 'delete', retain: 'let go of' }[fate] : 'remove'} ${titleOf(noun, name)}`;
    }),
    ...prune.map((text) => `prune ${text}`),
    ...(joining.length > 0 ? [`erase ${listed(joining)} unless pooled already`] : []),
  ];
  const laterDeletions = [
    ...[...deleted.map(({ name }) => name), ...droppedDiscs(target)].map((name) => ({ name, consented: true })),
    ...prune.flatMap((text) => PRUNED_DATA.exec(text)?.[2] ?? []).map((name) => ({ name, consented: false })),
  ];
  return {
    words: parts.length > 0 ? `, then ${listed(parts)}` : '',
    intent: { laterDeletions, consented: declared.firmware?.commit },
  };
}

/** `settings` are the steps that the management module makes first. */
export function planBladeOff(
  draft: Draft,
  target: SystemTarget,
  { bay, power }: BladeSpec,
  settings: DraftStep[],
): void {
  const { declared, prune = [] } = target;
  const removes = droppedObjects(target).length > 0 || prune.length > 0;
  // Whether something is declared that only a running blade can show.
  const needs = machineNeeds({ ...target, declared: { ...declared, blade: undefined }, owned: {} });
  const inside = needs.length > 1 || declared.guest !== undefined;
  const reason = `The blade in bay ${bay} is off.`;
  if (power === 'running') {
    draft.continues = inside || removes;
    const { words, intent } = draft.continues ? foresee(target) : { words: '', intent: {} };
    const changes = [draft.changed(POWER, power, 'stopped')];
    const summary = `Power on the blade in bay ${bay}${words}`;
    draft.amm(
      { action: 'blade.power-on', bay },
      { target: `bay ${bay}`, path: POWER, summary, changes, after: settings, intent },
    );
    if (draft.continues) draft.findings.push({ kind: 'not-checked', path: [], reason });
  } else if (removes || (inside && power === undefined)) {
    draft.findings.push({ kind: 'not-checked', path: [], reason });
    const message = `${reason} What is on it can be neither read nor changed.`;
    draft.problem('blade-off', POWER, message, 'Declare power: running for the blade, or power it on.');
  } else if (inside) {
    draft.notChecked([], reason, 'What is declared on it is applied once it has power: running.', 'blade-off');
  }
}

export function stopForPowerOff(context: Context): void {
  if (context.declared.blade?.power !== 'stopped') return;
  for (const partition of context.partitions.values()) stopFor(context, partition, 'to power off the blade');
}

export function planPowerOff({ draft, declared, manager }: Context, { bay }: BladeSpec): void {
  const subject = manager ? 'vios' : 'blade';
  const step = draft.amm(
    { action: 'blade.power-off', bay, method: 'ask' },
    {
      target: `bay ${bay}`,
      path: POWER,
      summary: `Shut down ${manager ? 'the VIOS' : 'the operating system'} and power off the blade in bay ${bay}`,
      changes: [draft.changed(POWER, 'stopped', 'running')],
    },
  );
  follow(step, ...draft.steps);
  if (draft.allows('hard-stop', subject)) {
    step.fallback = { device: 'amm', operation: { action: 'blade.power-off', bay, method: 'cut' } };
  }
  if (!manager && !declared.guest) {
    const message = 'With no ivm connection, partitions on this blade cannot be seen or stopped first.';
    draft.warn('not-checked', POWER, message, 'Add ivm if the blade runs a VIOS.');
  }
}
