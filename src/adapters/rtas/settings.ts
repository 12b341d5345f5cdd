import { UserError } from '../../model/errors';
import { type FixedSettingKey, NVRAM_NAME, type SettingValue, SYSCTL_NAME } from '../../model/platform/settings';
import { shellLine, shellWord } from '../ssh/quote';
import type { Session } from '../ssh/session';
import { type Change, silentChange } from './change';
import { binaryFiles, readBytes, TREE } from './files';
import { LOCKDOWN, rtasFailure } from './lockdown';
import { nvramProbe, nvramValue, nvramWrite, nvramWriteObstacle } from './nvram';
import { Obstacle, refusal, unexpected } from './obstacles';
import { TOOLS_AGE } from './old-tools';
import { type Answers, type Line, linesOf, outputOf, type Probe, type Reader, rootTool, run, tool } from './shell';
import { cells, onOrOff, wholeNumber } from './values';

interface Setting extends Reader<SettingValue | null> {
  /** Where it is read and written, for the reference page. */
  readonly source: string;
  write(value: SettingValue): Change;
}

/** How a value is spelt on the device. */
interface Spelling {
  parse(source: string, text: string): SettingValue;
  spell(value: SettingValue): string;
}

const NUMBER: Spelling = { parse: wholeNumber, spell: String };
const ZERO_ONE: Spelling = {
  parse: (source, text) => wholeNumber(source, text) !== 0,
  spell: (on) => (on ? '1' : '0'),
};
const ON_OFF: Spelling = { parse: onOrOff, spell: (on) => (on ? 'on' : 'off') };
const WORDS: Spelling = { parse: (_, text) => text.replace(/\s+/g, ' '), spell: String };

function kernelFile(path: string, { parse, spell }: Spelling, whenAbsent: string): Setting {
  const probe = (/\/debug\/|^\/proc\/sys\//.test(path) ? rootTool : tool)('linux', `cat ${path}`);
  return {
    source: path,
    probes: [probe],
    parse(answers: Answers): SettingValue {
      const { output } = answers.of(probe);
      if (output.includes('No such file')) throw refusal(probe.name, output, whenAbsent);
      return parse(probe.name, outputOf(answers, probe));
    },
    // A redirection would be made by the user's shell, not by root.
    write: (value) => silentChange((sudo) => `echo ${shellWord(spell(value))} | ${sudo}tee ${path} >/dev/null`),
  };
}

const cmm = (name: string, spelling: Spelling): Setting =>
  kernelFile(`/sys/module/cmm/parameters/${name}`, spelling, 'The cmm driver is not loaded, or not in this kernel.');

const NO_PARAMETER = 'Firmware does not have this parameter, or keeps it from this partition, as it may under an HMC.';

/** One parameter at a time: `serv_config -l` prints secrets. A machine knows a parameter by one of its `names`. */
function systemParameter(names: readonly string[], { parse, spell }: Spelling): Setting {
  const line =
    (suffix: string): Line =>
    (sudo) =>
      names.map((name) => sudo + shellLine(['serv_config', '-e', name + suffix])).join(' || ');
  const probe: Probe = { os: 'linux', name: line('')(''), line: line('') };
  return {
    source: probe.name,
    probes: [probe, LOCKDOWN],
    parse(answers: Answers): SettingValue {
      const { status, output } = answers.of(probe);
      if (status !== 0) throw rtasFailure(answers, probe, NO_PARAMETER);
      return parse(probe.name, linesOf(output).at(-1) ?? '');
    },
    write(value: SettingValue): Change {
      const update = line(`=${spell(value)}`);
      return {
        lines: [update],
        async execute(session: Session): Promise<void> {
          const { status, failure } = await run(session, update, { changes: true });
          if (status !== 0) throw failure();
        },
      };
    },
  };
}

const SMT = rootTool('linux', 'ppc64_cpu --smt');
// One cell for each thread of a core, which is how ppc64_cpu counts them.
const THREADS = binaryFiles(`${TREE}/cpus/PowerPC*/ibm,ppc-interrupt-server*s`);
const MIXED = /^(?:(?:SMT=\d+: [\d,-]+\s*){2,}$|Inconsistent state: mix of)/;

function threadsPerCore(answers: Answers): number {
  const [core] = readBytes(answers, THREADS).values();
  const threads = cells(THREADS.name, core)?.length;
  if (!threads)
    throw refusal(SMT.name, outputOf(answers, SMT), 'The device tree does not say how many threads that is.');
  return threads;
}

const smt: Setting = {
  source: SMT.name,
  probes: [SMT, THREADS],
  parse(answers: Answers): SettingValue {
    const output = outputOf(answers, SMT);
    if (output === 'SMT is off') return 1;
    // Up to powerpc-utils 1.2.22.
    if (output === 'SMT is on') return threadsPerCore(answers);
    // Cores that differ are a state that setting the mode puts right, not an obstacle.
    if (MIXED.test(output)) return 'mixed';
    const threads = /^SMT=(\d{1,2})$/.exec(output)?.[1];
    if (!threads) throw unexpected(SMT.name, output);
    return Number(threads);
  },
  write: (value) => silentChange((sudo) => sudo + shellLine(['ppc64_cpu', `--smt=${value === 1 ? 'off' : value}`])),
};

const SETTINGS: Readonly<Record<FixedSettingKey, Setting>> = {
  smt,
  eeh_max_freezes: kernelFile(
    '/sys/kernel/debug/powerpc/eeh_max_freezes',
    NUMBER,
    'debugfs is not mounted, or the kernel has no EEH.',
  ),
  'cmm.disable': cmm('disable', ZERO_ONE),
  'cmm.delay_seconds': cmm('delay', NUMBER),
  'cmm.hotplug_delay_seconds': cmm('hotplug_delay', NUMBER),
  'cmm.min_mem_mb': cmm('min_mem_mb', NUMBER),
  'cmm.oom_kb': cmm('oom_kb', NUMBER),
  'cmm.debug': cmm('debug', ZERO_ONE),
  'system_parameters.partition_auto_restart': systemParameter(['partition_auto_restart'], ZERO_ONE),
  'system_parameters.platform_auto_power_restart': systemParameter(['platform_auto_power_restart'], ZERO_ONE),
  'system_parameters.surveillance': systemParameter(['sp-sen'], ON_OFF),
  'system_parameters.surveillance_interval_minutes': systemParameter(['sp-sti'], NUMBER),
  'system_parameters.surveillance_delay_minutes': systemParameter(['sp-sdel'], NUMBER),
  'system_parameters.remote_power_on': systemParameter(['sp-remote-pon', 'sp-ri-pon'], ON_OFF),
  'system_parameters.rings_before_power_on': systemParameter(['sp-rb4-pon'], NUMBER),
  'system_parameters.processor_diagnostics_run_mode': systemParameter(
    ['platform-processor-diagnostics-run-mode'],
    NUMBER,
  ),
};

function nvramVariable(name: string): Setting {
  return {
    source: nvramProbe(name).name,
    probes: [nvramProbe(name), TOOLS_AGE],
    parse(answers: Answers): string | null {
      const [value, obstacle] = [nvramValue(answers, name), nvramWriteObstacle(answers, name)];
      if (obstacle) throw new Obstacle(obstacle);
      return value;
    },
    write: (value) => silentChange(nvramWrite(name, String(value))),
  };
}

/** As in sysctl(8), a slash in a name stands for a dot in the path, as an interface such as eth0.100 has. */
function sysctl(name: string): Setting {
  const path = name.replace(/[./]/g, (mark) => (mark === '.' ? '/' : '.'));
  return kernelFile(`/proc/sys/${path}`, WORDS, 'This kernel has no such setting, or its module is not loaded.');
}

/** Where each setting is read and written, by its key. */
export const SETTING_SOURCES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({ ...SETTINGS, 'sysctl.NAME': sysctl('NAME'), 'nvram.NAME': nvramVariable('NAME') }).map(
    ([key, { source }]) => [key, source],
  ),
);

function settingOf(key: string): Setting {
  if (Object.hasOwn(SETTINGS, key)) return SETTINGS[key as FixedSettingKey];
  const kernelName = /^sysctl\.(.*)$/.exec(key)?.[1] ?? '';
  if (new RegExp(SYSCTL_NAME.pattern).test(kernelName)) return sysctl(kernelName);
  const name = /^nvram\.(.*)$/.exec(key)?.[1];
  if (name === undefined) throw new UserError(`A guest has no setting ${JSON.stringify(key)}.`);
  if (new RegExp(NVRAM_NAME.pattern).test(name)) return nvramVariable(name);
  throw new UserError(`The NVRAM variable ${JSON.stringify(name)} cannot be managed. Use ${NVRAM_NAME.expected}.`);
}

export const LINUX_ONLY = 'lparform reads and changes platform settings on Linux only, and this guest runs AIX.';

export function settingReader(key: string): Reader<SettingValue | null> {
  const { probes, parse } = settingOf(key);
  return {
    probes,
    parse(answers: Answers): SettingValue | null {
      if (answers.os === 'aix') throw new Obstacle(LINUX_ONLY);
      return parse(answers);
    },
  };
}

export const setSetting = (key: string, value: SettingValue): Change => settingOf(key).write(value);
