import { type EventEmitter, once } from 'node:events';
import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Readable, type Writable } from 'node:stream';
import type { Progress } from '../../model/devices';
import { DeviceError } from '../../model/errors';
import { lostReply, rejected } from './errors';
import { exchange, neverOpened, type Request, runCommand } from './exchange';
import { fileProblem } from './local-files';
import { shellLine, shellWord } from './quote';

interface Transfer {
  /** `-` for `data`, which only its owner may read on the device. */
  readonly file: string;
  readonly data?: Buffer;
  readonly path: string;
  readonly size: number;
  /** Takes the number of bytes sent so far. */
  readonly report: (bytes: number) => void;
  /** `ssh2` leaves the channel of a refused SFTP open, so a device with one session needs a new connection for the rest. */
  lacksSftp?: boolean;
}

const unreadable = (file: string, error: unknown): DeviceError =>
  new DeviceError('access', `Cannot upload ${file}: ${fileProblem(error)}. Name a readable file.`);

export function prepareTransfer(file: string | Buffer, path: string, progress: Progress): Transfer {
  if (typeof file !== 'string') return { file: '-', data: file, path, size: file.length, report: () => {} };
  let size: number;
  try {
    accessSync(file, constants.R_OK);
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a file');
    size = stats.size;
  } catch (error) {
    throw unreadable(file, error);
  }
  let reported = -1;
  const report = (bytes: number): void => {
    const percent = size === 0 ? 100 : Math.floor((10 * bytes) / size) * 10;
    if (percent > reported) progress(`uploading ${basename(file)}: ${percent}% of ${(size / 2 ** 20).toFixed(1)} MiB`);
    reported = Math.max(reported, percent);
  };
  return { file, path, size, report };
}

const CLOSE_WAIT_MS = 2000;

/** Dropbear refuses the next command while a channel is still closing; other servers never confirm the close. */
function closed(channel: EventEmitter): Promise<unknown> {
  return once(channel, 'close', { signal: AbortSignal.timeout(CLOSE_WAIT_MS) }).catch(() => undefined);
}

// Each way resolves to false where the device lacks it. The clock runs only while no data moves.

function bySftp(request: Request, { file, data, path, report }: Transfer): Promise<boolean> {
  const { connection, address, command } = request;
  return exchange(request, ({ sent, resolve, reject, refused }) => {
    connection.client.sftp((error, sftp) => {
      if (error) return connection.usable && !neverOpened(error) ? resolve(false) : refused(error);
      sent();
      sftp.on('error', refused);
      const step = (bytes: number): void => {
        sent();
        report(bytes);
      };
      const finish = (failure?: Error | null): void => {
        sftp.end();
        if (!failure) closed(sftp).then(() => resolve(true));
        // The device's own refusals have a status number.
        else if ('code' in failure && typeof failure.code === 'number')
          reject(rejected(address, command, failure.message));
        else reject(lostReply(address, command, failure.message));
      };
      if (data) sftp.writeFile(path, data, { mode: 0o600 }, finish);
      else sftp.fastPut(file, path, { step, concurrency: 16 }, finish);
    });
  });
}

function pour(transfer: Transfer, channel: Writable, alive: () => void, done: () => void): void {
  const source = transfer.data ? Readable.from([transfer.data]) : createReadStream(transfer.file);
  let bytes = 0;
  source.on('data', (chunk: Buffer) => {
    alive();
    bytes += chunk.length;
    transfer.report(bytes);
  });
  source.on('end', done).on('error', () => channel.destroy());
  channel.once('close', () => source.destroy());
  source.pipe(channel, { end: false });
}

/** The receiver answers its start, the file's header and the file's data: with a zero byte, or with a message. */
async function byScp(request: Request, transfer: Transfer): Promise<boolean> {
  const command = shellLine(['scp', '-t', transfer.path]);
  let accepted = 0;
  const { stdout, stderr } = await runCommand({ ...request, command }, (channel, alive) => {
    channel.on('data', (reply: Buffer) => {
      // A login script may print before scp starts.
      if (reply.at(-1) !== 0) return void (accepted > 0 && channel.end());
      accepted += 1;
      if (accepted === 1) channel.write(`C0${transfer.data ? 600 : 644} ${transfer.size} ${basename(transfer.path)}\n`);
      else if (accepted === 2) pour(transfer, channel, alive, () => channel.write(Buffer.of(0)));
      else channel.end();
    });
  });
  if (accepted === 1 || accepted === 2) throw rejected(request.address, command, `${stdout}\n${stderr}`);
  return accepted > 0;
}

async function byInput(request: Request, transfer: Transfer): Promise<void> {
  const command = `cat > ${shellWord(transfer.path)}`;
  let whole = false;
  const { stdout, stderr, status } = await runCommand({ ...request, command }, (channel, alive) =>
    pour(transfer, channel, alive, () => {
      whole = true;
      channel.end();
    }),
  );
  if (status === 0 && whole) return;
  throw rejected(request.address, command, `${stdout}${stderr}The device has neither SFTP nor scp.`);
}

export async function upload(request: Request, transfer: Transfer): Promise<void> {
  transfer.lacksSftp ||= !(await bySftp(request, transfer));
  if (transfer.lacksSftp && !(await byScp(request, transfer))) await byInput(request, transfer);
  transfer.report(transfer.size);
}
