import { isUp, type MachineTopic } from '../../model/machine';
import type { ManagerOperation, OperationOf } from '../../model/operations';
import type { MachineView } from '../../model/readings';
import { meaningOf, runsSystem, whyNotBooted } from '../../model/reference-codes';
import type { Effect } from './effect';
import { statusOf } from './machine-view';

type Start = OperationOf<ManagerOperation, 'partition.start'>;

function seen({ partition }: Start, view: MachineView): { state: string; code?: string; why: string } {
  const status = statusOf(partition, view);
  const code = status && view.referenceCodes?.[status.id];
  return {
    state: status?.state ?? 'stopped',
    code,
    why: whyNotBooted(partition.name, status?.stateText ?? 'gone', code),
  };
}

/** The id of the partition, if its state alone does not tell what has become of its start. */
export function needsCode({ partition, mustBoot }: Start, view: MachineView): number | undefined {
  const status = statusOf(partition, view);
  return status && (status.state === 'error' || (mustBoot && isUp(status.state))) ? status.id : undefined;
}

/** A partition passes through its firmware on the way to its system, so that state alone is no failure. */
export const START: Effect<Start, MachineView, MachineTopic> = {
  reads: ['partitions'],
  done(operation, view): boolean {
    const { state, code } = seen(operation, view);
    return operation.mustBoot ? runsSystem(state, code) : state === 'running' || state === 'firmware';
  },
  underway: (operation, view) => ['starting', 'firmware', 'running', 'error'].includes(seen(operation, view).state),
  hopeless(operation, view): string | undefined {
    const { state, code, why } = seen(operation, view);
    const hasFailed =
      operation.mustBoot && ['firmware', 'running'].includes(state) && meaningOf(code)?.stage === 'failed';
    return state === 'error' || hasFailed ? `${why} Look at its console.` : undefined;
  },
  lateBecause: (operation, view) => seen(operation, view).why,
};
