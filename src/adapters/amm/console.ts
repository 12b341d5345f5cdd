import { Duplex } from 'node:stream';
import { DeviceError } from '../../model/errors';
import { lostReply, notUnderstood } from '../ssh/errors';
import type { Session } from '../ssh/session';
import { answerOf, refusal } from './cli';
import { bladeAt, command, lineOf } from './command';

// Bytes are held as Latin-1 text, which changes none of them.

const ESC = '\x1b';
const CONSOLE_START = `${ESC}[2J`;
const LEAVE = `${ESC}(`;
const RESET_BLADE = `${ESC}R${ESC}r${ESC}R`;

/** A console drops back to the prompt with no message, even in the middle of a line. */
const PROMPT =
  /system(?::[a-z]{1,12}(?:\[\d{1,2}\])?){0,3}> |(?<=[\r\n])system(?::[a-z]{1,12}(?:\[\d{1,2}\])?){0,3}>(?=[\r\n]|$)/;
const PROMPT_SO_FAR = /sys(t(e(m(:[a-z:[\]\d]*)?>?)?)?)?$/;
const LONGEST_PROMPT = 64;
/** How long keys wait when the output ends in what may be the first part of a prompt. */
const HOLD_MS = 300;
const LEAVE_MS = 2000;
const MAX_OPENING_BYTES = 65_536;

const REMEDIES = [
  ['SOL session is already active', 'Use --force to take it over.'],
  ['SOL is not ready', "It needs serial_over_lan on the chassis and in the system's blade, and a switch in I/O bay 1."],
] as const;

/** A blade's console. Keys are forwarded only while the blade, and not the module's command line, would get them. */
class SerialConsole extends Duplex {
  private lastOutput = '';
  private lastKeys = '';
  private holdUntil = 0;
  private forwarding = true;
  private over = false;
  private leaveTimer?: NodeJS.Timeout;

  constructor(
    private readonly terminal: Duplex,
    opening: string,
  ) {
    super({ allowHalfOpen: false });
    terminal.on('data', (chunk: Buffer) => this.receive(chunk.toString('latin1')));
    terminal.on('end', () => this.finish()).on('close', () => this.finish());
    this.receive(opening);
    terminal.resume();
  }

  // The terminal is never paused, or a prompt could wait unseen while keys go out. A serial line is slow enough.
  override _read(): void {}

  override _write(chunk: Buffer, encoding: BufferEncoding, done: () => void): void {
    const wait = this.holdUntil - performance.now();
    if (wait > 0 && this.forwarding) {
      setTimeout(() => this._write(chunk, encoding, done), wait);
      return;
    }
    this.forward(chunk.toString('latin1'));
    done();
  }

  override _final(done: () => void): void {
    this.forward(LEAVE);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.forward(LEAVE);
    this.finish();
    done(error);
  }

  private forward(keys: string): void {
    let safe = '';
    for (const key of keys) {
      if (!this.forwarding) break;
      const recent = (this.lastKeys + key).slice(-RESET_BLADE.length);
      if (recent === RESET_BLADE) continue;
      this.lastKeys = recent;
      safe += key;
      if (recent.endsWith(LEAVE)) {
        this.forwarding = false;
        this.leaveTimer = setTimeout(() => this.finish(), LEAVE_MS);
      }
    }
    if (safe) this.terminal.write(Buffer.from(safe, 'latin1'));
  }

  private receive(text: string): void {
    if (this.over) return;
    const seen = this.lastOutput + text;
    const prompt = PROMPT.exec(seen);
    const shown = prompt ? seen.slice(this.lastOutput.length, prompt.index) : text;
    this.lastOutput = seen.slice(-LONGEST_PROMPT);
    this.holdUntil = PROMPT_SO_FAR.test(this.lastOutput) ? performance.now() + HOLD_MS : 0;
    // A reader may answer the output with keys at once.
    if (prompt) this.forwarding = false;
    if (shown) this.push(Buffer.from(shown, 'latin1'));
    if (prompt) this.finish();
  }

  /** No `exit` is typed: if the blade itself printed the prompt, the blade would get it. */
  private finish(): void {
    if (this.over) return;
    this.over = true;
    this.forwarding = false;
    clearTimeout(this.leaveTimer);
    this.terminal.destroy();
    this.push(null);
  }
}

/** Collects output until `isEnough`, and leaves the terminal paused. */
function readUntil(
  session: Session,
  terminal: Duplex,
  line: string,
  isEnough: (text: string) => boolean,
): Promise<string> {
  const seconds = session.timeouts.command_seconds;
  return new Promise((resolve, reject) => {
    let text = '';
    const stop = (error?: DeviceError): void => {
      clearTimeout(timer);
      terminal.pause().off('data', collect).off('end', closed).off('close', closed);
      if (error) reject(error);
      else resolve(text);
    };
    const giveUp = (reason: string): void =>
      stop(answerOf(text) ? notUnderstood(session.address, line, text) : lostReply(session.address, line, reason));
    const collect = (chunk: Buffer): void => {
      text += chunk.toString('latin1');
      if (isEnough(text)) stop();
      else if (text.length > MAX_OPENING_BYTES) giveUp('it sent only blank lines');
    };
    const closed = (): void => giveUp('it closed the session');
    const timer = setTimeout(() => giveUp(`timed out after ${seconds} s`), seconds * 1000);
    terminal.on('data', collect).on('end', closed).on('close', closed).resume();
  });
}

export async function openConsole(session: Session, bay: number, force: boolean): Promise<Duplex> {
  const line = lineOf(command(bladeAt(bay), 'console', ...(force ? ['-o'] : [])));
  const terminal = await session.terminal();
  try {
    // The module loses what is typed ahead of its first prompt.
    await readUntil(session, terminal, line, (text) => PROMPT.test(`\n${text}`));
    terminal.write(`${line}\r`);
    const afterEcho = (text: string): string => text.slice(text.includes(line) ? text.indexOf(line) + line.length : 0);
    const reply = afterEcho(
      await readUntil(session, terminal, line, (text) => text.includes(CONSOLE_START) || PROMPT.test(afterEcho(text))),
    );
    if (reply.includes(CONSOLE_START)) return new SerialConsole(terminal, reply.slice(reply.indexOf(CONSOLE_START)));
    const error = refusal(session, line, answerOf(reply));
    const [, remedy] = REMEDIES.find(([words]) => reply.includes(words)) ?? [];
    throw remedy ? new DeviceError('rejected', `${error.message}. ${remedy}`) : error;
  } catch (error) {
    terminal.destroy();
    throw error;
  }
}
