import { createHash } from 'node:crypto';
import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import type { Progress } from '../../model/devices';
import { DeviceError, UserError } from '../../model/errors';
import type { Reading } from '../../model/guest';
import type { FileRef } from '../../model/local-files';
import { line } from '../commands/device-call';
import { type Answer, Query, runQueries, single } from '../commands/query';
import type { Runner } from '../commands/runner';
import { fileProblem } from '../ssh/local-files';

// Sizes and checksums of files, here and on the VIOS.

export interface Expected {
  readonly bytes?: number;
  readonly sha256?: string;
  /** Takes the checksum that `cksum` gives, which every VIOS has. */
  readonly crc?: () => Promise<number>;
}

export const listFile = (path: string): string => line(['ls', '-lL', path]);
const digestFile = (path: string): string => line(['openssl', 'dgst', '-sha256', path]);
export const fileChecks = (path: string, hasDigest: unknown): string[] => [
  listFile(path),
  ...(hasDigest ? [digestFile(path)] : []),
];

function parseSize(answer: Answer): number | undefined {
  const [, bytes] = /^-\S+\s+\d+\s+\S+\s+\S+\s+(\d+)\s/.exec(answer.lines()[0] ?? '') ?? [];
  return bytes === undefined ? undefined : Number(bytes);
}

const cannotRun = ({ status, output }: Answer): boolean =>
  status === 126 || status === 127 || /: restricted$/m.test(output);

/** Undefined where the restricted shell has no OpenSSL, or one from before SHA-256. */
function parseDigest(answer: Answer): string | undefined {
  if (cannotRun(answer) || /^unknown option '-sha256'/m.test(answer.output)) return undefined;
  return answer.match(/= ?([0-9a-f]{64})$/, answer.lines().at(-1))[0];
}

const parseCrc = (answer: Answer): number | undefined =>
  cannotRun(answer) ? undefined : Number(answer.match(/^(\d+)\s+\d+\s/, answer.lines().at(-1))[0]);

export async function verify(runner: Runner, path: string, expected: Expected, progress: Progress): Promise<void> {
  const fail = (problem: string): never => {
    throw new DeviceError('rejected', `${path} on ${runner.address} ${problem}. Copy the image there again.`);
  };
  const query = new Query(fileChecks(path, expected.sha256), (answers) => {
    const bytes = parseSize(answers(listFile(path))) ?? fail('is not a file');
    if (bytes === 0) fail('is empty');
    if (bytes !== (expected.bytes ?? bytes)) fail(`has ${bytes} bytes, not ${expected.bytes}`);
    return expected.sha256 && parseDigest(answers(digestFile(path)));
  });
  // A checksum reads the whole file.
  const patient: Runner = { ...runner, read: (commands) => runner.read(commands, { slow: true }) };
  const [sha256] = await runQueries(expected.sha256 ? patient : runner, [query]);
  if (sha256 === expected.sha256?.toLowerCase()) return;
  if (sha256) fail(`has the SHA-256 checksum ${sha256}, not ${expected.sha256}`);
  const [crc] = expected.crc ? await runQueries(patient, [single(line(['cksum', path]), parseCrc)]) : [];
  if (crc === undefined) progress(`The checksum of ${path} was not checked: this VIOS cannot compute SHA-256.`);
  else if (crc !== (await expected.crc?.())) fail('has another checksum (cksum) than its original');
}

export async function checkFiles(runner: Runner, paths: readonly string[]): Promise<void> {
  for (const path of paths) await verify(runner, path, {}, () => {});
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

/** POSIX's, which ends with the length. Node's own CRC-32 is another. */
async function cksum(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<number> {
  const fed = (crc: number, byte: number): number => (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ byte] ?? 0);
  let [crc, length] = [0, 0];
  for await (const chunk of chunks) [crc, length] = [chunk.reduce(fed, crc), length + chunk.length];
  for (; length > 0; length = Math.floor(length / 256)) crc = fed(crc, length % 256);
  return ~crc >>> 0;
}

/** Of a local file, or of bytes in memory. */
export async function measure(source: string | Buffer): Promise<Required<Expected>> {
  const chunks = (): AsyncIterable<Buffer> | Buffer[] =>
    typeof source === 'string' ? createReadStream(source) : [source];
  const hash = createHash('sha256');
  let bytes = 0;
  try {
    for await (const chunk of chunks()) {
      hash.update(chunk);
      bytes += chunk.length;
    }
  } catch (error) {
    throw new UserError(`The image ${source} cannot be read: ${fileProblem(error)}.`);
  }
  return { bytes, sha256: hash.digest('hex'), crc: () => cksum(chunks()) };
}

export function localSize(path: string): Reading<number> {
  try {
    accessSync(path, constants.R_OK);
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size === 0) throw new Error('it is empty');
    return { value: stats.size };
  } catch (error) {
    return { obstacle: `The local file ${path} cannot be used: ${fileProblem(error)}.` };
  }
}

export function remoteSize(path: string): Query<Reading<number>> {
  return single(listFile(path), (answer): Reading<number> => {
    const bytes = answer.status === 0 ? parseSize(answer) : undefined;
    return bytes ? { value: bytes } : { obstacle: `The VIOS has no file ${path}, or it is empty.` };
  });
}

export async function fileSizes(runner: Runner, files: readonly FileRef[]): Promise<Reading<number>[]> {
  const queries = files.map(({ path, local }) => (local ? new Query([], () => localSize(path)) : remoteSize(path)));
  return runQueries(runner, queries);
}
