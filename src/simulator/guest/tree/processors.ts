import { sequence } from '../devices';
import { onlineThreads, resourcesOf, type System } from '../system';
import { ranges, type Tree } from './tree';

export function distance({ state }: System, from: number, to: number): number {
  if (from === to) return 10;
  return state.numaForm === 2 ? 40 : 20;
}

function cpuinfo(system: System): string {
  const { model, typeModel } = system.context.machine;
  const [cpu, clock, revision, timebase] =
    model === 'js21'
      ? ['PPC970MP', 2500, '1.1 (pvr 0044 0101)', 14318000]
      : ['POWER7 (architected)', 3000, '2.1 (pvr 003f 0201)', 512000000];
  const thread = (number: number): string =>
    `processor\t: ${number}\ncpu\t\t: ${cpu}, altivec supported\nclock\t\t: ${clock}.000000MHz\nrevision\t: ${revision}\n`;
  return [
    ...onlineThreads(system).map(thread),
    `timebase\t: ${timebase}`,
    'platform\t: pSeries',
    `model\t\t: IBM,${typeModel}`,
    `machine\t\t: CHRP IBM,${typeModel}`,
    'MMU\t\t: Hash',
  ].join('\n');
}

export function addProcessors(tree: Tree, system: System): void {
  const { numaNodes, threadsPerCore, modules } = system.state;
  const nodes = sequence(numaNodes);
  tree.add('/proc', { cpuinfo: { read: () => cpuinfo(system) } });
  tree.add('/sys/devices/system/cpu', {
    online: { read: () => ranges(onlineThreads(system)) },
    present: ranges(sequence(resourcesOf(system).processors * threadsPerCore)),
  });
  tree.add('/sys/devices/system/node', { online: ranges(nodes), possible: ranges(nodes) });
  for (const node of nodes) {
    const belongs = (thread: number): boolean => Math.floor(thread / threadsPerCore) % numaNodes === node;
    tree.add(`/sys/devices/system/node/node${node}`, {
      cpulist: { read: () => ranges(onlineThreads(system).filter(belongs)) },
      distance: nodes.map((other) => distance(system, node, other)).join(' '),
    });
  }
  if (!modules) return;
  tree.add('/sys/devices/hv_24x7/interface', {
    sockets: modules.sockets,
    chipspersocket: modules.chipsPerSocket,
    coresperchip: modules.coresPerChip,
  });
}
