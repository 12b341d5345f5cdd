import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { UserError } from '../../model/errors';
import type { OperationOf, ViosChange } from '../../model/operations';
import { fileProblem } from '../ssh/local-files';
import { isoImage } from './iso9660';

// The two discs that cloud-init looks for. They hold users' secrets, so they are built in memory and never quoted.

type Disc = Omit<OperationOf<ViosChange, 'first-boot.upload'>, 'action' | 'path'>;
type Files = Record<string, Buffer>;

/** Two such files, and the disc around them, fit in the megabyte that a plan counts. */
const MOST_KIB = 320;

/** cloud-init knows a file by its first characters, and would ignore one that begins with a byte order mark. */
function withoutMark(bytes: Buffer): Buffer {
  const start = bytes.toString('hex', 0, 3);
  if (start.startsWith('fffe')) return Buffer.from(bytes.toString('utf16le', 2));
  return start === 'efbbbf' ? bytes.subarray(3) : bytes;
}

function read(file: string | undefined, field: string, name: string): Buffer | undefined {
  if (file === undefined) return undefined;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MOST_KIB * 1024) throw new Error(`it is larger than ${MOST_KIB} KiB`);
    return withoutMark(readFileSync(file));
  } catch (error) {
    const remedy = `Name a readable file of at most ${MOST_KIB} KiB.`;
    throw new UserError(
      `The first_boot.${field} of ${name}, ${file}, cannot be used: ${fileProblem(error)}. ${remedy}`,
    );
  }
}

function noCloud(id: string, hostname: string, userData: Buffer | undefined, network: Buffer | undefined): Files {
  // YAML would read these as a number or a flag.
  const isPlain = /^[a-z]/i.test(hostname) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(hostname);
  return {
    'meta-data': Buffer.from(`instance-id: ${id}\nlocal-hostname: ${isPlain ? hostname : `"${hostname}"`}\n`),
    'user-data': userData ?? Buffer.from('#cloud-config\n{}\n'),
    ...(network && { 'network-config': network }),
  };
}

/** Network settings are OpenStack's JSON, or else in the form of Debian's "interfaces", which the AIX port reads. */
function configDrive(id: string, hostname: string, userData: Buffer | undefined, network: Buffer | undefined): Files {
  const isJson = network?.toString().trimStart().startsWith('{');
  const interfaces = network &&
    !isJson && { network_config: { content_path: '/content/0000', name: 'network_config' } };
  const metadata = { uuid: id, name: hostname, hostname, launch_index: 0, ...interfaces };
  return {
    'openstack/latest/meta_data.json': Buffer.from(JSON.stringify(metadata)),
    ...(userData && { 'openstack/latest/user_data': userData }),
    ...(network && { [isJson ? 'openstack/latest/network_data.json' : 'openstack/content/0000']: network }),
  };
}

const FORMATS = { nocloud: ['cidata', noCloud], config_drive: ['config-2', configDrive] } as const;

/** Each disc has a random instance id. So cloud-init acts on it, and its checksum tells nothing of the user's files. */
export function firstBootDisc({ name, format, userDataFile, networkConfigFile }: Disc): Buffer {
  const [label, filesOf] = FORMATS[format];
  const userData = read(userDataFile, 'user_data_file', name);
  const network = read(networkConfigFile, 'network_config_file', name);
  return isoImage(label, filesOf(randomUUID(), name.replace(/[^\w.-]+/g, '-'), userData, network), new Date());
}
