import { Refusal } from '../../refusal';
import type { Call } from '../../shell/host';
import { joinLines, splitLines } from '../../shell/text';
import { BOOT_VARIABLES, entriesOf, setVariable } from '../boot-list';
import { deviceAt, devicesNamed } from '../devices';
import type { System } from '../system';
import { cannotOpenNvram } from './nvram';
import type { Tool } from './tool';

const KEPT_ENTRIES = 5;
const ENTRY_LENGTH = 255;
const NETWORK_OPTION = /^(bserver|client|gateway|speed|duplex)=(.*)$/;

interface Request {
  variables: string[];
  show?: '-o' | '-r';
  words: string[];
}

function parse({ args, files, resolve }: Call): Request {
  const request: Request = { variables: [], words: [] };
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '-m') request.variables = BOOT_VARIABLES.get(rest.shift() ?? '') ?? [];
    else if (word === '-o' || word === '-r') request.show = word;
    else if (word === '-f') {
      request.words.push(...splitLines(files.read(resolve(rest.shift() ?? '')).toString('latin1')).flatMap(entriesOf));
    } else if (word.startsWith('-')) throw new Refusal(`bootlist: Invalid option ${word}`, 255);
    else request.words.push(word);
  }
  if (request.variables.length > 0) return request;
  throw new Refusal('invalid mode specified with -m; must be "normal", "service" or "both"', 255);
}

/** Takes the options that follow a network device off the front of `words`. */
function networkArguments(words: string[]): string {
  const given = new Map<string | undefined, string | undefined>();
  while (NETWORK_OPTION.test(words[0] ?? '')) {
    const [, key, value] = NETWORK_OPTION.exec(words.shift() ?? '') ?? [];
    given.set(key, value);
  }
  if (given.size === 0) return '';
  const link = ['speed', 'duplex'].map((key) => `${key}=${given.get(key) ?? 'auto'}`);
  const addresses = ['bserver', 'file', 'client', 'gateway'].map((key) => given.get(key) ?? '');
  return `:${[...link, ...addresses].join(',')}`;
}

function toPaths(system: System, typed: string[]): string[] {
  const words = [...typed];
  const paths: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const suffix = /^eth\d+$/.test(word) ? networkArguments(words) : '';
    const found = deviceAt(system, word) ? [word] : devicesNamed(system, word).map(({ path }) => path + suffix);
    if (found.length === 0) throw new Refusal(`Device ${word} does not appear to be valid.`);
    paths.push(...found);
  }
  const long = paths.find((path) => path.length > ENTRY_LENGTH);
  if (long) throw new Refusal(`Bootlist entries cannot exceed ${ENTRY_LENGTH} characters: ${long}`, 255);
  return paths;
}

function showLogical({ out, err }: Call, system: System, path: string): void {
  const device = deviceAt(system, path);
  if (device) out(`${device.name}\n`);
  else err(`Could not translate ${path} to logical device name\n`);
  if (device?.kind !== 'network' || !path.includes(':')) return;
  const fields = path.slice(path.indexOf(':') + 1).split(',');
  const [server, , client, gateway] = fields.filter((field) => !field.includes('='));
  const addresses = Object.entries({ 'BOOTP Server': server, Client: client, Gateway: gateway });
  const lines = [
    ...fields.filter((field) => field.includes('=')).map((field) => field.replace('=', ' = ')),
    ...addresses.filter(([, address]) => address).map(([label, address]) => `${label}: ${address}`),
  ];
  out(joinLines(lines.map((line) => `    ${line}`)));
}

export const bootlist: Tool = {
  changes: (args) => args.some((arg, index) => !arg.startsWith('-') && args[index - 1] !== '-m'),
  run: (call, system) => {
    const { state, root } = system;
    const { variables, show, words } = parse(call);
    if (words.length > 0) {
      const list = toPaths(system, words).slice(0, KEPT_ENTRIES).join(' ');
      if (!root) call.err(`${cannotOpenNvram('/usr/sbin/nvram')}\n`);
      if (!root || state.nvramWritesFail) throw new Refusal('Could not update bootlist!', 0);
      for (const variable of variables) setVariable(state, variable, list);
    }
    if (!show || !root) return;
    for (const path of variables.flatMap((variable) => entriesOf(state.nvram[variable]))) {
      if (show === '-r') call.out(`${path}\n`);
      else showLogical(call, system, path);
    }
  },
};

export const ofpathname: Tool = {
  run: ({ args, out }, system) => {
    const unknown = args.find((arg) => arg.startsWith('-') && !['-l', '-a', '-q'].includes(arg));
    const [name] = args.filter((arg) => !arg.startsWith('-'));
    if (unknown || !name) throw new Refusal('Usage: ofpathname [OPTION] DEVICE');
    const reverse = args.includes('-l');
    const found = reverse ? deviceAt(system, name)?.name : devicesNamed(system, name)[0]?.path;
    if (found) out(`${found}\n`);
    else if (!args.includes('-q')) {
      const [wanted, given] = reverse
        ? ['logical device name for', 'Open Firmware path']
        : ['Open Firmware device path', 'for logical device'];
      throw new Refusal(`ofpathname: Could not retrieve ${wanted}\n            ${given} "${name}".`);
    }
    return Number(!found);
  },
};
