import { isUtf8 } from 'node:buffer';

/** UTF-8 where a line is valid UTF-8, and otherwise Latin-1, which old AIX locales write and which loses no byte. */
export function decodeOutput(bytes: Buffer): string {
  const text = isUtf8(bytes) ? bytes.toString('utf8') : bytes.toString('latin1').replace(/[^\n]+/g, decodeLine);
  // A terminal adds a CR of its own to a CRLF.
  return text.replace(/\r\r?\n/g, '\n');
}

function decodeLine(latin1: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : latin1;
}

/** A text file as any editor saves it: with or without a byte-order mark, in UTF-16, with any line ends. */
export function decodeFile(bytes: Buffer): string {
  const [first, second] = bytes;
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return tidy(whole.toString('utf16le'));
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return tidy(Buffer.from(whole).swap16().toString('utf16le'));
  }
  return tidy(bytes.toString('utf8'));
}

export function tidy(text: string): string {
  return text.replaceAll('\uFEFF', '').replace(/\r\n?/g, '\n');
}
