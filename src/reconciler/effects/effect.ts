import type { ActionFacts } from '../../model/actions';
import type { OperationOf } from '../../model/operations';

/** How to tell, by reading a device, what has become of an operation. */
export interface Effect<Operation, View, Topic = keyof View> {
  /** Read after the command. They include what later steps need in order to name what this one made. */
  readonly reads: readonly Topic[];
  /** Absent, or undefined, where nothing shows the effect: then the device's answer is all there is. */
  done?(operation: Operation, view: View, restarted: boolean): boolean | undefined;
  /** The command has been taken, and its effect is still to come. */
  underway?(operation: Operation, view: View): boolean;
  /** Why waiting longer is of no use. */
  hopeless?(operation: Operation, view: View, restarted: boolean): string | undefined;
  /** What is known of why the effect is not there yet. */
  lateBecause?(operation: Operation, view: View): string | undefined;
  /** Why the command must not be sent. With this, `reads` are read before it too. */
  refusal?(operation: Operation, view: View): string | undefined;
  /** Where this operation takes longer than its action usually does. */
  readonly takes?: ActionFacts['takes'];
  /** What to do about a failure, where planning again would not show it. */
  readonly advice?: string;
}

export type Effects<Operation extends { readonly action: string }, View, Topic = keyof View> = {
  readonly [A in Operation['action']]: Effect<OperationOf<Operation, A>, View, Topic>;
};
