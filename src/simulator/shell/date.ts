import { Refusal } from '../refusal';
import { getopt } from './getopt';
import type { Call } from './host';

/** Shows the time, always in UTC. It cannot set it. */
export function date(call: Call, skewMs = 0): void {
  const [format = '+%Y-%m-%d %H:%M:%S UTC', extra] = getopt(call, 'u').operands;
  if (!format.startsWith('+') || extra) throw new Refusal('Usage: date [-u] [+"Field Descriptors"]');
  const [Y, m, d, H, M, S] = new Date(Date.now() + skewMs).toISOString().split(/\D/);
  const fields = new Map(Object.entries({ Y, m, d, H, M, S }));
  call.out(`${format.slice(1).replace(/%(.)/g, (whole, letter: string) => fields.get(letter) ?? whole)}\n`);
}
