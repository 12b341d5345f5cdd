import { entries } from '../../model/path';
import type { Spec } from '../../model/spec';
import { addressOf } from '../../model/spec/connection';
import type { BladeSpec, SystemSpec } from '../../model/spec/system';

const seatOf = ({ amm, bay }: BladeSpec): string => `${addressOf(amm)} bay ${bay}`;

/** A spec's systems. Serial over LAN works only on a blade that has it on too, so a chassis's `true` is their default. */
export function systemsOf({ chassis, systems }: Pick<Spec, 'chassis' | 'systems'>): [string, SystemSpec][] {
  const modules = new Set(
    entries(chassis).flatMap(([, { amm, serial_over_lan }]) => (serial_over_lan ? addressOf(amm) : [])),
  );
  // Several systems may share a blade, and only one of them may claim its setting.
  const settled = new Set(
    entries(systems).flatMap(([, { blade }]) => (blade?.serial_over_lan === undefined ? [] : seatOf(blade))),
  );
  return entries(systems).map(([name, system]) => {
    const { blade } = system;
    if (!blade || !modules.has(addressOf(blade.amm)) || settled.has(seatOf(blade))) return [name, system];
    settled.add(seatOf(blade));
    return [name, { ...system, blade: { ...blade, serial_over_lan: true } }];
  });
}
