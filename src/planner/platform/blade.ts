import { isDeepStrictEqual } from 'node:util';
import type { Blade } from '../../model/enclosure';
import { readValue } from '../../model/guest';
import type { AmmOperation } from '../../model/operations';
import type { Json } from '../../model/plan';
import type { BladeSpec } from '../../model/spec/system';
import type { Context } from '../core/context';
import { type Draft, type DraftStep, follow } from '../core/draft';
import { stopFor } from '../core/power';
import { GAP_REMEDY } from './gaps';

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

/** `inside`: something is declared that only a running blade can show. `removes`: something there is to be removed. */
export function planBladeOff(
  draft: Draft,
  spec: BladeSpec,
  settings: DraftStep[],
  inside: boolean,
  removes: boolean,
): void {
  const { bay, power } = spec;
  const reason = `The blade in bay ${bay} is off.`;
  if (power === 'running') {
    const changes = [draft.changed(POWER, power, 'stopped')];
    const summary = `Power on the blade in bay ${bay}`;
    draft.amm(
      { action: 'blade.power-on', bay },
      { target: `bay ${bay}`, path: POWER, summary, changes, after: settings },
    );
    draft.continues = inside || removes;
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
    draft.hazard(step, 'hard-stop', subject, 'If the blade has not shut down in time, its power is cut.');
  }
  if (!manager && !declared.guest) {
    const message = 'With no ivm connection, partitions on this blade cannot be seen or stopped first.';
    draft.warn('not-checked', POWER, message, 'Add ivm if the blade runs a VIOS.');
  }
}
