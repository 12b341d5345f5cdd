import { FORMS, flag, integer, map, object, optional, text } from '../spec/fields';

export type SettingValue = string | number | boolean;

/** The fields of a guest that hold settings. */
export const settingFields = {
  smt: optional(integer('Threads a processor, until a reboot. Default: left as it is.', 1, 8)),
  cmm: optional(
    object('Memory loaning, until a reboot. Default: left as it is.', {
      disable: optional(flag('Stop loaning and take back every loaned page. Default: left as it is.')),
    }),
  ),
  nvram: optional(map('NVRAM variables by name. Default: left as they are.', FORMS.label, text('A value.'))),
};

export interface DeclaredSetting {
  /** Below the guest: `['smt']`, `['cmm', 'disable']`, `['nvram', 'auto-boot?']`. */
  readonly path: readonly string[];
  /** Names the setting in `Guest.read` and in operations: the path joined by dots. */
  readonly key: string;
  readonly value: SettingValue;
  /** False when the setting lasts only until the guest reboots. */
  readonly persistent: boolean;
}

/** Every setting that a guest declares, in a fixed order. */
export function declaredSettings(guest: Readonly<Record<string, unknown>>): DeclaredSetting[] {
  return Object.keys(settingFields).flatMap((field) => {
    const value = guest[field];
    const leaves: [string[], unknown][] =
      typeof value === 'object' && value !== null
        ? Object.entries(value).map(([name, leaf]) => [[field, name], leaf])
        : [[[field], value]];
    return leaves
      .filter(([, leaf]) => leaf !== undefined)
      .map(([path, leaf]) => ({
        path,
        key: path.join('.'),
        value: leaf as SettingValue,
        persistent: field === 'nvram',
      }))
      .sort((a, b) => (a.key < b.key ? -1 : 1));
  });
}
