import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import { joinLines } from '../../shell/text';
import { BOOT_VARIABLES, entriesOf, setVariable } from '../boot-list';
import { type BootDevice, deviceAt, hardwareOf } from '../devices';
import { hasPathIds, type System } from '../system';
import { nameOf } from './lscfg';
import type { Tool } from './tool';

/** What AIX adds to a disk's path for hd5, and for the boot volume of a second system on the disk. */
const FIRST_VOLUME = ':2';
const SECOND_VOLUME = ':4';
const ATTRIBUTE = /^(blv|bserver|client|gateway|speed|duplex)=/;
const TYPES = { disk: 'disk/vscsi/vdisk', optical: 'cdrom/vscsi/vopt', network: 'adapter/vdevice/IBM,l-lan' };
const GENERIC_NAMES = { disk: 'scdisk', optical: 'cd', network: 'ent' };

function routesOf(system: System, name: string): BootDevice[] {
  return hardwareOf(system).devices.filter((device) => nameOf(device) === name || GENERIC_NAMES[device.kind] === name);
}

function networkArguments(given: Map<string | undefined, string | undefined>): string {
  if (given.size === 0) return '';
  const link = ['speed', 'duplex'].filter((key) => given.has(key)).map((key) => `${key}=${given.get(key)}`);
  const addresses = ['bserver', 'file', 'client', 'gateway'].map((key) => given.get(key) ?? '');
  return `:${[...link, ...addresses].join(',')}`;
}

function toPaths(system: System, typed: string[]): string[] {
  const words = [...typed];
  const paths: string[] = [];
  for (let name = words.shift(); name !== undefined; name = words.shift()) {
    const given = new Map<string | undefined, string | undefined>();
    const ids: string[] = [];
    while (ATTRIBUTE.test(words[0] ?? '') || (hasPathIds(system) && words[0]?.startsWith('pathid='))) {
      const [key, value = ''] = words.shift()?.split('=') ?? [];
      if (key === 'pathid') ids.push(...value.split(','));
      else given.set(key, value);
    }
    const routes = routesOf(system, name);
    const chosen = ids.length > 0 ? ids.flatMap((id) => routes[Number(id)] ?? []) : routes;
    const volume = given.get('blv') === 'bos_hd5' ? SECOND_VOLUME : FIRST_VOLUME;
    if (chosen.length === 0) throw new Refusal(`bootlist: Invalid device name (${name})`);
    paths.push(...chosen.map(({ kind, path }) => path + (kind === 'disk' ? volume : networkArguments(given))));
  }
  // What does not fit is dropped without a word.
  return paths.slice(0, system.state.maxBootDevices);
}

/** One line a path; a device that has gone shows as a dash. */
function describe(system: System, path: string): string {
  const device = deviceAt(system, path);
  if (!device) return '-';
  const name = nameOf(device);
  const route = routesOf(system, name).findIndex((other) => other.path === device.path);
  const volume = path.endsWith(SECOND_VOLUME) ? 'bos_hd5' : 'hd5';
  if (device.kind === 'disk') return `${name} blv=${volume}${hasPathIds(system) ? ` pathid=${route}` : ''}`;
  const [server, , client, gateway] = (path.split(':')[1] ?? '').split(',').filter((field) => !field.includes('='));
  return server ? `${name} bserver=${server} client=${client} gateway=${gateway}` : name;
}

/** With -v: the limit, the variable, and two more lines before each entry. */
function describeVerbosely(system: System, variable: string): string[] {
  const stored = system.state.nvram[variable] ?? '';
  const entries = entriesOf(stored).flatMap((path) => {
    const kind = deviceAt(system, path)?.kind;
    return [
      `Path name: (${path})`,
      ...(kind ? [`match_specific_info: ut=${TYPES[kind]}`] : []),
      describe(system, path),
    ];
  });
  return [
    `'ibm,max-boot-devices' = 0x${system.state.maxBootDevices.toString(16)}`,
    `NVRAM variable: (${variable}=${stored})`,
    ...entries,
  ];
}

export const bootlist: Tool = {
  changes: (args) => args.some((arg, index) => arg === '-i' || (!arg.startsWith('-') && args[index - 1] !== '-m')),
  run: (call, system) => {
    const { has, get, operands } = getopt(call, 'im:orv');
    const variables = BOOT_VARIABLES.get(get('m') ?? '');
    if (!variables) throw new Refusal('bootlist: The mode must be normal, service or both.');
    if (!system.root) throw new Refusal('bootlist: Permission denied');
    if (has('i') || operands.length > 0) {
      const list = has('i') ? '' : toPaths(system, operands).join(' ');
      if (system.state.nvramWritesFail) throw new Refusal('bootlist: Unable to write the boot list.');
      for (const variable of variables) setVariable(system.state, variable, list);
    }
    const paths = variables.flatMap((variable) => entriesOf(system.state.nvram[variable]));
    if (has('r')) call.out(joinLines(paths));
    else if (has('o') && has('v')) call.out(joinLines(variables.flatMap((name) => describeVerbosely(system, name))));
    else if (has('o')) call.out(joinLines(paths.map((path) => describe(system, path))));
  },
};
