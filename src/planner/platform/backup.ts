import { compareLevels } from '../../model/levels';
import type { Machine } from '../../model/machine';
import type { Observation } from '../../model/plan';
import { soleVios, viewFrom } from '../../model/readings';
import { type Draft, type DraftStep, follow } from '../core/draft';

/** The first level that can back up its devices. */
const SINCE = '2.1.2.0';

/**
 * Puts a backup of the VIOS's devices before a sequence that has an outage or changes a bridge. It is added last, so
 * that it has no bearing on the order of the rest.
 */
export function withDeviceBackup(
  draft: Draft,
  steps: readonly DraftStep[],
  machine: Partial<Machine>,
  { record }: Observation,
): DraftStep[] {
  const vios = soleVios(machine);
  const { viosLevel } = viewFrom(machine, vios);
  const first = steps.find(({ facts }) => facts.afterBackup);
  const hasTool = viosLevel !== undefined && (compareLevels('vios', viosLevel, SINCE) ?? -1) >= 0;
  // A run that left a bridge down made its backup while the bridge stood, and a new one would replace that.
  const isHalfChanged = record?.debts.some(({ debt }) => debt.kind === 'bridge');
  if (vios === undefined || !first || !hasTool || isHalfChanged) return [...steps];
  const backup = draft.manager(
    { action: 'vios.backup-devices', vios },
    { target: vios, path: first.path, summary: 'Back up the devices and mappings of the VIOS' },
  );
  for (const step of steps) if (step.facts.afterBackup || step.path[0] === 'sea_bridges') follow(step, backup);
  return [backup, ...steps];
}
