import { posix } from 'node:path';
import { awk } from './awk';
import { date } from './date';
import { getopt } from './getopt';
import type { Call, Program } from './host';
import { escapeRegExp, expandClasses, posixRegExp } from './patterns';
import { unescapeText } from './printf';
import { sed } from './sed';
import { eachInput, joinLines, mapLines, splitLines } from './text';

async function grep(call: Call): Promise<number> {
  const { has, all, operands } = getopt(call, 'EFHace:hilpqsvwx');
  const patterns = (has('e') ? all('e') : operands.splice(0, 1)).map((pattern) => {
    let { source } = has('F') ? new RegExp(escapeRegExp(pattern)) : posixRegExp(pattern, has('E'));
    if (has('w')) source = `\\b(?:${source})\\b`;
    return new RegExp(has('x') ? `^(?:${source})$` : source, has('i') ? 'is' : 's');
  });
  let found = false;
  const unreadable = await eachInput(has('s') ? { ...call, err: () => {} } : call, operands, (text, name) => {
    // On AIX, -p takes whole paragraphs.
    const units = has('p') ? text.split(/(?<=\n)\n+/) : splitLines(text);
    const lines = units.filter((line) => patterns.some((pattern) => pattern.test(line)) !== has('v'));
    const prefix = has('H') || (operands.length > 1 && !has('h')) ? `${name}:` : '';
    found ||= lines.length > 0;
    if (has('l')) call.out(lines.length > 0 ? `${name}\n` : '');
    else if (!has('q')) call.out(joinLines((has('c') ? [lines.length] : lines).map((line) => prefix + line)));
  });
  return unreadable && !(found && has('q')) ? 2 : Number(!found);
}

function headOrTail(call: Call): Promise<number> {
  const args = call.args.map((arg) => arg.replace(/^-(\d+)$/, '-n$1'));
  const { get, has, operands } = getopt({ ...call, args }, 'c:n:');
  const count = get('c') ?? get('n') ?? '10';
  return eachInput(call, operands, (text) => {
    const items = has('c') ? [...text] : text.split(/(?<=\n)/);
    const from = count.startsWith('+') ? Number(count) - 1 : Math.max(items.length - Number(count), 0);
    call.out((call.name.endsWith('head') ? items.slice(0, Number(count)) : items.slice(from)).join(''));
  });
}

function cut(call: Call): Promise<number> {
  const { get, has, operands } = getopt(call, 'c:d:f:');
  const delimiter = has('c') ? '' : (get('d') ?? '\t');
  const ranges = (get('c') ?? get('f') ?? '').split(',').map((range) => range.split('-'));
  const wanted = (_field: string, index: number): boolean =>
    ranges.some(([from, to = from]) => index + 1 >= Number(from) && (!to || index < Number(to)));
  return mapLines(call, operands, (lines) =>
    lines.map((line) => (line.includes(delimiter) ? line.split(delimiter).filter(wanted).join(delimiter) : line)),
  );
}

function characters(set = ''): string {
  return unescapeText(expandClasses(set)).replace(/(.)-(.)/gs, (_range, from: string, to: string) => {
    const first = from.charCodeAt(0);
    return String.fromCharCode(...Array.from({ length: to.charCodeAt(0) - first + 1 }, (_, step) => first + step));
  });
}

async function tr(call: Call): Promise<void> {
  const { has, operands } = getopt(call, 'ds');
  const [from, to] = [characters(operands[0]), characters(operands[1])];
  let result = '';
  for (const character of await call.stdin.readAll()) {
    const at = from.indexOf(character);
    if (at >= 0 && has('d')) continue;
    const next = at < 0 ? character : (to[at] ?? to.at(-1) ?? character);
    if (!(has('s') && result.endsWith(next) && (to || from).includes(next))) result += next;
  }
  call.out(result);
}

function wc(call: Call): Promise<number> {
  const { has, operands } = getopt(call, 'clw');
  return eachInput(call, operands, (text, name) => {
    const counts = { l: text.split('\n').length - 1, w: text.match(/\S+/g)?.length ?? 0, c: text.length };
    const asked = Object.entries(counts).filter(([letter]) => has(letter) || !['l', 'w', 'c'].some(has));
    call.out(`${asked.map(([, count]) => count).join(' ')}${name === '-' ? '' : ` ${name}`}\n`);
  });
}

function sort(call: Call): Promise<number> {
  const { has, operands } = getopt(call, 'nru');
  const byNumber = (left: string, right: string): number => Number.parseFloat(left) - Number.parseFloat(right);
  return mapLines(call, operands, (lines) => {
    const sorted = (has('u') ? [...new Set(lines)] : lines).sort(has('n') ? byNumber : undefined);
    return has('r') ? sorted.reverse() : sorted;
  });
}

/** What it passes on says nothing of whether the file was written. */
async function tee(call: Call): Promise<void> {
  const { has, operands } = getopt(call, 'a');
  const { files } = call;
  const text = await call.stdin.readAll();
  call.out(text);
  for (const path of operands.filter((name) => name !== '/dev/null').map(call.resolve)) {
    const before = has('a') && files.kind(path) ? files.read(path).toString('latin1') : '';
    files.write(path, Buffer.from(before + text, 'latin1'));
  }
}

/** The text tools that every host has. They are not device commands, so they are not logged. */
export const FILTERS = new Map(
  Object.entries<Program>({
    awk,
    basename: ({ args, out }) => out(`${posix.basename(args[0] ?? '', args[1])}\n`),
    cat: (call) => eachInput(call, getopt(call, '').operands, (text) => call.out(text)),
    cut,
    date: (call) => date(call),
    dirname: ({ args, out }) => out(`${posix.dirname(args[0] ?? '')}\n`),
    grep,
    head: headOrTail,
    sed,
    sort,
    tail: headOrTail,
    tee,
    tr,
    wc,
  }),
);
