import type { Progress } from '../../model/devices';
import { DeviceError } from '../../model/errors';
import { compareLevels, sameLevel } from '../../model/levels';
import { type Actions, change, check, type DeviceCall, line } from '../commands/device-call';
import { badOutcome, refusal } from '../commands/failures';
import { type Answer, single } from '../commands/query';
import type { Runner } from '../commands/runner';

// updateios shows a preview, and then asks whether to go on. Later levels ask twice. Answering no is the only dry run.

const NOTHING_TO_COMMIT = 19;
const COMMIT = change(['ioscli', 'updateios', '-commit'], {
  slow: true,
  harmless: (status) => status === NOTHING_TO_COMMIT,
});
const install = (path: string): string[] => ['ioscli', 'updateios', '-dev', path, '-install', '-accept'];

/** The fileset of the VIOS's commands. One that is numbered like AIX, from 5 up, says nothing of the VIOS's level. */
const LEVEL = /\b(?:ios\.cli\.rte|ioslevel|VIOS level)\b[^\d\n]*([1-4](?:\.\d+){3})\b/gi;

function expectFiles(answer: Answer, path: string): void {
  const names = answer.lines();
  // Given a file, ls prints its path back.
  if (names.length > 0 && names[0] !== path) return;
  throw new DeviceError('rejected', `${path} on the VIOS is not a folder with files in it. Copy the update there.`);
}

async function runPreview(runner: Runner, command: string): Promise<{ output: string; refused: boolean }> {
  let refused = false;
  const harmless = (): boolean => {
    refused = true;
    return true;
  };
  const output = await runner.change(command, { slow: true, input: 'n\nn\n', harmless });
  return { output, refused };
}

/** `mayWait`: loaded drives may keep the VIOS from a preview, and there will be another once they are empty. */
function preview(path: string, level: string, mayWait = false): DeviceCall {
  const command = line(install(path));
  return {
    commands: [command],
    // No preview's layout is published.
    unverified: true,
    async run(runner: Runner, progress: Progress): Promise<void> {
      let { output, refused } = await runPreview(runner, command);
      const refusedFor = (words: RegExp): boolean => refused && !/^installp/m.test(output) && words.test(output);
      if (refusedFor(/\b(?:un)?committed\b/i)) {
        progress('The VIOS gives no preview until earlier updates are committed, so they are committed now.');
        await COMMIT.run(runner, progress);
        ({ output, refused } = await runPreview(runner, command));
      }
      if (mayWait && refusedFor(/\b(?:optical|media)\b/i)) {
        progress('Warning: the VIOS gives no preview until its optical drives are empty. It is made then.');
        return;
      }
      if (/^FAILURES\s*$/m.test(output)) {
        throw badOutcome(`The preview of the update in ${path} failed, so it is not installed`, output);
      }
      if (refused) throw refusal(runner.address, command, output);
      // An update may bring the levels that it builds on.
      const levels = [...output.matchAll(LEVEL)].map(([, found = '']) => found);
      const highest = levels.sort((a, b) => compareLevels('vios', a, b) ?? 0).at(-1);
      if (highest === undefined) {
        progress(`Warning: the preview passed, but names no VIOS level, so ${path} may hold another than ${level}.`);
      } else if (!sameLevel('vios', highest, level)) {
        const message = `${path} holds level ${highest}, not ${level}. Declare that level, or copy the right update there.`;
        throw new DeviceError('rejected', message);
      }
    },
  };
}

export const UPDATE_ACTIONS: Actions<'vios.check' | 'vios.update'> = {
  'vios.check': ({ path, level, drivesLoaded }) => [
    check(single(line(['ls', path]), (answer) => expectFiles(answer, path))),
    preview(path, level, drivesLoaded),
  ],
  'vios.update': ({ path, level, drivesLoaded }) => [
    ...(drivesLoaded ? [preview(path, level)] : []),
    COMMIT,
    change(install(path), { slow: true, input: 'y\ny\n' }),
  ],
};
