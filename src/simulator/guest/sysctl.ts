import type { FileSystem } from '../files';

/** A few of the kernel's settings: the default and, for numbers, the greatest that it takes. */
const SETTINGS: Record<string, [string, number?]> = {
  'fs.aio-max-nr': ['65536'],
  'fs.file-max': ['100000', Number.POSITIVE_INFINITY],
  'kernel.core_pattern': ['core'],
  'kernel.panic': ['180'],
  'kernel.pid_max': ['32768', 4_194_304],
  'kernel.printk': ['4\t4\t1\t7'],
  'kernel.sem': ['32000\t1024000000\t500\t32000'],
  'kernel.shmall': ['2097152', Number.POSITIVE_INFINITY],
  'kernel.shmmax': ['33554432', Number.POSITIVE_INFINITY],
  'kernel.sysrq': ['1'],
  'net.core.netdev_max_backlog': ['1000'],
  'net.core.rmem_default': ['229376'],
  'net.core.rmem_max': ['229376'],
  'net.core.somaxconn': ['4096'],
  'net.core.wmem_default': ['229376'],
  'net.core.wmem_max': ['229376'],
  'net.ipv4.conf.all.rp_filter': ['0'],
  'net.ipv4.inet_peer_maxttl': ['600'],
  'net.ipv4.inet_peer_minttl': ['120'],
  'net.ipv4.inet_peer_threshold': ['65664'],
  'net.ipv4.ip_forward': ['0'],
  'net.ipv4.ip_local_port_range': ['32768\t60999', 65_535],
  'net.ipv4.tcp_congestion_control': ['cubic'],
  'net.ipv4.tcp_fin_timeout': ['60'],
  'net.ipv4.tcp_keepalive_time': ['7200'],
  'net.ipv4.tcp_max_syn_backlog': ['128'],
  'net.ipv4.tcp_rmem': ['4096\t131072\t6291456'],
  'net.ipv4.tcp_syncookies': ['1', 2],
  'net.ipv4.tcp_wmem': ['4096\t16384\t4194304'],
  'vm.dirty_background_ratio': ['10', 100],
  'vm.dirty_ratio': ['20', 100],
  'vm.max_map_count': ['65530'],
  'vm.min_free_kbytes': ['4096'],
  'vm.nr_hugepages': ['0'],
  'vm.overcommit_memory': ['0', 2],
  'vm.swappiness': ['60', 200],
  'vm.vfs_cache_pressure': ['100'],
};

/** The first hides a file of the same name in the others. */
const FOLDERS = ['/etc/sysctl.d', '/run/sysctl.d', '/usr/lib/sysctl.d'];
export const MAIN_FILE = '/etc/sysctl.conf';

/** In a name that starts with dots, a slash stands for a dot in the path. */
export const sysctlPath = (name: string): string =>
  `/proc/sys/${/^[^./]*\//.test(name) ? name : name.replace(/[./]/g, (mark) => (mark === '.' ? '/' : '.'))}`;

/** What a setting reads once the text is written, or undefined if the kernel refuses. Numbers left out stay. */
export function afterWrite(name: string, before: string, text: string): string | undefined {
  if (!/^-?\d/.test(before)) return text;
  const old = before.split('\t');
  const given = text.trim().split(/\s+/).slice(0, old.length);
  if (!given.every((word) => /^(0[0-7]*|[1-9]\d*|0x[\da-f]+)$/i.test(word))) return undefined;
  const numbers = given.map((word) => BigInt(word.replace(/^0(?=\d)/, '0o')));
  if (numbers.some((number) => number > (SETTINGS[name]?.[1] ?? 2 ** 31 - 1))) return undefined;
  return [...numbers, ...old.slice(numbers.length)].join('\t');
}

/** In the order in which they are applied. */
export function sysctlFiles(files: FileSystem): string[] {
  const byName = new Map<string, string>();
  for (const folder of FOLDERS.filter((each) => files.kind(each) === 'directory').reverse()) {
    for (const name of files.list(folder)) if (name.endsWith('.conf')) byName.set(name, `${folder}/${name}`);
  }
  const paths = [...byName].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, path]) => path);
  return [...paths, MAIN_FILE].filter((path) => files.kind(path) === 'file');
}

/** A name that starts with `-` may fail in silence. */
export function parseSysctlFile(text: string): { name: string; value: string; optional: boolean }[] {
  return [...text.matchAll(/^[ \t]*(-?)([^#;=\s][^=\n]*?)[ \t]*=[ \t]*(.*?)[ \t\r]*$/gm)].map(
    ([, dash, name = '', value = '']) => ({ name, value, optional: dash === '-' }),
  );
}

/** The defaults, and then the files. A line that the kernel refuses is passed over. */
export function sysctlAtBoot(files: FileSystem): Record<string, string> {
  const values = Object.fromEntries(Object.entries(SETTINGS).map(([name, [value]]) => [name, value]));
  for (const line of sysctlFiles(files).flatMap((path) => parseSysctlFile(files.read(path).toString('latin1')))) {
    const [name, before] = Object.entries(values).find(([each]) => sysctlPath(each) === sysctlPath(line.name)) ?? [];
    if (name && before) values[name] = afterWrite(name, before, line.value) ?? before;
  }
  return values;
}
