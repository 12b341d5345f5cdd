import { fromBytes } from './input';
import { judging } from './judge';
import type { Machine } from './machine/state';
import { Disconnected } from './refusal';
import type { Device, Session } from './session';

/** The same session, with each changing command shown to the judges of the machines that it can reach. */
export function judgedSession(session: Session, machines: Machine[], outside: boolean): Session {
  return {
    ...session,
    dispatch: (command, changes, run) =>
      session.dispatch(command, changes, () =>
        changes ? judging(machines, { outside, command: fromBytes(command) }, run) : run(),
      ),
  };
}

/** A device as its SSH clients meet it. */
export function overseen(device: Device, machines: () => Machine[]): Device {
  return {
    ...device,
    serve(line, streams, session) {
      const dispatch: Session['dispatch'] = (command, changes, run) =>
        session.dispatch(command, changes, () => {
          // It may have gone down while the command waited.
          if (!device.answers()) throw new Disconnected();
          return run();
        });
      return device.serve(line, streams, judgedSession({ ...session, dispatch }, machines(), false));
    },
  };
}
