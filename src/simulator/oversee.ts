import { fromBytes } from './input';
import type { Journal } from './journal';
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

/** What a device needs of the lab around it. */
export interface Surroundings {
  machines(): Machine[];
  journal: Journal;
}

/** A device as its SSH clients meet it. */
export function overseen(device: Device, { machines, journal }: Surroundings): Device {
  const needDevice = (): void => {
    if (!device.answers()) throw new Disconnected();
  };
  return {
    ...device,
    async serve(line, streams, channel) {
      let [closed, logged, usedHome] = [false, false, false];
      channel.untilClosed().catch(() => {
        closed = true;
      });
      const hungUp = (): boolean => !device.answers() || (closed && !journal.outlivesConnection());
      const session: Session = {
        ...channel,
        hungUp,
        usesHome() {
          usedHome = true;
        },
        async dispatch(command, changes, run) {
          needDevice();
          logged = true;
          return channel.dispatch(command, changes, () => {
            // It may have gone down while the command waited.
            needDevice();
            return run();
          });
        },
      };
      const status = await device.serve(line, streams, judgedSession(session, machines(), false));
      if (usedHome && !logged) await journal.delay();
      return status;
    },
  };
}
