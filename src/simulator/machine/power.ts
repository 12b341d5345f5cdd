import { discoverAdapters } from './network';
import { releaseUnusedPaging } from './paging';
import { discoverDisks } from './san';
import type { Machine, Partition, PowerEvent } from './state';
import { configureTargets } from './storage';

export const isActive = (partition: Partition): boolean => partition.state !== 'Not Activated';
export const hasRmc = (partition: Partition): boolean =>
  partition.state === 'Running' && partition.rmc === 'active' && !partition.awaitsRmc;

function record(machine: Machine, partition: Partition, event: PowerEvent['event'], how?: PowerEvent['how']): void {
  machine.events.push({ partition: partition.name, event, how, at: performance.now() });
}

function dropSilentPorts(machine: Machine): void {
  for (const port of machine.ports) if (!port.answers()) port.drop();
}

export function takePending(machine: Machine, partition: Partition): void {
  partition.current = structuredClone(partition.pending);
  releaseUnusedPaging(machine);
}

function delayRmc({ clock, timings: { rmcMs } }: Machine, partition: Partition): void {
  delete partition.awaitsRmc;
  if (!rmcMs || partition.environment === 'vioserver') return;
  partition.awaitsRmc = true;
  clock.next(partition, rmcMs, () => delete partition.awaitsRmc);
}

export function startPartition(machine: Machine, partition: Partition, bootMode = partition.bootMode): void {
  partition.state = 'Starting';
  partition.starts++;
  partition.startedAt = Date.now();
  record(machine, partition, 'start');
  machine.clock.next(partition, machine.timings.startMs, () => {
    partition.state = bootMode === 'sms' || bootMode === 'of' ? 'Open Firmware' : partition.bootsTo;
    record(machine, partition, 'started');
    delayRmc(machine, partition);
  });
}

function beginStop(machine: Machine, partition: Partition, how: PowerEvent['how']): void {
  // Cutting short a shutdown that is under way is still one stop.
  if (partition.state !== 'Shutting Down') partition.stops++;
  partition.state = 'Shutting Down';
  record(machine, partition, 'stop', how);
}

function finishStop(machine: Machine, partition: Partition): void {
  machine.clock.cancel(partition);
  partition.state = 'Not Activated';
  takePending(machine, partition);
  record(machine, partition, 'stopped');
}

export function stopPartition(machine: Machine, partition: Partition, how: 'orderly' | 'hard', restart = false): void {
  beginStop(machine, partition, how);
  dropSilentPorts(machine);
  const ownMs = how === 'orderly' ? partition.shutdownMs : undefined;
  machine.clock.next(partition, ownMs ?? machine.timings.stopMs, () => {
    finishStop(machine, partition);
    if (restart) startPartition(machine, partition);
  });
}

/** The blade's operating system goes down, and takes with it any partition that was left running. */
function halt(machine: Machine, how: 'orderly' | 'hard'): void {
  machine.up = false;
  for (const partition of machine.partitions.filter(isActive)) {
    beginStop(machine, partition, partition.environment === 'vioserver' ? how : 'power-loss');
    finishStop(machine, partition);
  }
  dropSilentPorts(machine);
}

function boot(machine: Machine, ms: number): void {
  machine.power = 'on';
  machine.clock.next(machine, ms, () => {
    const { firmware } = machine;
    firmware.bootedSide = firmware.nextSide;
    firmware.booted = firmware[firmware.nextSide];
    machine.boots++;
    machine.up = true;
    machine.vios.restartNeeded = false;
    discoverAdapters(machine);
    discoverDisks(machine);
    configureTargets(machine);
    for (const partition of machine.partitions) {
      const vios = partition.environment === 'vioserver';
      if (vios || partition.autoStart) startPartition(machine, partition);
      if (vios) partition.state = 'Running';
    }
  });
}

export function rebootBlade(machine: Machine, how: 'orderly' | 'hard' = 'orderly', extraMs = 0): void {
  halt(machine, how);
  boot(machine, machine.timings.rebootMs + extraMs);
}

export function powerOn(machine: Machine): void {
  if (machine.power === 'off' && !machine.powerDenied) boot(machine, machine.timings.rebootMs);
}

export function powerOff(machine: Machine): void {
  machine.clock.cancel(machine);
  halt(machine, 'hard');
  machine.power = 'off';
}

/** The operating system shuts down, and then the power goes. */
export function shutDownBlade(machine: Machine): void {
  halt(machine, 'orderly');
  machine.clock.next(machine, machine.timings.stopMs, () => powerOff(machine));
}
