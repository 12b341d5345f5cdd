import { hardwareOf } from '../devices';
import type { RunningKernel } from '../state';
import { resourcesOf, type System, uptimeSeconds } from '../system';
import { parseWhole, type Tree } from './tree';

const MB = 2 ** 20;
const DEVICE_ENTITLEMENT = 8 * MB;

export const IO_ENTITLEMENT = 77 * MB;

export const sharesMemory = (system: System): boolean => resourcesOf(system).memoryMode === 'shared';

/** A share of the memory that rises and falls by a twentieth, in whole pages. */
function movingKb(system: System, share: number, periodSeconds: number): number {
  const wave = Math.sin((2 * Math.PI * uptimeSeconds(system)) / periodSeconds) / 20;
  return Math.round(resourcesOf(system).memoryMb * 256 * (share + wave)) * 4;
}

/** What cmm has lent to the hypervisor. It never takes the system below `min_mem_mb`. */
export function loanedKb(system: System): number {
  const { disable, min_mem_mb } = system.state.kernel.cmm;
  if (!sharesMemory(system) || disable) return 0;
  return Math.min(movingKb(system, 0.125, 40), Math.max(resourcesOf(system).memoryMb - min_mem_mb, 0) * 1024);
}

function meminfo(system: System): string {
  const total = resourcesOf(system).memoryMb * 1024 - loanedKb(system);
  const cached = movingKb(system, 0.2, 90);
  const free = total - cached - movingKb(system, 0.3, 25);
  const rows = {
    MemTotal: total,
    MemFree: free,
    MemAvailable: free + cached,
    Buffers: 2048,
    Cached: cached,
    SwapCached: 0,
    Active: cached,
    Inactive: 4096,
    SwapTotal: 524288,
    SwapFree: 524288,
  };
  return Object.entries(rows)
    .map(([name, kb]) => `${`${name}:`.padEnd(16)}${String(kb).padStart(8)} kB`)
    .join('\n');
}

function addCmm(tree: Tree, system: System): void {
  const { cmm } = system.state.kernel;
  for (const name of Object.keys(cmm) as (keyof RunningKernel['cmm'])[]) {
    const write = (text: string): void => {
      cmm[name] = parseWhole(text, name === 'disable' ? 1 : undefined);
    };
    tree.add('/sys/module/cmm/parameters', { [name]: { read: () => cmm[name], write }, simulate: 'N' });
  }
  if (!sharesMemory(system)) return;
  const loaned = { read: () => loanedKb(system) };
  tree.add('/sys/devices/system/cmm/cmm0', { loaned_kb: loaned, loaned_target_kb: loaned, oom_freed_kb: 0 });
}

function addIoEntitlement(tree: Tree, system: System): void {
  const { controllers } = hardwareOf(system);
  const allocated = Math.round(movingKb(system, 0.1, 15) / resourcesOf(system).memoryMb) * 4096;
  const reserved = controllers.length * DEVICE_ENTITLEMENT;
  const spare = 1562624;
  const excess = Math.max(IO_ENTITLEMENT - reserved - spare, 0);
  tree.add('/sys/bus/vio', {
    cmo_entitled: IO_ENTITLEMENT,
    cmo_reserve_size: reserved + spare,
    cmo_excess_size: excess,
    cmo_excess_free: excess,
    cmo_spare: spare,
    cmo_min: (controllers.length + 1) * spare,
    cmo_desired: reserved + spare,
    cmo_curr: controllers.length * allocated,
    cmo_high: controllers.length * MB,
  });
  for (const { unit } of controllers) {
    tree.add(`/sys/devices/vio/${unit}`, {
      cmo_entitled: DEVICE_ENTITLEMENT,
      cmo_desired: DEVICE_ENTITLEMENT,
      cmo_allocated: allocated,
      cmo_allocs_failed: 0,
    });
  }
}

export function addMemory(tree: Tree, system: System): void {
  tree.add('/proc', { meminfo: { read: () => meminfo(system) } });
  if (system.context.machine.memorySharing) addCmm(tree, system);
  if (sharesMemory(system)) addIoEntitlement(tree, system);
}
