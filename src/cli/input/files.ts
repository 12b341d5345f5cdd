import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { messageOf, UserError } from '../../model/errors';
import { type Fields, isFields } from '../../model/json';

const MIB = 1024 * 1024;
/** Terraform's plans repeat each resource several times, so they get more room than a spec. */
const MAX_FILE_MIB = 256;

const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  ENOSPC: 'the disk is full',
};

export function fileFault(error: unknown): string {
  return FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** Reads in pieces, because a pipe does not tell its size and may never end. */
function readBounded(descriptor: number): Buffer {
  const tooLarge = new Error(`it is larger than the limit of ${MAX_FILE_MIB} MiB`);
  if (fstatSync(descriptor).size > MAX_FILE_MIB * MIB) throw tooLarge;
  const piece = Buffer.allocUnsafe(MIB);
  const pieces: Buffer[] = [];
  let total = 0;
  for (let size = readSync(descriptor, piece); size > 0; size = readSync(descriptor, piece)) {
    total += size;
    if (total > MAX_FILE_MIB * MIB) throw tooLarge;
    pieces.push(Buffer.from(piece.subarray(0, size)));
  }
  return Buffer.concat(pieces);
}

function readBytes(path: string): Buffer {
  if (path === '-') return readBounded(0);
  const descriptor = openSync(path, 'r');
  try {
    return readBounded(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Without a byte-order mark, UTF-16 shows by the zero byte beside a first character that is ASCII. */
function markedEncoding(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) throw new Error('it is saved as UTF-32; save it as UTF-8');
  if (/^(504b0304|1f8b)/.test(start)) {
    throw new Error('it is an archive, not text; for a Terraform plan, pass the output of "terraform show -json FILE"');
  }
  if (/^(fffe|(?!00)..00)/.test(start)) return 'utf-16le';
  return /^(feff|00(?!00))/.test(start) ? 'utf-16be' : 'utf-8';
}

export interface Text {
  /** With LF line ends and no byte-order mark. */
  readonly text: string;
  /** The bytes were not Unicode, and were read as Windows-1252. */
  readonly guessed: boolean;
}

export function decode(bytes: Buffer): Text {
  const encoding = markedEncoding(bytes);
  const tidy = (text: string): string => text.replace(/^\uFEFF+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  try {
    return { text: tidy(new TextDecoder(encoding, { fatal: true }).decode(bytes)), guessed: false };
  } catch {
    if (encoding !== 'utf-8') throw new Error('its UTF-16 is damaged or cut short');
    // Unless it streams, Node 20 decodes this encoding as Latin-1, which lacks the euro sign and curly quotes.
    return { text: tidy(new TextDecoder('windows-1252').decode(bytes, { stream: true })), guessed: true };
  }
}

/** Every file that users hand to the command is read here. `-` is standard input. */
export function readText(path: string): Text {
  try {
    return decode(readBytes(path));
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${fileFault(error)}.`);
  }
}

/** Undefined for anything but a JSON object. The parser's own message is dropped: it quotes text that may be secret. */
export function jsonFields(text: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isFields(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function readJson(path: string): Fields {
  const value = jsonFields(readText(path).text);
  if (!value) throw new UserError(`${path} is not a JSON object. It may be empty, damaged or cut short.`);
  return value;
}
