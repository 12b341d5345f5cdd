import { isAbsolute, resolve } from 'node:path';
import { Token } from 'cdktf';

/** CDKTF does not count this as a token: a number token that was put into text. */
const NUMBER_IN_TEXT = /-\d\.\d{10,16}e\+2[89]\d/;

/** True for a value that only Terraform can work out. */
export function isToken(value: unknown): boolean {
  if (value === null || value === undefined) return false;
  return Token.isUnresolved(value) || (typeof value === 'string' && NUMBER_IN_TEXT.test(value));
}

/** Terraform reads every string and key of a stack as a template. This keeps all but the tokens plain text. */
export function escaped(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(/([$%])\{(?!TfToken\[)/g, '$1$1{');
  if (typeof value !== 'object' || value === null || isToken(value)) return value;
  if (Array.isArray(value)) return value.map(escaped);
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [escaped(key), escaped(child)]));
}

/** A string within an expression, with nothing in it that Terraform or CDKTF would interpret. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\$%{}]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`)}"`;
}

/** Terraform runs in the stack's folder, while a relative path means the app's, which is where synth runs. */
export function localPath(path: string | undefined): string | undefined {
  const relative = typeof path === 'string' && /^[^~]/.test(path) && !isAbsolute(path) && !isToken(path);
  return relative ? resolve(path) : path;
}
