import { constants } from 'node:os';
import { tell } from './output';

/** Aborts at the first Ctrl-C, SIGTERM or hang-up, which `notice` answers. A second one quits at once. */
export function interruption(notice: string): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      // A terminal that closes can send its hang-up twice, and nobody is there to mean it.
      if (controller.signal.aborted && name !== 'SIGHUP') process.exit(128 + constants.signals[name]);
      tell(notice);
      controller.abort();
    });
  }
  return controller.signal;
}
