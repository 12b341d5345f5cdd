import type { Blade, BladeTopic, Enclosure, EnclosureTopic } from './enclosure';
import type { Machine } from './machine';
import { mayHide } from './machine-gaps';
import type { Path } from './path';

/** Something that a device said, and that a reading had to do without. */
export interface Gap {
  /** The field of the chassis or system that would rest on it. */
  readonly path: Path;
  /** Quotes the device. */
  readonly message: string;
  /** A bay that is not listed may hold a blade. */
  readonly hidesBlades?: boolean;
  /** A partition, a disk or another object of a machine may be missing. */
  readonly hidesObjects?: boolean;
}

const CHASSIS_FIELDS: Record<EnclosureTopic, Path> = {
  identity: [],
  blades: [],
  modules: ['firmware'],
  serialOverLan: ['serial_over_lan'],
  mediaTray: ['media_tray'],
  ioModules: ['io_modules'],
};

const BLADE_FIELDS: Record<BladeTopic, Path> = {
  identity: ['blade'],
  power: ['blade', 'power'],
  bootOrder: ['blade', 'boot_order'],
  name: ['blade', 'name'],
  identify: ['blade', 'identify'],
  serialOverLan: ['blade', 'serial_over_lan'],
};

export function describeOddLines(lines: readonly string[]): string {
  const quoted = lines.map((line) => JSON.stringify(line)).join(', ');
  return `The management module lists ${quoted}, which lparform does not understand.`;
}

function unreadTopics<Topic extends string>(
  part: Partial<Record<NoInfer<Topic>, unknown>> & Pick<Enclosure, 'unread'>,
  fields: Record<Topic, Path>,
): Gap[] {
  return (Object.keys(fields) as Topic[]).flatMap((topic) => {
    const message = part[topic] === undefined ? part.unread?.[topic] : undefined;
    return message === undefined ? [] : { path: fields[topic], message, hidesBlades: topic === 'blades' };
  });
}

function chassisGaps(enclosure: Partial<Enclosure>): Gap[] {
  const { oddLines, modules = [], ioModules = [] } = enclosure;
  return [
    ...(oddLines ? [{ path: [], message: describeOddLines(oddLines), hidesBlades: true }] : []),
    ...unreadTopics(enclosure, CHASSIS_FIELDS),
    ...modules.flatMap(({ obstacle }) => (obstacle ? { path: CHASSIS_FIELDS.modules, message: obstacle } : [])),
    ...ioModules.flatMap(({ bay, obstacle }) =>
      obstacle ? { path: [...CHASSIS_FIELDS.ioModules, String(bay)], message: obstacle } : [],
    ),
  ];
}

function bladeGaps(blade: Partial<Blade>): Gap[] {
  const { oddLines, serialOverLan: sol } = blade;
  return [
    ...(oddLines ? [{ path: ['blade'], message: describeOddLines(oddLines) }] : []),
    ...unreadTopics(blade, BLADE_FIELDS),
    ...(sol && 'obstacle' in sol ? [{ path: BLADE_FIELDS.serialOverLan, message: sol.obstacle }] : []),
  ];
}

function machineGaps(machine: Partial<Machine>): Gap[] {
  return (machine.gaps ?? []).map((gap) => ({ path: [], message: gap.message, hidesObjects: mayHide(gap, machine) }));
}

export function gapsIn(
  observation: { enclosure?: Partial<Enclosure>; blade?: Partial<Blade>; machine?: Partial<Machine> } | undefined,
): Gap[] {
  const { enclosure = {}, blade = {}, machine = {} } = observation ?? {};
  const gaps = [...chassisGaps(enclosure), ...bladeGaps(blade), ...machineGaps(machine)];
  // Several topics rest on one listing.
  return gaps.filter((gap, index) => gaps.findIndex(({ message }) => message === gap.message) === index);
}

/** True when a bay that the reading does not list may hold a blade all the same. */
export const mayHideBlades = (enclosure: Partial<Enclosure> | undefined): boolean =>
  gapsIn({ enclosure }).some(({ hidesBlades }) => hidesBlades);
