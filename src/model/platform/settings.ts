import { type Form, flag, freeText, integer, map, object, optional } from '../spec/fields';

export type SettingValue = string | number | boolean;

const KEPT = 'Default: left as it is.';
const UNTIL_REBOOT = `Lasts until the guest reboots. ${KEPT}`;
const MAX_INT = 2 ** 31 - 1;

const anyCase = (word: string): string => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const SECRET_WORDS = ['passw', 'secret', 'pwd', 'chappw', 'retpw'].map(anyCase).join('|');

/** Values are shown in plans and kept in state, so a variable that holds a secret cannot be named. */
export const NVRAM_NAME: Form = {
  pattern: `^(?!(?:boot|diag)-device$)(?!.*(?:${SECRET_WORDS}))[A-Za-z0-9][A-Za-z0-9,._+#?-]{0,63}$`,
  expected:
    'the name of an NVRAM variable such as auto-boot?, but not one that holds a secret (security-password), ' +
    'nor boot-device or diag-device, which boot_order and service_boot_order set',
};

/** Parts are never empty, so a name cannot lead out of /proc/sys. */
export const SYSCTL_NAME: Form = {
  pattern: '^(?!.*(?:secret|_key)$)[a-z]+(?:\\.[\\w-]+(?:/[\\w-]+)*){1,8}$',
  expected:
    'a kernel setting with dots, such as vm.swappiness, but not one that holds a secret (net.ipv4.tcp_fastopen_key)',
};

/** As the kernel's answer reads once its tabs are spaces. */
const SYSCTL_VALUE: Form = {
  pattern: '^(?:[!-\\[\\]-~]+(?: [!-\\[\\]-~]+)*)?$',
  expected: 'a value such as "10" or "4096 87380 6291456", with single spaces and no backslash',
};

const cmm = {
  disable: optional(flag(`Stop loaning and take back every loaned page. ${KEPT}`)),
  delay_seconds: optional(integer(`Time between checks of how much the hypervisor wants. ${KEPT}`, 1, MAX_INT)),
  hotplug_delay_seconds: optional(integer(`Time without loaning after memory is removed. ${KEPT}`, 0, MAX_INT)),
  min_mem_mb: optional(integer(`Memory that is never loaned. ${KEPT}`, 0, MAX_INT)),
  oom_kb: optional(integer(`Memory taken back each time the guest runs out. ${KEPT}`, 0, MAX_INT)),
  debug: optional(flag(`Log each loan to the kernel log. ${KEPT}`)),
};

const systemParameters = {
  partition_auto_restart: optional(flag(`Restart the partition after it crashes. ${KEPT}`)),
  platform_auto_power_restart: optional(flag(`Power the machine on when power returns. ${KEPT}`)),
  surveillance: optional(flag(`The service processor watches for the operating system's heartbeat. ${KEPT}`)),
  surveillance_interval_minutes: optional(integer(`Longest time between heartbeats. ${KEPT}`, 1, 255)),
  surveillance_delay_minutes: optional(integer(`Time after boot before surveillance begins. ${KEPT}`, 1, 120)),
  remote_power_on: optional(flag(`Power the machine on by Wake on LAN, or when its modem rings. ${KEPT}`)),
  rings_before_power_on: optional(integer(`Rings that power the machine on. ${KEPT}`, 1, 255)),
  processor_diagnostics_run_mode: optional(
    integer(`When firmware tests processors: 0 never, 1 staggered, 2 at once, 3 periodically. ${KEPT}`, 0, 3),
  ),
};

/** The fields of a guest that hold settings. */
export const settingFields = {
  smt: optional(integer(`Threads a processor; 1 turns SMT off. ${UNTIL_REBOOT}`, 1, 8)),
  eeh_max_freezes: optional(
    integer(`Freezes in an hour after which a PCI adapter is taken offline. ${UNTIL_REBOOT}`, 0, MAX_INT),
  ),
  cmm: optional(object(`Memory loaning under Active Memory Sharing. ${UNTIL_REBOOT}`, cmm)),
  sysctl: optional(
    map(
      `Kernel settings by name. ${UNTIL_REBOOT}`,
      SYSCTL_NAME,
      freeText('The whole value as the kernel prints it, with numbers in decimal.', SYSCTL_VALUE),
    ),
  ),
  system_parameters: optional(object(`RTAS system parameters, which firmware keeps. ${KEPT}`, systemParameters)),
  nvram: optional(
    map(
      'NVRAM variables by name, which firmware keeps. Default: left as they are.',
      NVRAM_NAME,
      freeText('The value as firmware spells it, such as "true".'),
    ),
  ),
};

const PERSISTENT: Record<keyof typeof settingFields, boolean> = {
  smt: false,
  eeh_max_freezes: false,
  cmm: false,
  sysctl: false,
  system_parameters: true,
  nvram: true,
};

/** The key of every setting but those that users name, whose keys are `nvram.NAME` and `sysctl.NAME`. */
export type FixedSettingKey =
  'smt' | 'eeh_max_freezes' | `cmm.${keyof typeof cmm}` | `system_parameters.${keyof typeof systemParameters}`;

interface DeclaredSetting {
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
  return Object.entries(PERSISTENT).flatMap(([field, persistent]) => {
    const value = guest[field];
    const leaves: [string[], unknown][] =
      typeof value === 'object' && value !== null
        ? Object.entries(value).map(([name, leaf]) => [[field, name], leaf])
        : [[[field], value]];
    return leaves
      .filter(([, leaf]) => leaf !== undefined && leaf !== null)
      .map(([path, leaf]) => ({ path, key: path.join('.'), value: leaf as SettingValue, persistent }))
      .sort((a, b) => (a.key < b.key ? -1 : 1));
  });
}
