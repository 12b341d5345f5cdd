import type { Indicator, PersistentMemory } from '../../../model/platform/facts';
import { byFolder, paths, readPaths, readText, textFiles } from '../files';
import { LOCKDOWN, rtasFailure } from '../lockdown';
import { unexpected } from '../obstacles';
import { type Answers, linesOf, outputOf, type Probe, rootTool } from '../shell';
import { counter, onOrOff, present, tableOf } from '../values';
import { type FactSource, type Field, fromFiles, numberAt, source } from './source';

const EEH = textFiles('/proc/powerpc/eeh');

const eeh = source([EEH], (answers) => [...readText(answers, EEH).values()][0], {
  eeh_enabled: (text) => {
    const state = /^EEH Subsystem is (enabled|globally disabled)$/m.exec(text)?.[1];
    if (!state) throw unexpected(EEH.name, text);
    return state === 'enabled';
  },
  // Some names hold spaces.
  eeh_counters: (text) =>
    tableOf([...text.matchAll(/^([^=\n]+)=(.*)$/gm)].map(([, name = '', count = '']) => [name, counter(name, count)])),
});

const eehDevices = fromFiles(textFiles('/sys/bus/pci/devices/*/eeh_pe_state'), {
  eeh_devices: (files) => tableOf([...files].map(([path, state]) => [path.split('/').at(-2) ?? path, state])),
});

/** These tools refuse a platform and still exit 0, so any line that is no indicator is a failure. */
function readIndicators(answers: Answers, probe: Probe): Indicator[] | undefined {
  const { status, output } = answers.of(probe);
  const failure = (): Error => rtasFailure(answers, probe, 'The platform did not list its indicators.');
  if (status !== 0) throw failure();
  const indicators = linesOf(output).map((line) => {
    const [, location, state] = /^(\S+)\s+\[(on|off)\]/.exec(line) ?? [];
    if (!location) throw failure();
    return { location, on: state === 'on' };
  });
  return indicators.length > 0 ? indicators : undefined;
}

const IDENTIFY = rootTool('linux', 'usysident');
const ATTENTION = rootTool('linux', 'usysattn');
const identify = source([IDENTIFY, LOCKDOWN], (answers) => readIndicators(answers, IDENTIFY), {
  identify_indicators: (all) => all,
});
const attention = source([ATTENTION, LOCKDOWN], (answers) => readIndicators(answers, ATTENTION), {
  attention_indicators: (all) => all,
});

// Only the folder is listed: fetching a dump makes the hypervisor delete its copy.
const DUMPS: Probe = {
  os: 'linux',
  name: 'ls /var/log/dump',
  line: () =>
    'd=$(grep -s ^PlatformDumpPath= /etc/ppc64-diag/ppc64-diag.config | cut -d= -f2); ' +
    'test -n "$d" || d=/var/log/dump; ls "$d"',
};

function readDumps(answers: Answers): string[] | undefined {
  return answers.of(DUMPS).output.includes('No such file') ? undefined : linesOf(outputOf(answers, DUMPS));
}

const dumps = source([DUMPS], readDumps, { platform_dumps: (names) => names });

const NMEM = '/sys/bus/nd/devices/nmem*/papr';
const NMEM_STATE = textFiles(`${NMEM}/flags`, `${NMEM}/dirty_shutdown`);
// A healthy device's flags file is empty, so its text alone does not show that the device is there.
const NMEM_DEVICES = paths(`${NMEM}/flags`);
const NMEM_NAME = /\/(nmem\d+)\//;
const HARMLESS_FLAGS = ['encrypted', 'scrubbed'];

function readPersistentMemory(answers: Answers): Record<string, PersistentMemory> | undefined {
  const states = new Map(byFolder(readText(answers, NMEM_STATE), NMEM_NAME));
  const names = readPaths(answers, NMEM_DEVICES).flatMap((path) => NMEM_NAME.exec(path)?.[1] ?? []);
  return tableOf(
    names.map((name) => {
      const flags = states.get(name)?.get('flags')?.match(/\S+/g) ?? [];
      const healthy = flags.every((flag) => HARMLESS_FLAGS.includes(flag));
      const shutdowns = counter('dirty_shutdown', states.get(name)?.get('dirty_shutdown'));
      return [name, present({ healthy, flags, dirty_shutdowns: shutdowns })];
    }),
  );
}

const persistentMemory = source([NMEM_STATE, NMEM_DEVICES], readPersistentMemory, { persistent_memory: (all) => all });

const flagAt =
  (path: string): Field<Map<string, string>, boolean> =>
  (files) =>
    onOrOff(path, files.get(path));

const kdump = fromFiles(textFiles('/sys/kernel/kexec_crash_loaded', '/sys/kernel/kexec_crash_size'), {
  kdump_loaded: flagAt('/sys/kernel/kexec_crash_loaded'),
  kdump_reserved_bytes: numberAt('/sys/kernel/kexec_crash_size'),
});

const FADUMP = '/sys/kernel/fadump';

const fadump = fromFiles(textFiles(`${FADUMP}/enabled`, `${FADUMP}/registered`, `${FADUMP}/mem_reserved`), {
  fadump_enabled: flagAt(`${FADUMP}/enabled`),
  fadump_registered: flagAt(`${FADUMP}/registered`),
  fadump_reserved_bytes: numberAt(`${FADUMP}/mem_reserved`),
});

export const HEALTH: readonly FactSource[] = [
  eeh,
  eehDevices,
  identify,
  attention,
  dumps,
  persistentMemory,
  kdump,
  fadump,
];
