import type { Action } from '../../model/actions';
import { carriesAddress, hasUntracedAddress } from '../../model/bridging';
import type { ManagementModule } from '../../model/enclosure';
import { HAZARD_KINDS, type Hazard, type HazardKind, type Victim } from '../../model/hazards';
import { aliasesOf } from '../../model/holders';
import { identityOf } from '../../model/identity';
import { compareLevels, type LevelKind } from '../../model/levels';
import { listed } from '../../model/lists';
import { type FirmwareSides, type MachineTopic, vlansOf } from '../../model/machine';
import type { OperationOf, PartitionRef } from '../../model/operations';
import type { Work } from '../../model/plan';
import type { MachineView } from '../../model/readings';
import { formatSize } from '../../model/units';
import type { Intent } from './draft';

// What each action harms. `impact.ts` has the terms.

export interface Harm extends Omit<Hazard, 'allowed'> {
  readonly consented?: boolean;
}

export interface Powered extends Victim {
  readonly vlans: readonly number[];
}

export interface Scene {
  /** As it was read. */
  readonly view: MachineView;
  readonly target: string;
  readonly intent: Intent;
  readonly allow: readonly string[];
  /** Power is cut if the shutdown that was asked for takes too long. */
  readonly cutsIfLate?: boolean;
  /** Nothing that runs on the blade can be seen. */
  readonly isBlind?: boolean;
  readonly hasManager: boolean;
  readonly firmware?: FirmwareSides;
  readonly modules?: readonly ManagementModule[];
  /** The partitions that were powered when the machine was read. */
  running(): Powered[];
  /** Those that may be powered when the step runs. */
  powered(): Powered[];
  /** The slots of a bridge's trunks when the step runs. */
  slots(bridge: string): readonly number[];
}

interface Row<Operation> {
  /** The topics that can change its harms between the plan and the step. */
  readonly dependOn?: readonly MachineTopic[];
  harms(operation: Operation, scene: Scene): Harm[];
}

type RowFor<A extends Action> = Row<OperationOf<Work['operation'], A>>;

const harm = (
  kind: HazardKind,
  subject: string,
  victims: readonly Victim[],
  message: string,
  consented?: boolean,
): Harm => ({
  kind,
  subject,
  victims: victims.map(({ name, id, formerName }) => ({ name, id, formerName })),
  message,
  consented,
});
const when = (condition: unknown, made: Harm): Harm[] => (condition ? [made] : []);
const names = (victims: readonly Victim[]): string => listed(victims.map(({ name }) => name));
const isLower = (kind: LevelKind, level: string, than = level): boolean => (compareLevels(kind, level, than) ?? 0) < 0;

export function formerNameOf({ partitions }: MachineView, { id, name }: PartitionRef): string | undefined {
  return partitions?.find((status) => status.id === id && status.name !== name)?.name;
}

const stop: RowFor<'partition.stop'> = {
  dependOn: ['partitions'],
  harms({ partition, method }, { view, intent, cutsIfLate }): Harm[] {
    const { name } = partition;
    const status = view.partitions?.find(({ id }) => id === partition.id);
    if (!status || status.state === 'stopped') return [];
    const victims = [{ ...partition, formerName: formerNameOf(view, partition) }];
    const lacksRmc = status.state === 'running' && !status.rmcActive;
    const why = lacksRmc ? 'RMC is not active' : `its state is "${status.stateText}"`;
    return [
      // At its firmware's prompt it has no system to lose anything.
      ...when(
        method === 'cut' && status.state !== 'firmware',
        harm('hard-stop', name, victims, `${name} cannot be asked to shut down, because ${why}; its power is cut.`),
      ),
      ...when(
        method === 'press',
        harm(
          'hard-stop',
          name,
          victims,
          `${name} cannot be asked to shut down, because ${why}. It may not heed its power button, and then its power is cut.`,
        ),
      ),
      ...when(
        cutsIfLate && method !== 'press',
        harm('hard-stop', name, victims, `If ${name} has not shut down in time, its power is cut.`),
      ),
      ...when(intent.reason, harm('restart', name, victims, `${name} is stopped ${intent.reason}.`)),
    ];
  },
};

function aliasing(view: MachineView, name: string): string | undefined {
  const aliases = aliasesOf(view, name);
  return aliases.length > 0 ? `${name} may be the same disk as ${aliases.join(' or ')}` : undefined;
}

const pooling: RowFor<'pool.create' | 'pool.extend'> = {
  dependOn: ['physicalVolumes', 'scsiHosts'],
  harms: ({ physicalVolumes }, { view, intent }) =>
    physicalVolumes.flatMap((name) => {
      const { pvid, holders = [] } = identityOf(view, 'physical-volume', name) ?? {};
      const signs = [
        aliasing(view, name),
        pvid && `${name} has been used before (PVID ${pvid})`,
        holders.length > 0 && `A partition has ${name} now`,
        intent.formerDisks?.has(name) && `${name} was declared as a virtual disk`,
      ];
      const sign = signs.find(Boolean);
      return when(sign, harm('data-loss', name, [{ name }], `${sign}, and pooling erases it.`));
    }),
};

/** The harms of taking every trunk but those in `kept` off a bridge. */
function unbridging(device: string, kept: readonly number[], scene: Scene): Harm[] {
  const { view, target } = scene;
  const lost = scene.slots(device).filter((slot) => !kept.includes(slot));
  if (lost.length === 0 || view.network?.bridges.some(({ name, defined }) => name === device && defined)) return [];
  const vlans = (view.ethernet ?? [])
    .filter(({ partitionId, slot }) => partitionId === view.viosId && lost.includes(slot))
    .flatMap(vlansOf);
  const victims = scene.powered().filter((partition) => partition.vlans.some((vlan) => vlans.includes(vlan)));
  return [
    ...when(victims.length > 0, harm('outage', target, victims, `The bridged network is lost to ${names(victims)}.`)),
    ...when(
      hasUntracedAddress(view),
      harm('connection-loss', target, [], 'The VIOS has an address on a device that may rest on this bridge.'),
    ),
  ];
}

const NETWORK: readonly MachineTopic[] = ['partitions', 'ethernet', 'network'];

function outage(subject: string, { running }: Scene, message: string): Harm {
  const victims = running();
  return harm('outage', subject, victims, victims.length > 0 ? `${message} Now running: ${names(victims)}.` : message);
}

function moduleDowngrade(title: string, bay: number | undefined, level: string, { modules }: Scene): Harm[] {
  const running = modules?.find((module) => module.bay === bay)?.level;
  return when(
    isLower('module', level, running),
    harm('downgrade', 'firmware', [], `The ${title} goes down from ${running} to ${level}.`),
  );
}

/** A blade that is off shows nothing. What it will lose is known from the declaration; whatever else is allowed may happen. */
function secondStage({ intent: { laterDeletions, consented }, allow }: Scene): Harm[] {
  if (!laterDeletions) return [];
  const deletions = laterDeletions.map(({ name, consented }) =>
    harm('data-loss', name, [{ name }], `Once the blade is up, ${name} and all that it holds are deleted.`, consented),
  );
  const allowed = [...new Set([...allow, ...(consented ? ['irreversible'] : [])])].sort().flatMap((allowance) => {
    const kind = HAZARD_KINDS.find((found) => allowance === found || allowance.startsWith(`${found}:`));
    const name = allowance.slice(`${kind}:`.length);
    if (!kind || deletions.some(({ subject }) => `data-loss:${subject}` === allowance)) return [];
    const message = `The blade is off, so its later steps cannot be seen. They may use the allowance "${allowance}".`;
    return harm(kind, name || 'blade', name ? [{ name }] : [], message, true);
  });
  return [...deletions, ...allowed];
}

/** Null for an action that harms nobody. Every action has a row, so a new one must say. */
export const HARMS: { readonly [A in Action]: RowFor<A> | null } = {
  'partition.stop': stop,
  'pool.create': pooling,
  'pool.extend': pooling,
  'disk.map': {
    harms({ disk }, { view }): Harm[] {
      const sign = aliasing(view, disk);
      return when(
        sign,
        harm('data-loss', disk, [{ name: disk }], `${sign}, which the partition could then overwrite.`),
      );
    },
  },
  'disk.delete': {
    harms({ disk }, { view, intent }): Harm[] {
      const size = formatSize(identityOf(view, 'volume', disk)?.sizeMb ?? 0);
      return [
        harm(
          'data-loss',
          disk,
          [{ name: disk }],
          `Disk ${disk} (${size}) and all that it holds are deleted.`,
          intent.consented,
        ),
      ];
    },
  },
  'media.remove': {
    harms: ({ media }, { intent }) => [
      harm('data-loss', media, [{ name: media }], `Image ${media} is deleted.`, intent.consented),
    ],
  },

  'bridge.remove': { dependOn: NETWORK, harms: ({ device }, scene) => unbridging(device, [], scene) },
  'bridge.set-trunks': {
    dependOn: NETWORK,
    harms({ device, slots }, scene): Harm[] {
      const bridge = scene.view.network?.bridges.find(({ name }) => name === device);
      const message = `${device} carries the management address while it is changed.`;
      return [
        ...when(bridge && carriesAddress(scene.view, bridge), harm('connection-loss', scene.target, [], message)),
        ...unbridging(device, slots, scene),
      ];
    },
  },
  'port.reserve': {
    harms: (_, { target, intent }) =>
      when(intent.reason, harm('connection-loss', target, [], `The port is changed ${intent.reason}.`)),
  },
  'bridge.create': {
    harms: ({ migrate }, { target, intent }) =>
      when(
        migrate && intent.reason,
        harm('connection-loss', target, [], `The management address moves to the new bridge ${intent.reason}.`),
      ),
  },

  'vios.restart': {
    harms: ({ vios }, scene) => [
      outage(vios, scene, `The VIOS restarts ${scene.intent.reason}, and every partition is down meanwhile.`),
    ],
  },
  'firmware.flash': {
    harms({ image: { level }, mayOverwritePermanent }, scene): Harm[] {
      const { booted, temporary, permanent } = scene.firmware ?? {};
      const overwrite = permanent
        ? `The flash first commits ${temporary} over the permanent side, ${permanent}.`
        : 'The firmware sides cannot be read, so the flash may overwrite the permanent one.';
      return [
        outage('firmware', scene, 'The whole machine reboots to flash its firmware.'),
        ...when(
          isLower('system', level, booted),
          harm('downgrade', 'firmware', [], `Firmware goes down from ${booted} to ${level}.`),
        ),
        ...when(mayOverwritePermanent, harm('irreversible', 'firmware', [], overwrite, scene.intent.consented)),
      ];
    },
  },
  'firmware.commit': {
    harms: ({ level }, { intent }) => [
      harm('irreversible', 'firmware', [], `The permanent side is overwritten with ${level}.`, intent.consented),
    ],
  },
  'firmware.reject': {
    harms: ({ level }, { firmware }) =>
      when(
        isLower('system', level, firmware?.temporary),
        harm('downgrade', 'firmware', [], `The temporary side goes down from ${firmware?.temporary} to ${level}.`),
      ),
  },

  'blade.power-on': { harms: (_, scene) => secondStage(scene) },
  'blade.power-off': {
    dependOn: ['partitions'],
    harms(_, { cutsIfLate, isBlind, hasManager, powered }): Harm[] {
      const [subject, victims] = [hasManager ? 'vios' : 'blade', powered()];
      return [
        ...when(
          cutsIfLate,
          harm('hard-stop', subject, [], 'If the blade has not shut down in time, its power is cut.'),
        ),
        ...when(isBlind, harm('outage', 'blade', [], 'What runs on the blade cannot be seen, and loses its power.')),
        ...when(victims.length > 0, harm('outage', 'blade', victims, `Power is lost to ${names(victims)}.`)),
      ];
    },
  },
  'module.flash': { harms: ({ bay, level }, scene) => moduleDowngrade('module', bay, level, scene) },
  'module.restart': {
    harms: ({ standby, level }, scene) => [
      harm('outage', 'firmware', [], 'The management module restarts. Blades keep running; consoles drop.'),
      ...moduleDowngrade('standby module', standby, level, scene),
    ],
  },
  'chassis.io-module': {
    harms({ module: { bay, externalPorts } }): Harm[] {
      if (externalPorts !== false) return [];
      return [
        harm('outage', String(bay), [], `Every blade loses the network behind I/O module ${bay}.`),
        harm(
          'connection-loss',
          String(bay),
          [],
          `Blades that are managed through I/O module ${bay} can no longer be reached.`,
        ),
      ];
    },
  },

  // These need their partitions stopped first, or their pool empty, and check that as they run.
  'partition.remove': null,
  'disk.unmap': null,
  'pool.reduce': null,
  'vios.update': null,

  'firmware.upload': null,
  'firmware.check': null,
  'partition.create': null,
  'partition.rename': null,
  'partition.configure': null,
  'partition.add-network': null,
  'partition.start': null,
  'memory-pool.create': null,
  'memory-pool.resize': null,
  'memory-pool.remove': null,
  'disk.create': null,
  'disk.grow': null,
  'lun.hold': null,
  'lun.release': null,
  'device.configure': null,
  'trunk.create': null,
  'trunk.discover': null,
  'trunk.forget': null,
  'trunk.remove': null,
  'aggregation.create': null,
  'aggregation.remove': null,
  'library.create': null,
  'media.add': null,
  'optical.create': null,
  'optical.load': null,
  'optical.unload': null,
  'vios.backup': null,
  'vios.check': null,
  'blade.boot-order': null,
  'blade.rename': null,
  'blade.identify': null,
  'blade.serial-over-lan': null,
  'chassis.serial-over-lan': null,
  'chassis.media-tray': null,
  'guest.boot-list': null,
  'guest.set': null,
};
