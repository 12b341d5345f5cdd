import type { Action } from '../../../model/actions';
import type { ManagementModule } from '../../../model/enclosure';
import type { Hazard, HazardKind, Victim } from '../../../model/hazards';
import { listed } from '../../../model/lists';
import type { FirmwareSides, MachineTopic } from '../../../model/machine';
import type { OperationOf, PartitionRef } from '../../../model/operations';
import type { Work } from '../../../model/plan';
import type { MachineView } from '../../../model/readings';
import type { Intent } from '../draft';

// What a row of the table of harms is given, and what it answers with. `../impact.ts` has the terms.

export interface Harm extends Omit<Hazard, 'allowed'> {
  readonly consented?: boolean;
}

export interface Powered extends Victim {
  readonly vlans: readonly number[];
}

export interface Scene {
  /** As it was read. */
  readonly view: MachineView;
  readonly target: string;
  readonly intent: Intent;
  readonly allow: readonly string[];
  /** Power is cut if the shutdown that was asked for takes too long. */
  readonly cutsIfLate?: boolean;
  /** Nothing that runs on the blade can be seen. */
  readonly isBlind?: boolean;
  readonly hasManager: boolean;
  readonly firmware?: FirmwareSides;
  readonly modules?: readonly ManagementModule[];
  /** The partitions that were powered when the machine was read. */
  running(): Powered[];
  /** Those that may be powered when the step runs. */
  powered(): Powered[];
  /** The slots of a bridge's trunks when the step runs. */
  slots(bridge: string): readonly number[];
}

interface Row<Operation> {
  /** The topics that can change its harms between the plan and the step. */
  readonly dependOn?: readonly MachineTopic[];
  harms(operation: Operation, scene: Scene): Harm[];
}

export type RowFor<A extends Action> = Row<OperationOf<Work['operation'], A>>;

/** Some rows of the table. */
export type Rows = { readonly [A in Action]?: RowFor<A> };

export const harm = (
  kind: HazardKind,
  subject: string,
  victims: readonly Victim[],
  message: string,
  consented?: boolean,
): Harm => ({
  kind,
  subject,
  victims: victims.map(({ name, id, formerName }) => ({ name, id, formerName })),
  message,
  consented,
});
export const dataLoss = (name: string, message: string, consented?: boolean): Harm =>
  harm('data-loss', name, [{ name }], message, consented);
export const when = (condition: unknown, made: Harm): Harm[] => (condition ? [made] : []);
export const names = (victims: readonly Victim[]): string => listed(victims.map(({ name }) => name));

export function formerNameOf({ partitions }: MachineView, { id, name }: PartitionRef): string | undefined {
  return partitions?.find((status) => status.id === id && status.name !== name)?.name;
}
