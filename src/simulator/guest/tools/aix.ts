import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import { joinLines } from '../../shell/text';
import { BOOT_VARIABLES, entriesOf, setVariable } from '../boot-list';
import { type BootDevice, deviceAt, hardwareOf } from '../devices';
import { identityOf, resourcesOf, type System } from '../system';
import { lscfg, nameOf } from './lscfg';
import { uname } from './process-tools';
import { installIn, type Tool, type Tools } from './tool';

const KEPT_PATHS = 5;
/** What AIX adds to a disk's path for hd5. */
const BOOT_VOLUME = ':2';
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
    while (/^(blv|pathid|bserver|client|gateway|speed|duplex)=/.test(words[0] ?? '')) {
      const [key, value] = words.shift()?.split('=') ?? [];
      given.set(key, value);
    }
    const routes = routesOf(system, name);
    const chosen =
      given
        .get('pathid')
        ?.split(',')
        .flatMap((id) => routes[Number(id)] ?? []) ?? routes;
    if (chosen.length === 0) throw new Refusal(`bootlist: Invalid device name (${name})`);
    paths.push(...chosen.map(({ kind, path }) => path + (kind === 'disk' ? BOOT_VOLUME : networkArguments(given))));
  }
  if (paths.length > KEPT_PATHS) throw new Refusal(`bootlist: The boot list holds ${KEPT_PATHS} paths at most.`);
  return paths;
}

/** One line a path; a device that has gone shows as a dash. */
function describe(system: System, path: string): string {
  const device = deviceAt(system, path);
  if (!device) return '-';
  const name = nameOf(device);
  const route = routesOf(system, name).findIndex((other) => other.path === device.path);
  if (device.kind === 'disk') return `${name} blv=hd5 pathid=${route}`;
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
  return [`'ibm,max-boot-devices' = 0x${KEPT_PATHS}`, `NVRAM variable: (${variable}=${stored})`, ...entries];
}

const bootlist: Tool = {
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

const lsmcode: Tool = {
  run: (call, { context }) => {
    const { has } = getopt(call, 'Acr');
    const { temporary, permanent, booted, bootedSide } = context.machine.firmware;
    const levels = `system:${temporary} (t) ${permanent} (p) ${booted} (${bootedSide[0]})`;
    if (has('A')) call.out(`sys0!${levels}\n`);
    else if (has('r')) call.out(`${levels}\n`);
    else if (has('c')) call.out(`System Firmware level is ${booted}\n`);
    else throw new Refusal('lsmcode: Without -A, -c or -r this command opens menus, which the lab lacks.');
  },
};

const svmon: Tool = {
  run: (call, system) => {
    if (!getopt(call, 'G').has('G')) throw new Refusal('svmon: The lab has only the global report, -G.');
    const { memoryMb, memoryMode } = resourcesOf(system);
    const size = memoryMb * 256;
    const [work, client, pinned, other, paged] = [size / 2, size / 4, size / 8, size / 32, size / 64];
    const row = (label: string, ...cells: (string | number)[]): string =>
      label + cells.map((cell, index) => String(cell).padStart(index === 0 ? 19 - label.length : 12)).join('');
    const mode = memoryMode === 'shared' ? 'Shar' : 'Ded';
    call.out(
      joinLines([
        `${row('', 'size', 'inuse', 'free', 'pin', 'virtual')}   mmode`,
        row('memory', size, work + client, size - work - client, pinned + other, work + paged) + mode.padStart(8),
        row('pg space', 131072, paged),
        '',
        row('', 'work', 'pers', 'clnt', 'other'),
        row('pin', pinned, 0, 0, other),
        row('in use', work, 0, client),
        '',
        row('PageSize', 'PoolSize', 'inuse', 'pgsp', 'pin', 'virtual'),
        row('s    4 KB', '-', client + work / 2, paged, other, work / 2 + paged),
        row('m   64 KB', '-', work / 32, 0, pinned / 16, work / 32),
      ]),
    );
  },
};

function unameFields(system: System): Record<string, string> {
  const { serial, typeModel } = system.context.machine;
  const { id, name } = identityOf(system);
  return {
    s: 'AIX',
    n: system.state.hostname,
    r: '1',
    v: '7',
    m: `00${serial.slice(1)}4C00`,
    p: 'powerpc',
    M: `IBM,${typeModel}`,
    u: `IBM,02${serial}`,
    L: `${id} ${name}`,
  };
}

export const AIX_TOOLS: Tools = {
  ...installIn('/usr/bin', {
    bootlist,
    svmon,
    uname: uname(unameFields, 'snrvm'),
    oslevel: { run: (call) => call.out(getopt(call, 's').has('s') ? '7100-05-09-2135\n' : '7.1.0.0\n') },
  }),
  ...installIn('/usr/sbin', { lscfg, lsmcode }),
};
