import { defaultResources } from '../machine/build';
import type { GuestContext } from '../machine/guest-context';
import type { Resources } from '../machine/state';
import type { GuestState, Lockdown } from './state';

/** An operating system, as one user meets it. */
export interface System {
  context: GuestContext;
  state: GuestState;
  user: string;
  root: boolean;
}

export const LOCKDOWN_MODES: Lockdown[] = ['none', 'integrity', 'confidentiality'];
export const KERNEL_RELEASE = '6.1.0-lab-powerpc64';

const isBefore = (level: string, other: string): boolean => level.localeCompare(other, 'en', { numeric: true }) < 0;

export const utilsBefore = ({ state }: System, release: string): boolean =>
  isBefore(state.powerpcUtils ?? '1.3.10', release);

export const aixLevel = ({ state }: System): string => state.aixLevel ?? '7100-05-09-2135';

/** `bootlist` has shown and taken `pathid=` since AIX 6.1 TL6. */
export const hasPathIds = (system: System): boolean => !isBefore(aixLevel(system), '6100-06');

export function lockdownOf({ state }: System): Lockdown {
  const raised = LOCKDOWN_MODES.indexOf(state.kernel.lockdown) > LOCKDOWN_MODES.indexOf(state.lockdown);
  return raised ? state.kernel.lockdown : state.lockdown;
}

/** librtas maps `/dev/mem` for its buffers, which lockdown forbids, unless the kernel has a device for the call. */
export function reachesRtas(system: System, device: string): boolean {
  return system.root && (lockdownOf(system) === 'none' || system.state.paprDevices.includes(device));
}

export const isHmcManaged = ({ state, context }: System): boolean =>
  state.hmcManaged || context.machine.vios.hmcManaged;

/** A blade's one system is a partition too, which has everything. */
export function resourcesOf({ context: { machine, partition } }: System): Resources {
  if (partition) return partition.current;
  const memoryMb = machine.memoryMb - machine.firmwareMemoryMb;
  const { cores } = machine;
  return {
    ...defaultResources(),
    processorMode: 'ded',
    memoryMb,
    maxMemoryMb: memoryMb,
    processors: cores,
    maxProcessors: cores,
  };
}

export function identityOf({ context: { machine, partition } }: System): { id: number; name: string } {
  return partition ?? { id: 1, name: `${machine.serial.slice(0, 2)}-${machine.serial.slice(2)}` };
}

export const uptimeSeconds = ({ state }: System): number => (Date.now() - state.kernel.bootedAt) / 1000;

/** The numbers of the logical processors that are online. */
export function onlineThreads(system: System): number[] {
  const { threadsPerCore, kernel } = system.state;
  const all = Array.from({ length: resourcesOf(system).processors * threadsPerCore }, (_, thread) => thread);
  return all.filter((thread) => thread % threadsPerCore < (kernel.smt ?? threadsPerCore));
}
