import { KERNEL_RELEASE, type System, uptimeSeconds } from '../system';
import { addBuses } from './buses';
import { addDeviceTree } from './device-tree';
import { addExtras } from './extras';
import { addHealth } from './health';
import { lparcfg } from './lparcfg';
import { addMemory } from './memory';
import { addProcessors } from './processors';
import { addSysctl } from './sysctl';
import { Tree } from './tree';

function addLinux(tree: Tree, system: System): void {
  const { state } = system;
  tree.add('/proc', {
    uptime: { read: () => `${uptimeSeconds(system).toFixed(2)} ${(uptimeSeconds(system) * 0.9).toFixed(2)}` },
    'powerpc/lparcfg': lparcfg(system),
    'sys/kernel/hostname': state.hostname,
    'sys/kernel/osrelease': KERNEL_RELEASE,
    'sys/kernel/random/boot_id': state.kernel.bootId,
  });
  tree.link('/proc/ppc64', '/proc/powerpc');
  tree.add('/etc', { 'os-release': 'NAME="Lab Linux"\nID=lab\nPRETTY_NAME="Lab Linux"' });
  tree.add('/dev', { nvram: { read: () => Buffer.alloc(0), rootOnly: true } });
  for (const add of [addDeviceTree, addProcessors, addBuses, addMemory, addHealth, addSysctl]) add(tree, system);
  addExtras(tree, state);
}

/** What the system shows of the machine as it is now, and the programs at the given paths. */
export function buildTree(system: System, programs: string[]): Tree {
  const tree = new Tree();
  tree.add('/dev', { null: Buffer.alloc(0) });
  for (const path of programs) tree.add('/usr', { [path.replace('/usr/', '')]: Buffer.from('\x7fELF') });
  for (const folder of ['bin', 'sbin']) tree.link(`/${folder}`, `/usr/${folder}`);
  if (system.state.system === 'linux') addLinux(tree, system);
  for (const path of system.state.missingPaths) tree.remove(tree.real(path));
  return tree;
}
