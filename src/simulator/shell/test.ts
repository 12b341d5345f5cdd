import { Refusal } from '../refusal';
import type { Call } from './host';

const COMPARISONS = new Map<string, (left: string, right: string) => boolean>([
  ['=', (left, right) => left === right],
  ['!=', (left, right) => left !== right],
  ['-eq', (left, right) => Number(left) === Number(right)],
  ['-ne', (left, right) => Number(left) !== Number(right)],
  ['-lt', (left, right) => Number(left) < Number(right)],
  ['-le', (left, right) => Number(left) <= Number(right)],
  ['-gt', (left, right) => Number(left) > Number(right)],
  ['-ge', (left, right) => Number(left) >= Number(right)],
]);

export function test(call: Call): number {
  if (call.name === '[' && call.args.at(-1) !== ']') throw new Refusal('[: ] missing', 2);
  return Number(!evaluate(call.name === '[' ? call.args.slice(0, -1) : call.args, call));
}

function evaluate(args: string[], call: Call): boolean {
  const [first = '', second = '', third = ''] = args;
  const comparison = COMPARISONS.get(second);
  if (args.length <= 1) return first !== '';
  if (args.length === 3 && comparison) return comparison(first, third);
  for (const joint of ['-o', '-a']) {
    const at = args.indexOf(joint, 1);
    if (at < 0) continue;
    const sides = [evaluate(args.slice(0, at), call), evaluate(args.slice(at + 1), call)];
    return joint === '-o' ? sides.includes(true) : !sides.includes(false);
  }
  if (first === '!') return !evaluate(args.slice(1), call);
  if (args.length > 2) throw new Refusal(`test: ${second}: unknown operator`, 2);
  if (first === '-n' || first === '-z') return (second === '') === (first === '-z');
  return testFile(first, second, call);
}

function testFile(operator: string, name: string, { files, resolve }: Call): boolean {
  const path = resolve(name);
  const kind = name === '' ? undefined : files.kind(path);
  switch (operator) {
    case '-e':
      return kind !== undefined;
    case '-f':
      return kind === 'file';
    case '-d':
      return kind === 'directory';
    case '-b':
    case '-c':
      return kind === 'file' && path.startsWith('/dev/');
    case '-s':
      return kind === 'directory' || (kind === 'file' && files.read(path).length > 0);
    case '-r':
    case '-w':
    case '-x':
      return kind !== undefined && (files.permits?.(path, operator[1] as 'r' | 'w' | 'x') ?? true);
    default:
      throw new Refusal(`test: ${operator}: unknown operator`, 2);
  }
}
