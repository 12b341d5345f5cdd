import type { Machine, MachineTopic, ViosReading } from './machine';
import { entry } from './path';
import { VIOS_TOPICS, type ViosTopic } from './vios';

// A machine is read topic by topic. These functions join, narrow and look into such partial readings.

/** The machine as one VIOS sees it: the hypervisor's topics beside its own. */
export type MachineView = Partial<Omit<Machine, 'vioses'> & ViosReading>;

export const isViosTopic = (topic: MachineTopic): topic is ViosTopic => VIOS_TOPICS.some((name) => name === topic);

export function hasTopic(machine: Partial<Machine>, topic: MachineTopic): boolean {
  if (!isViosTopic(topic)) return machine[topic] !== undefined;
  return machine.vioses !== undefined && Object.values(machine.vioses).every((vios) => vios[topic] !== undefined);
}

export function mergeReadings(earlier: Partial<Machine>, later: Partial<Machine>): Partial<Machine> {
  const vioses = Object.entries(later.vioses ?? earlier.vioses ?? {}).map(([name, vios]) => [
    name,
    { ...entry(earlier.vioses, name), ...vios },
  ]);
  const gaps = [...(earlier.gaps ?? []).filter(({ topic }) => !hasTopic(later, topic)), ...(later.gaps ?? [])];
  const { gaps: _gaps, ...topics } = { ...earlier, ...later };
  return { ...topics, vioses: Object.fromEntries(vioses), ...(gaps.length > 0 && { gaps }) };
}

export function withDeviceIds(
  machine: Partial<Machine>,
  name: string,
  ids: Readonly<Record<string, string>>,
): Partial<Machine> {
  const vios = entry(machine.vioses, name);
  if (!vios) return machine;
  return { ...machine, vioses: { ...machine.vioses, [name]: { ...vios, deviceIds: { ...vios.deviceIds, ...ids } } } };
}

export function onlyTopics(machine: Partial<Machine>, topics: readonly MachineTopic[]): Partial<Machine> {
  const pick = (from: MachineView, wanted: readonly MachineTopic[]): MachineView =>
    Object.fromEntries(wanted.map((topic) => [topic, from[topic]]));
  const vioses = Object.entries(machine.vioses ?? {}).map(([name, vios]) => [
    name,
    { viosId: vios.viosId, deviceIds: vios.deviceIds, ...pick(vios, topics.filter(isViosTopic)) },
  ]);
  const own = topics.filter((topic) => !isViosTopic(topic));
  const gaps = machine.gaps?.filter(({ topic }) => topics.includes(topic));
  return { ...pick(machine, own), vioses: Object.fromEntries(vioses), gaps };
}

/** With no VIOS named, the view has only the hypervisor's topics. */
export function viewFrom({ vioses, ...hypervisor }: Partial<Machine>, vios: string | undefined): MachineView {
  return { ...hypervisor, ...entry(vioses, vios) };
}

export function viewsOf(machine: Partial<Machine>): MachineView[] {
  return Object.keys(machine.vioses ?? {}).map((name) => viewFrom(machine, name));
}

/** A spec, an inventory and a data source describe one VIOS. Of several, none is picked to stand for the rest. */
export function soleVios({ vioses = {} }: Partial<Machine>): string | undefined {
  const names = Object.keys(vioses);
  return names.length === 1 ? names[0] : undefined;
}

export const soleView = (machine: Partial<Machine> = {}): MachineView => viewFrom(machine, soleVios(machine));
