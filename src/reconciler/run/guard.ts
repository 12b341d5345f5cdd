import { factsOf } from '../../model/actions';
import { BINDING_TOPICS, brokenBinding } from '../../model/bindings';
import type { VolumeRef } from '../../model/devices';
import { identityOf } from '../../model/identity';
import type { Machine, MachineTopic } from '../../model/machine';
import { viosNamedBy } from '../../model/operations';
import type { Step } from '../../model/plan';
import { type MachineView, viewFrom } from '../../model/readings';
import { topicsOfHarms, unplannedHarm } from '../../planner';
import { gapUnder, unlessLunIsNext } from '../effects/machine-view';

/** The last look before a command: are its objects, and its victims, still those of the plan? */
export interface Guard {
  readonly vios?: string;
  readonly topics: readonly MachineTopic[];
  readonly volumes: readonly VolumeRef[];
  /** Another object has taken the place of the step's own. This holds even if the effect seems to be there. */
  stranger(machine: Partial<Machine>): string | undefined;
  refusal(machine: Partial<Machine>): string | undefined;
}

/** Taking someone's new object for the step's own work would let a later plan remove it, with its data. */
function unlessAbsent(
  volume: string | undefined,
  partition: string | undefined,
  view: MachineView,
): string | undefined {
  if (view.partitions?.some(({ name }) => name === partition))
    return `A partition named ${partition} has appeared since the plan was made.`;
  const exists = volume !== undefined && identityOf(view, 'volume', volume);
  return exists ? `A volume named ${volume} has appeared since the plan was made.` : undefined;
}

/** Absent for a step that rests on nothing which can change. */
export function guardOf(step: Step): Guard | undefined {
  const { action, bindings, work } = step;
  const { operation } = work;
  const placed = 'lun' in operation && operation.partition?.id !== undefined ? operation : undefined;
  const newVolume = factsOf(step).makes && 'disk' in operation ? operation.disk : undefined;
  const newPartition = 'profile' in operation ? operation.name : undefined;
  const topics: MachineTopic[] = [
    ...(newPartition ? (['partitions'] as const) : []),
    ...(newVolume ? (['pools'] as const) : []),
    ...bindings.map(({ kind }) => BINDING_TOPICS[kind]),
    ...topicsOfHarms(action),
    ...(placed ? (['scsiHosts'] as const) : []),
  ];
  if (topics.length === 0) return undefined;
  const vios = work.device === 'manager' ? viosNamedBy(work.operation) : undefined;
  return {
    vios,
    topics,
    volumes: bindings.flatMap((binding) => ('identity' in binding && binding.identity.deviceId ? [binding] : [])),
    stranger: (machine) =>
      brokenBinding(bindings, viewFrom(machine, vios), factsOf(step)) ??
      unlessAbsent(newVolume, newPartition, viewFrom(machine, vios)),
    refusal: (machine) =>
      gapUnder(operation, topics, machine) ??
      unplannedHarm(step, machine) ??
      (placed?.partition && placed.lun !== undefined
        ? unlessLunIsNext(placed.partition, placed.lun, viewFrom(machine, vios))
        : undefined),
  };
}
