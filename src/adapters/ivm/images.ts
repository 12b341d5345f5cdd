import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import type { Progress } from '../../model/devices';
import { DeviceError, messageOf, UserError } from '../../model/errors';
import { sameLevel } from '../../model/levels';
import type { Image } from '../../model/operations';
import { type DeviceCall, line } from '../commands/device-call';
import { type Answer, Query, runQueries } from '../commands/query';
import type { Runner } from '../commands/runner';

// Firmware images as files. A VIOS cannot look inside one, so only name, size and checksum can be checked.

interface Expected {
  readonly bytes?: number;
  readonly sha256?: string;
}

const listFile = (path: string): string => line(['ls', '-lL', path]);
const digestFile = (path: string): string => line(['openssl', 'dgst', '-sha256', path]);
const checks = (path: string, { sha256 }: Expected): string[] => [
  listFile(path),
  ...(sha256 ? [digestFile(path)] : []),
];

function parseSize(answer: Answer): number | undefined {
  const [, bytes] = /^-\S+\s+\d+\s+\S+\s+\S+\s+(\d+)\s/.exec(answer.lines()[0] ?? '') ?? [];
  return bytes === undefined ? undefined : Number(bytes);
}

/** Undefined where the restricted shell has no OpenSSL, or one from before SHA-256. */
function parseDigest(answer: Answer): string | undefined {
  const cannotRun = answer.status === 126 || answer.status === 127;
  if (cannotRun || /^unknown option '-sha256'|: restricted$/m.test(answer.output)) return undefined;
  return answer.match(/= ?([0-9a-f]{64})$/, answer.lines().at(-1))[0];
}

async function verify(runner: Runner, path: string, expected: Expected, progress: Progress): Promise<void> {
  const fail = (problem: string): never => {
    throw new DeviceError('rejected', `${path} on ${runner.address} ${problem}. Copy the image there again.`);
  };
  const query = new Query(checks(path, expected), (answers) => {
    const bytes = parseSize(answers(listFile(path))) ?? fail('is not a file');
    if (bytes === 0) fail('is empty');
    if (bytes !== (expected.bytes ?? bytes)) fail(`has ${bytes} bytes, not ${expected.bytes}`);
    if (!expected.sha256) return;
    const sha256 = parseDigest(answers(digestFile(path)));
    if (sha256 === undefined) progress(`The checksum of ${path} was not checked: this VIOS cannot compute SHA-256.`);
    else if (sha256 !== expected.sha256.toLowerCase())
      fail(`has the SHA-256 checksum ${sha256}, not ${expected.sha256}`);
  });
  await runQueries(runner, [query]);
}

export async function checkFiles(runner: Runner, paths: readonly string[]): Promise<void> {
  for (const path of paths) await verify(runner, path, {}, () => {});
}

async function measure(file: string): Promise<Expected> {
  const hash = createHash('sha256');
  const stream = createReadStream(file);
  try {
    for await (const chunk of stream) hash.update(chunk);
  } catch (error) {
    throw new UserError(`The image ${file} cannot be read: ${messageOf(error)}`);
  }
  return { bytes: stream.bytesRead, sha256: hash.digest('hex') };
}

export function uploadImage(file: string, path: string): DeviceCall {
  return {
    commands: [line(['sftp', 'put', path]), listFile(path), digestFile(path)],
    unverified: true,
    async run(runner: Runner, progress: Progress): Promise<void> {
      const expected = await measure(file);
      await runner.upload(file, path, progress);
      await verify(runner, path, expected, progress);
    },
  };
}

export function checkImage({ path, level, sha256 }: Image): DeviceCall {
  return {
    commands: checks(path, { sha256 }),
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
