import type { Call } from './host';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\' };

export function unescapeText(text: string): string {
  return text.replace(/\\([0-7]{1,3}|.)/g, (whole, code: string) =>
    /[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? whole),
  );
}

export function printf({ args, out }: Call): void {
  const [format = '', ...values] = args[0] === '--' ? args.slice(1) : args;
  const convert = (_whole: string, flag: string, width: string, type: string): string => {
    if (type === '%') return '%';
    const value = values.shift() ?? '';
    let text = type === 'b' ? unescapeText(value) : value;
    if (type === 'd' || type === 'x') text = Number(value).toString(type === 'x' ? 16 : 10);
    return flag === '-' ? text.padEnd(Number(width)) : text.padStart(Number(width), flag || ' ');
  };
  // The format is used again for as long as it takes arguments and some remain.
  for (let before = Number.POSITIVE_INFINITY; values.length < before; ) {
    before = values.length;
    out(unescapeText(format).replace(/%([-0]?)(\d*)([sbdx%])/g, convert));
    if (values.length === 0) break;
  }
}

/** The echo of AIX's ksh has no -n, and always reads backslashes: `\c` ends its output. */
export function aixEcho(text: string): string {
  const escapes: Record<string, string> = { ...ESCAPES, a: '\x07', b: '\b', f: '\f', v: '\v' };
  return `${text}\n`.replace(/\\(c.*|0[0-7]{0,3}|.)/gs, (whole, code: string) => {
    if (code.startsWith('c')) return '';
    return code.startsWith('0') ? String.fromCharCode(Number.parseInt(code, 8)) : (escapes[code] ?? whole);
  });
}
