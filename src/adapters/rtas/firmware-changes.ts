import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Progress } from '../../model/devices';
import { DeviceError, messageOf, UserError } from '../../model/errors';
import type { GuestFirmware } from '../../model/guest';
import { parseLevel, sameLevel } from '../../model/levels';
import type { FirmwareOperation, Image } from '../../model/operations';
import { shellLine } from '../ssh/quote';
import type { Session } from '../ssh/session';
import type { Change } from './change';
import { baseName } from './files';
import { KEXEC, kexecObstacle } from './kexec';
import { attempt, causeOf } from './obstacles';
import { hasOldTools, TOOLS_AGE } from './old-tools';
import { type Answers, ask, type Line, type Outcome, run } from './shell';

const asRoot =
  (...words: string[]): Line =>
  (sudo) =>
    sudo + shellLine(words);

const checksumLine = (path: string): Line => asRoot('sha256sum', path);

async function checkChecksum(session: Session, path: string, expected: string, remedy: string): Promise<void> {
  const { status, output, failure } = await run(session, checksumLine(path));
  // A backslash leads when the file's name needed escaping.
  const actual = /^\\?([0-9a-f]{64}) /.exec(output)?.[1];
  if (status !== 0 || !actual) throw failure();
  if (actual === expected.toLowerCase()) return;
  throw new DeviceError('rejected', `${path} on ${session.address} has SHA-256 ${actual}, not ${expected}. ${remedy}`);
}

async function localChecksum(file: string): Promise<string> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(file)) hash.update(chunk);
  } catch (error) {
    throw new UserError(`The firmware image ${file} cannot be read: ${messageOf(error)}`);
  }
  return hash.digest('hex');
}

function upload(file: string, path: string): Change {
  return {
    preface: `# upload the image to ${shellLine([path])}`,
    lines: [checksumLine(path)],
    async execute(session: Session, progress: Progress): Promise<void> {
      const checksum = await localChecksum(file);
      await session.upload(file, path, progress);
      await checkChecksum(session, path, checksum, 'The upload did not arrive whole: check for a full file system.');
    },
  };
}

/** What is wrong with an image that firmware accepts, if anything. */
function objection(validation: string, image: Image, mayOverwritePermanent: boolean): string | undefined {
  const projected = /^New T Image: *(\S*)/m.exec(validation)?.[1] ?? '';
  // Old firmware projects nothing. Then the file's name is all there is to go by.
  const level = [projected, baseName(image.path)].find((text) => parseLevel('system', text));
  if (!level) return `gives no level, in firmware's validation or in its name. Put ${image.level} in its name.`;
  if (!sameLevel('system', level, image.level)) {
    return `holds level ${level}, not the declared ${image.level}. Correct the level or the image.`;
  }
  if (!mayOverwritePermanent && /will be committed to\s+Permanent side/.test(validation)) {
    return 'would overwrite the permanent side, which cannot be undone. Allow "irreversible", or set commit.';
  }
  return undefined;
}

const validationLine = (image: Image): Line => asRoot('update_flash', '-v', '-f', image.path);

async function validate(session: Session, image: Image, mayOverwritePermanent: boolean): Promise<void> {
  const { status, output, failure } = await run(session, validationLine(image));
  if (status !== 0 || !/^info: /m.test(output)) throw failure();
  const wrong = objection(output, image, mayOverwritePermanent);
  if (wrong) throw new DeviceError('rejected', `The image ${image.path} on ${session.address} ${wrong}`);
}

function refuseKexec(session: Session, answers: Answers): void {
  const reading = attempt(() => kexecObstacle(answers));
  const obstacle =
    'obstacle' in reading ? reading.obstacle : reading.value && `${reading.value.cause} ${reading.value.remedy}`;
  if (obstacle) throw new DeviceError('rejected', `${session.address}: ${obstacle}`);
}

function check(image: Image, mayOverwritePermanent: boolean): Change {
  const presence = asRoot('ls', image.path);
  return {
    lines: [presence, ...(image.sha256 ? [checksumLine(image.path)] : []), validationLine(image)],
    async execute(session: Session): Promise<void> {
      const listed = await run(session, presence);
      const missing = 'The firmware image is not there. Copy it to the guest, or correct its path.';
      if (listed.status !== 0) throw listed.failure(causeOf(listed.output)?.meaning ?? missing);
      // Firmware validates only the first 4096 bytes, so only a checksum finds an image that was cut short.
      if (image.sha256) await checkChecksum(session, image.path, image.sha256, 'Copy the image again.');
      await validate(session, image, mayOverwritePermanent);
      refuseKexec(session, await ask(session, [KEXEC]));
    },
  };
}

function judgeFlash({ output, failure }: Outcome): void {
  if (!output.includes('Flash image ready')) throw failure();
  if (!/^update_flash: /m.test(output)) return;
  throw failure('The image is staged but the machine did not reboot. Its next reboot flashes it; a halt drops it.');
}

const isLostReply = (error: unknown): error is DeviceError =>
  error instanceof DeviceError && error.kind === 'lost-reply';

/** Old tools have no -n to guard the permanent side, so there a validation just before the flash does it. */
function flash(image: Image, mayOverwritePermanent: boolean, oldTools = false): Change {
  const flashLine = (old: boolean): Line =>
    asRoot('update_flash', ...(mayOverwritePermanent || old ? [] : ['-n']), '-f', image.path);
  const validates = (old: boolean): boolean => old && !mayOverwritePermanent;

  async function prepare(session: Session): Promise<Line> {
    const answers = await ask(session, [KEXEC, TOOLS_AGE]);
    refuseKexec(session, answers);
    if (validates(hasOldTools(answers))) await validate(session, image, mayOverwritePermanent);
    return flashLine(hasOldTools(answers));
  }

  return {
    lines: [...(validates(oldTools) ? [validationLine(image)] : []), flashLine(oldTools)],
    async execute(session: Session): Promise<void> {
      const line = await prepare(session).catch((error: unknown) => {
        // No reboot is to be waited for.
        throw isLostReply(error) ? new DeviceError('unreachable', `${error.message} Nothing was flashed.`) : error;
      });
      try {
        judgeFlash(await run(session, line, { changes: true }));
      } catch (error) {
        // The reboot can close the channel before the answer is sent.
        if (!isLostReply(error)) throw error;
      }
    },
  };
}

function manage(flag: '-c' | '-r', success: string): Change {
  const line = asRoot('update_flash', flag);
  return {
    lines: [line],
    async execute(session: Session): Promise<void> {
      const options = { changes: true, timeoutSeconds: session.timeouts.restart_seconds };
      const { status, output, failure } = await run(session, line, options);
      // It exits 8 when it succeeds as well as when it fails.
      if (!output.includes(success) || (status !== 0 && status !== 8)) throw failure();
    },
  };
}

export function changeFirmware(operation: FirmwareOperation, view: GuestFirmware | undefined): Change {
  switch (operation.action) {
    case 'firmware.upload':
      return upload(operation.file, operation.path);
    case 'firmware.check':
      return check(operation.image, operation.mayOverwritePermanent);
    case 'firmware.flash':
      return flash(operation.image, operation.mayOverwritePermanent, view?.oldTools);
    case 'firmware.commit':
      return manage('-c', 'success: Committed');
    case 'firmware.reject':
      return manage('-r', 'success: Rejected');
  }
}
