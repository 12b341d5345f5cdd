import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { FileError, type FileStore, NO_SUCH_FILE } from '../files';
import { Refusal } from '../refusal';
import { getopt } from '../shell/getopt';
import type { Call, Command } from '../shell/host';
import { eachInput, joinLines } from '../shell/text';

/** The CRC of POSIX `cksum`, which covers the length too. */
function posixCrc(bytes: string): number {
  let crc = 0;
  const feed = (byte: number): void => {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  };
  for (let index = 0; index < bytes.length; index++) feed(bytes.charCodeAt(index));
  for (let length = bytes.length; length > 0; length >>>= 8) feed(length & 0xff);
  return ~crc >>> 0;
}

const digest = (algorithm: string, bytes: string): string =>
  createHash(algorithm).update(bytes, 'latin1').digest('hex');

function ls(call: Call): number {
  const { files, resolve } = call;
  const { has, operands } = getopt(call, '1Ladl');
  const describe = (path: string, name: string): string => {
    const directory = files.kind(path) === 'directory';
    const size = String(directory ? 256 : files.read(path).length).padStart(12);
    return has('l')
      ? `${directory ? 'drwxr-xr-x' : '-rw-r--r--'}    1 padmin   staff  ${size} Jan 01 00:00 ${name}`
      : name;
  };
  let status = 0;
  for (const name of operands.length > 0 ? operands : ['.']) {
    const path = resolve(name);
    if (!files.kind(path)) {
      call.err(`ls: 0653-341 The file ${name} does not exist.\n`);
      status = 2;
    } else if (files.kind(path) === 'file' || has('d')) call.out(`${describe(path, name)}\n`);
    else {
      const shown = files.list(path).filter((entry) => has('a') || !entry.startsWith('.'));
      const entries = shown.map((entry) => describe(posix.join(path, entry), entry));
      call.out(joinLines(has('l') ? [`total ${entries.length}`, ...entries] : entries));
    }
  }
  return status;
}

async function cat(call: Call): Promise<number> {
  const err = (message: string): void => call.err(message.replace(/: (.*): .*/, ': 0652-050 Cannot open $1.'));
  return 2 * (await eachInput({ ...call, err }, getopt(call, '').operands, (text) => call.out(text)));
}

/** The receiving end of the old scp protocol, for single files. */
async function receiveScp(call: Call): Promise<void> {
  const { has, operands } = getopt(call, 'dptv');
  if (!has('t')) throw new Refusal('scp: The lab only receives files.');
  const destination = call.resolve(operands[0] ?? '.');
  call.out('\0');
  for (let header = await call.stdin.readLine(); header; header = await call.stdin.readLine()) {
    const [, size, name] = /^C\d+ (\d+) (.+)$/.exec(header) ?? [];
    call.out('\0');
    if (!name) continue;
    // The sender ends the data with a zero byte.
    let data = '';
    while (data.length <= Number(size)) {
      const more = await call.stdin.read(Number(size) + 1 - data.length);
      if (more === undefined) throw new FileError('Connection closed');
      data += more;
    }
    const path = call.files.kind(destination) === 'directory' ? posix.join(destination, name) : destination;
    call.files.write(path, Buffer.from(data.slice(0, -1), 'latin1'));
    call.out('\0');
  }
}

/** AIX's own tools, for checking and tidying what was uploaded. */
export function fileTools(files: FileStore): Record<string, Command> {
  return {
    cat: { run: cat, unlogged: true },
    ls: { run: ls },
    scp: { run: receiveScp, changes: true },
    cksum: {
      run: (call) =>
        eachInput(call, getopt(call, '').operands, (bytes, name) => {
          call.out(`${posixCrc(bytes)} ${bytes.length}${name === '-' ? '' : ` ${name}`}\n`);
        }),
    },
    csum: {
      run(call) {
        const { get, operands } = getopt(call, 'h:');
        const algorithm = get('h') ?? 'MD5';
        if (!['MD5', 'SHA1'].includes(algorithm)) throw new Refusal(`csum: The algorithm ${algorithm} is not valid.`);
        return eachInput(call, operands, (bytes, name) => call.out(`${digest(algorithm, bytes)}  ${name}\n`));
      },
    },
    openssl: {
      run(call) {
        const [action, flag = '', ...names] = call.args;
        if (action !== 'dgst' || !/^-(md5|sha1|sha256)$/.test(flag)) throw new Refusal('openssl: Invalid command.');
        return eachInput(call, names, (bytes, name) => {
          const label = name === '-' ? '(stdin)' : `${flag.slice(1).toUpperCase()}(${name})`;
          call.out(`${label}= ${digest(flag.slice(1), bytes)}\n`);
        });
      },
    },
    mkdir: {
      changes: true,
      run(call) {
        const { has, operands } = getopt(call, 'p');
        for (const path of operands.map(call.resolve)) {
          if (!has('p') && files.kind(path)) throw new FileError(`${path}: File exists`);
          if (!has('p') && !files.kind(posix.dirname(path))) throw new FileError(`${path}: ${NO_SUCH_FILE}`);
          files.makeDirectory(path);
        }
      },
    },
    mv: {
      changes: true,
      run(call) {
        const [from, to, extra] = getopt(call, 'f').operands.map(call.resolve);
        if (!from || !to || extra || from === to) throw new Refusal('Usage: mv [-f] source target');
        files.move(from, files.kind(to) === 'directory' ? posix.join(to, posix.basename(from)) : to);
      },
    },
    rm: {
      changes: true,
      run(call) {
        const { has, operands } = getopt(call, 'fr');
        for (const path of operands.map(call.resolve)) {
          if (files.kind(path) === 'directory' && !has('r')) throw new FileError(`${path}: Is a directory`);
          if (files.kind(path) || !has('f')) files.remove(path);
        }
      },
    },
    whoami: { run: ({ variables, out }) => out(`${variables.get('USER')}\n`) },
  };
}
