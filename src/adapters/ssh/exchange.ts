import { setTimeout as sleep } from 'node:timers/promises';
import type { ClientChannel, ExecOptions } from 'ssh2';
import { DeviceError, messageOf } from '../../model/errors';
import type { Connection } from './connection';
import { commandText, excerpt, lostReply, rejected, unreachable } from './errors';
import type { CommandResult, Stall } from './session';
import { decodeOutput } from './text';

const MAX_OUTPUT_BYTES = 32 * 2 ** 20;
/** A server that allows one session at a time goes on counting the last one for a moment after it has closed. */
const REOPEN_PAUSES_MS = [5, 20, 100, 400];

/** The connection turned out to be gone before anything was sent, so a new one may be tried. */
export class StaleConnection extends DeviceError {
  constructor(address: string, reason: string) {
    super('unreachable', unreachable(address, reason).message);
  }
}

/** The device would not open a channel, so it never saw the request. */
export class NoSession extends StaleConnection {
  constructor(address: string, reason: string) {
    super(address, `it gave no session (${reason}). Check its limit of sessions, which sshd calls MaxSessions`);
  }
}

export class TimedOut extends DeviceError {
  constructor(
    { address, command }: Request,
    readonly seconds: number,
  ) {
    super('lost-reply', lostReply(address, command, `timed out after ${seconds} s`).message);
  }
}

/** `ssh2` gives a reason only with the error for a channel that did not open. */
export const neverOpened = (error: Error): boolean => 'reason' in error;

export interface Request {
  readonly connection: Connection;
  readonly address: string;
  /** For messages. */
  readonly command: string;
  /** To get a channel, and then to get the answer. */
  readonly openSeconds: number;
  readonly answerSeconds: number;
  readonly stall?: Stall;
}

interface Exchange<T> {
  /** From here on the device may act. Called again, it restarts the clock. */
  sent(): void;
  resolve(value: T): void;
  reject(error: Error): void;
  /** For an error that `ssh2` gave when asked for a channel. */
  refused(error: Error): void;
}

/** Runs one request under a clock, and tells a failure before it was sent from one after. */
function attempt<T>(request: Request, start: (exchange: Exchange<T>) => void): Promise<T> {
  const { connection, address, command, openSeconds, answerSeconds } = request;
  return new Promise((resolve, reject) => {
    let isSent = false;
    let isOver = false;
    const finish = (): void => {
      isOver = true;
      clearTimeout(timer);
      stopWatching();
    };
    const fail = (error: Error): void => {
      finish();
      reject(error);
    };
    const lose = (reason: string): void =>
      fail(isSent ? lostReply(address, command, reason) : new StaleConnection(address, reason));
    // The command may still run, and no other may start beside it on this connection.
    const expireIn = (seconds: number, error: () => DeviceError): NodeJS.Timeout =>
      setTimeout(() => {
        fail(error());
        connection.destroy();
      }, seconds * 1000);
    let timer = expireIn(openSeconds, () => unreachable(address, `timed out, with no answer in ${openSeconds} s`));
    const stopWatching = connection.onLoss((cause) => lose(excerpt(cause.message, 200)));

    const refused = (error: Error): void => {
      if (isOver) return;
      // A refusal and a channel that closed with the request under way look alike.
      if (isSent || !connection.usable) {
        lose(excerpt(error.message, 200));
        connection.destroy();
      } else fail(new NoSession(address, excerpt(error.message, 200)));
    };
    try {
      start({
        sent(): void {
          if (isOver) return;
          isSent = true;
          clearTimeout(timer);
          timer = expireIn(answerSeconds, () => new TimedOut(request, answerSeconds));
        },
        resolve(value: T): void {
          finish();
          resolve(value);
        },
        reject: fail,
        refused,
      });
    } catch (error) {
      lose(messageOf(error));
      connection.destroy();
    }
  });
}

/** Runs one request, and asks again for a channel that never opened. */
export async function exchange<T>(request: Request, start: (exchange: Exchange<T>) => void): Promise<T> {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt(request, start);
    } catch (error) {
      if (!(error instanceof NoSession)) throw error;
      if (tries === REOPEN_PAUSES_MS.length) {
        request.connection.close();
        throw error;
      }
      await sleep(REOPEN_PAUSES_MS[tries]);
    }
  }
}

/** `ssh2` reads `env` once the channel is open, just before it writes the command. It gives no other sign of that. */
function whenSending(sent: () => void): ExecOptions {
  return {
    get env(): undefined {
      sent();
      return undefined;
    },
  };
}

/** Enough for a stall's words, should they come in two pieces. */
const STALL_WINDOW = 256;

function watchForStall(channel: ClientChannel, stall: Stall, giveUp: (error: Error) => void): void {
  let tail = '';
  const look = (chunk: Buffer): void => {
    const text = tail + chunk.toString('latin1');
    tail = text.slice(-STALL_WINDOW);
    const found = stall.pattern.exec(text);
    if (!found) return;
    const timer = setTimeout(() => giveUp(stall.error(found)), stall.seconds * 1000).unref();
    channel.off('data', look).once('close', () => clearTimeout(timer));
  };
  channel.on('data', look);
}

/** Talks to a running command. `alive` restarts the clock. */
type Feed = (channel: ClientChannel, alive: () => void) => void;

export function runCommand(request: Request, feed: Feed, program = request.command): Promise<CommandResult> {
  const { connection, address, command } = request;
  return exchange(request, ({ sent, resolve, reject, refused }) => {
    connection.client.exec(program, whenSending(sent), (error, channel) => {
      if (error) return refused(error);
      const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
      let size = 0;
      const collect = (chunks: Buffer[], chunk: Buffer): void => {
        size += chunk.length;
        if (size <= MAX_OUTPUT_BYTES) return void chunks.push(chunk);
        const limit = `${MAX_OUTPUT_BYTES / 2 ** 20} MiB`;
        reject(new DeviceError('not-understood', `${address} answered ${commandText(command)} with over ${limit}.`));
        connection.destroy();
      };
      channel.on('data', (chunk: Buffer) => collect(output.stdout, chunk)).on('error', refused);
      channel.stderr.on('data', (chunk: Buffer) => collect(output.stderr, chunk));
      if (request.stall) {
        watchForStall(channel, request.stall, (error) => {
          reject(error);
          connection.destroy();
        });
      }

      const stderrEnded = new Promise((ended) => channel.stderr.once('end', ended));
      channel.once('close', async (status?: number | null, signal?: string) => {
        await stderrEnded;
        // What a killed command wrote is only part of its answer.
        if (signal) return reject(lostReply(address, command, `it was ended by ${excerpt(signal, 20)}`));
        resolve({
          stdout: decodeOutput(Buffer.concat(output.stdout)),
          stderr: decodeOutput(Buffer.concat(output.stderr)),
          ...(typeof status === 'number' && { status }),
        });
      });
      feed(channel, sent);
    });
  });
}

/** Opens a terminal that runs `command`, or else the login shell. */
export function openTerminal(request: Request, command: string | undefined): Promise<ClientChannel> {
  const { connection, address } = request;
  const pty = { term: 'vt100', cols: 80, rows: 24 };
  return exchange(request, ({ resolve, reject, refused }) => {
    const opened = (error: Error | undefined, channel: ClientChannel): void => {
      if (error) {
        if (neverOpened(error)) refused(error);
        else reject(rejected(address, request.command, error.message));
        return;
      }
      // Sockets do not hold the process; an open terminal must.
      const hold = setInterval(() => {}, 2 ** 30);
      const stopWatching = connection.onLoss(() => clearInterval(hold));
      channel.once('close', () => {
        clearInterval(hold);
        stopWatching();
      });
      channel.on('error', () => channel.destroy());
      channel.stderr.resume();
      resolve(channel);
    };
    if (command === undefined) connection.client.shell(pty, opened);
    else connection.client.exec(command, { pty }, opened);
  });
}
