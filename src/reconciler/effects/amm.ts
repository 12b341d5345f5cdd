import { isDeepStrictEqual } from 'node:util';
import { factsOf } from '../../model/actions';
import type { Blade, BladeTopic, Enclosure, EnclosureTopic } from '../../model/enclosure';
import { readValue } from '../../model/guest';
import { sameLevel } from '../../model/levels';
import type { AmmOperation } from '../../model/operations';
import type { Effects } from './effect';

type BladeOperation = Extract<AmmOperation, { action: `blade.${string}` }>;
type EnclosureOperation = Exclude<AmmOperation, BladeOperation>;

export const isForBlade = (operation: AmmOperation): operation is BladeOperation =>
  factsOf(operation).outside === 'blade';

export const BLADE_EFFECTS: Effects<BladeOperation, Partial<Blade>, BladeTopic> = {
  'blade.power-on': { reads: ['power'], done: (_, { power }) => power === 'running' },
  'blade.power-off': { reads: ['power'], done: (_, { power }) => power === 'stopped' },
  'blade.boot-order': { reads: ['bootOrder'], done: ({ order }, { bootOrder }) => isDeepStrictEqual(order, bootOrder) },
  'blade.rename': { reads: ['name'], done: ({ name }, blade) => blade.name === name },
  'blade.identify': { reads: ['identify'], done: ({ on }, { identify }) => identify === on },
  'blade.serial-over-lan': {
    reads: ['serialOverLan'],
    done: ({ enabled }, { serialOverLan }) => readValue(serialOverLan) === enabled,
  },
};

/** Modules fail over unasked. */
function notPrimary({ bay }: { bay: number }, { modules }: Partial<Enclosure>): string | undefined {
  if (modules?.some((module) => module.bay === bay && module.primary)) return undefined;
  return `The management module in bay ${bay} is no longer the primary, so nothing was sent. Plan again.`;
}

export const ENCLOSURE_EFFECTS: Effects<EnclosureOperation, Partial<Enclosure>, EnclosureTopic> = {
  // A flashed level need not show before the restart, which verifies it.
  'module.flash': { reads: ['modules'], refusal: notPrimary },
  'module.restart': {
    reads: ['modules'],
    refusal: notPrimary,
    // A standby may drop out of the listing while it takes the copy.
    done: ({ level, bay, standby = bay }, { modules = [] }) =>
      modules.some((module) => module.bay === standby) &&
      modules.every((module) => sameLevel('module', module.level, level)),
    hopeless({ level, bay }, { modules }, restarted): string | undefined {
      const running = modules?.find((module) => module.bay === bay)?.level;
      return restarted && running && !sameLevel('module', running, level)
        ? `The module came back on ${running}, not ${level}.`
        : undefined;
    },
  },
  'chassis.serial-over-lan': {
    reads: ['serialOverLan'],
    done: ({ enabled }, { serialOverLan }) => serialOverLan === enabled,
  },
  'chassis.media-tray': { reads: ['mediaTray'], done: ({ bay }, { mediaTray }) => mediaTray === bay },
  'chassis.io-module': {
    reads: ['ioModules'],
    done: ({ module }, { ioModules }) =>
      ioModules?.some((found) => isDeepStrictEqual(found, { ...found, ...module })) ?? false,
  },
};
