import { posix } from 'node:path';
import type { Progress } from '../../model/devices';
import { DeviceError } from '../../model/errors';
import { sameLevel } from '../../model/levels';
import type { Image } from '../../model/operations';
import { type DeviceCall, line } from '../commands/device-call';
import type { Runner } from '../commands/runner';
import { fileChecks, measure, verify } from './files';

// Images as files. A VIOS cannot look inside one, so only name, size and checksum can be checked.

/** `source` gives a local file or the bytes themselves. `approve` may refuse what it turns out to be. */
export function uploadImage(
  source: () => string | Buffer,
  path: string,
  approve: (found: { bytes: number; sha256: string }) => void = () => {},
): DeviceCall {
  return {
    commands: [line(['sftp', 'put', path]), ...fileChecks(path, true)],
    unverified: true,
    async run(runner: Runner, progress: Progress): Promise<void> {
      const original = source();
      const expected = await measure(original);
      approve(expected);
      await runner.upload(original, path, progress);
      await verify(runner, path, expected, progress);
    },
  };
}

export function checkImage({ path, level, sha256 }: Image): DeviceCall {
  return {
    commands: fileChecks(path, sha256),
    unverified: true,
    async run(runner: Runner, progress: Progress): Promise<void> {
      if (!sameLevel('system', posix.basename(path), level)) {
        const message = `${path} is not named for level ${level}. Use the image of that level, under the vendor's file name.`;
        throw new DeviceError('rejected', message);
      }
      await verify(runner, path, { sha256 }, progress);
    },
  };
}
