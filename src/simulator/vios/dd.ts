import { FileError } from '../files';
import { bytesOf, type Data, dataOfDisk, dataOfFile, isLive, MB, spoilt } from '../machine/contents';
import type { LogicalVolume, Machine, PhysicalVolume } from '../machine/state';
import { Refusal } from '../refusal';
import type { Call, Command } from '../shell/host';
import { copyOnto, takeCopyTime } from './copying';
import { deviceAt } from './visible-files';

const SECTOR = 512;
const MULTIPLES: Record<string, number> = { '': 1, b: SECTOR, k: 1024, m: MB, M: MB };
/** The most bytes that are made up, as zeros. */
const MOST_ZEROS = 64 * MB;

interface Options {
  input?: string;
  output?: string;
  block: number;
  count?: number;
  skip: number;
  seek: number;
  pads: boolean;
}

function parseOptions({ args, resolve }: Call): Options {
  const given = new Map<string, string>();
  for (const arg of args) {
    const [, name, value = ''] = /^(if|of|bs|count|skip|seek|conv)=(.+)$/.exec(arg) ?? [];
    if (!name || (name === 'conv' && !/^((sync|notrunc)(,|$))+$/.test(value))) {
      throw new Refusal(`dd: 0511-056 The command parameter ${arg} is not correct.`, 2);
    }
    given.set(name, value);
  }
  const number = (name: string): number | undefined => {
    if (!given.has(name)) return undefined;
    const [, digits, unit = ''] = /^(\d+)([bkmM]?)$/.exec(given.get(name) ?? '') ?? [];
    if (!digits) throw new Refusal(`dd: 0511-056 The command parameter ${name}=${given.get(name)} is not correct.`, 2);
    return Number(digits) * (MULTIPLES[unit] ?? 1);
  };
  const [input, output] = ['if', 'of'].map((name) => given.get(name)).map((path) => path && resolve(path));
  const pads = given.get('conv')?.includes('sync') ?? false;
  const [skip = 0, seek = 0] = [number('skip'), number('seek')];
  return { input, output, block: number('bs') || SECTOR, count: number('count'), skip, seek, pads };
}

function openDevice(machine: Machine, call: Call, path?: string): LogicalVolume | PhysicalVolume | undefined {
  const device = path === undefined ? undefined : deviceAt(machine, path);
  if (device && call.variables.get('USER') !== 'root') {
    throw new Refusal(`dd: ${path}: The file access permissions do not allow the specified action.`, 2);
  }
  return device;
}

async function readStream(call: Call, { input, block, count, pads }: Options): Promise<Data> {
  if (input === '/dev/zero') return { contents: 'zeros', size: block * (count ?? 2 ** 40), bytes: Buffer.alloc(0) };
  if (input === undefined) {
    const data = dataOfFile(Buffer.from(await call.stdin.readAll(), 'latin1'));
    // A pipe gives short reads, and each would be padded.
    return pads && block > SECTOR ? spoilt(data.size) : data;
  }
  try {
    return dataOfFile(call.files.read(input));
  } catch (error) {
    throw error instanceof FileError ? new Refusal(`dd: ${input}: ${error.message}`, 2) : error;
  }
}

/** What `skip` and `count` leave of it. */
function portion(data: Data, { block, count = Number.POSITIVE_INFINITY, skip }: Options): Data {
  const size = Math.max(Math.min(data.size - skip * block, count * block), 0);
  if (size === data.size) return data;
  if (!data.bytes || size > MOST_ZEROS)
    return { contents: `${data.contents}@${skip * block}+${size}`, size, incomplete: true };
  const bytes = Buffer.concat([data.bytes.subarray(skip * block)], size);
  return { ...dataOfFile(bytes), incomplete: skip > 0 || size < data.bytes.length };
}

async function run(machine: Machine, call: Call): Promise<void> {
  const options = parseOptions(call);
  const { output, block, seek, pads } = options;
  const [source, target] = [openDevice(machine, call, options.input), openDevice(machine, call, output)];
  const data = portion(source ? dataOfDisk(machine, source) : await readStream(call, options), options);
  const live = (): boolean => source !== undefined && isLive(machine, source);
  const wasLive = live();
  // A raw device takes only whole sectors.
  const ragged =
    target && output !== `/dev/${target.name}` && (block % SECTOR > 0 || (!pads && data.size % SECTOR > 0));
  const arrived = (): Data => (wasLive || live() || seek > 0 || ragged ? spoilt(data.size + seek * block) : data);
  const blocks = `${Math.floor(data.size / block)}+${Number(data.size % block > 0)}`;
  const records = `${blocks} records in.\n${blocks} records out.\n`;
  if (target) {
    const fits = await copyOnto(machine, target, call.session, arrived);
    if (!fits || ragged) {
      const why = fits ? 'A system call received a parameter that is not valid.' : 'No such device or address';
      throw new Refusal(`dd: 0511-053 The write failed.\n: ${why}`, 2);
    }
  } else if (output === undefined) call.out(bytesOf(arrived()).toString('latin1'));
  else if (output !== '/dev/null') {
    // Root gets a plain file under /dev for a name that is no device, and no complaint.
    if (output.startsWith('/dev/') && call.variables.get('USER') === 'root') machine.files.makeDirectory('/dev');
    call.files.write(output, bytesOf(spoilt(data.size)));
    await takeCopyTime(machine, call.session);
    call.files.write(output, bytesOf(arrived()));
  }
  call.err(records);
}

export const dd = (machine: Machine): Command => ({
  changes: (args) => args.some((arg) => arg.startsWith('of=') && arg !== 'of=/dev/null'),
  run: (call) => run(machine, call),
});
