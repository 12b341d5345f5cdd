import { closeSync, openSync, readSync } from 'node:fs';
import { DeviceError, UserError } from '../../model/errors';
import { firstBootName } from '../../model/first-boot';
import type { OperationOf, ViosChange } from '../../model/operations';
import { type Actions, change, type DeviceCall, line } from '../commands/device-call';
import { badOutcome } from '../commands/failures';
import { runQueries } from '../commands/query';
import type { Runner } from '../commands/runner';
import { firstBootDisc } from '../discs/first-boot';
import { type Expected, fileChecks, listFile, localSize, remoteSize, verify } from './files';
import { uploadImage } from './images';

// What puts an operating system on a partition. It needs the VIOS's own shell, for its files and for root.

/** How files begin that hold an image, and are not one. */
const WRAPPERS = { '514649fb': 'qcow2', '1f8b08': 'gzip', fd377a585a: 'xz', '28b52ffd': 'zstd', '4b444d56': 'VMDK' };

function checkLocalImage(file: string): void {
  const size = localSize(file);
  if ('obstacle' in size) throw new UserError(`${size.obstacle} Name a readable file.`);
  const [head, handle] = [Buffer.alloc(8), openSync(file, 'r')];
  try {
    readSync(handle, head);
  } finally {
    closeSync(handle);
  }
  const [, format] = Object.entries(WRAPPERS).find(([start]) => head.toString('hex').startsWith(start)) ?? [];
  if (format) throw new UserError(`${file} is a ${format} file. Unpack it, or run "qemu-img convert -O raw".`);
}

function upload({ file, path, bytes, sha256 }: OperationOf<ViosChange, 'file.upload'>): DeviceCall {
  const refuse = (problem: string): never => {
    throw new DeviceError('rejected', `${file} ${problem}, so it was not uploaded.`);
  };
  const call = uploadImage(
    () => file,
    path,
    (found) => {
      if (found.bytes !== bytes) refuse(`has ${found.bytes} bytes, not the ${bytes} that the plan saw`);
      if (sha256 && found.sha256 !== sha256.toLowerCase())
        refuse(`has the SHA-256 checksum ${found.sha256}, not ${sha256}`);
    },
  );
  return { ...call, checkLocal: () => checkLocalImage(file) };
}

const checkFile = (path: string, expected: Expected): DeviceCall => ({
  commands: fileChecks(path, expected.sha256),
  needs: [path],
  run: (runner, progress) => verify(runner, path, expected, progress),
});

const checkGone = (path: string): DeviceCall => ({
  commands: [listFile(path)],
  async run(runner: Runner): Promise<void> {
    const [size] = await runQueries(runner, [remoteSize(path)]);
    if (size && 'value' in size) throw new DeviceError('rejected', `${path} is still there on ${runner.address}.`);
  },
});

const ROOT_SHELL = 'ioscli oem_setup_env';
const STATUS = 'LPFcopied';

/**
 * Not cplv: AIX keeps a volume's control block where a partition has its partition table, and nothing says that cplv
 * copies it. A raw device takes only whole sectors, which a file need not have.
 */
function dd(from: string, to: string, isRaw: boolean): DeviceCall {
  const target = `/dev/${isRaw ? 'r' : ''}${to}`;
  const copy = line(['dd', `if=${from}`, `of=${target}`, 'bs=1024k']);
  // Root's dd would make a plain file of a device that has gone, and fill the VIOS's root file system.
  const input = `${line(['test', isRaw ? '-c' : '-b', target])} && ${copy}; echo ${STATUS} $?\nexit\n`;
  return {
    commands: [ROOT_SHELL, copy],
    unverified: isRaw,
    async run(runner: Runner): Promise<void> {
      // The comment is for the audit log, which keeps no input. The root shell's own status says nothing of dd's.
      const output = await runner.change(`${ROOT_SHELL} # ${copy}`, { input, slow: true });
      const [read, written] = ['in', 'out'].map((way) => new RegExp(`(\\d+\\+\\d+) records ${way}`).exec(output)?.[1]);
      const isWhole = new RegExp(`${STATUS} 0$`, 'm').test(output) && read && read !== '0+0' && read === written;
      if (!isWhole) throw badOutcome(`The copy into ${to} on ${runner.address} did not finish`, output);
    },
  };
}

const addImage = (media: string, file: string): DeviceCall =>
  change(['ioscli', 'mkvopt', '-name', media, '-file', file, '-ro'], { slow: true });

export const PROVISIONING_ACTIONS: Actions<'file' | 'first-boot' | 'disk.copy' | 'media.add'> = {
  'file.upload': (operation) => [upload(operation)],
  'file.remove': ({ path }) => [change(['rm', '-f', path]), checkGone(path)],
  'media.add': ({ media, file, sha256, uploaded }) => [
    ...(sha256 ? [checkFile(file, { sha256 })] : []),
    { ...addImage(media, file), needs: uploaded ? [] : [file] },
  ],
  'disk.copy': ({ disk, source }) =>
    'volume' in source
      ? [dd(`/dev/r${source.volume}`, disk, true)]
      : [...(source.uploaded ? [] : [checkFile(source.path, source)]), dd(source.path, disk, false)],

  'first-boot.upload': (disc) => [
    { ...uploadImage(() => firstBootDisc(disc), disc.path), checkLocal: () => void firstBootDisc(disc) },
  ],
  'first-boot.add': ({ partition, path }, lookup) => [addImage(firstBootName(lookup.id(partition)), path)],
  'first-boot.drive': ({ partition }, lookup) => {
    const device = firstBootName(lookup.id(partition));
    return [change(['ioscli', 'mkvdev', '-fbo', '-vadapter', lookup.vhost(partition), '-dev', device])];
  },
  'first-boot.load': ({ partition }, lookup) => {
    const name = firstBootName(lookup.id(partition));
    return [change(['ioscli', 'loadopt', '-disk', name, '-vtd', name])];
  },
};
