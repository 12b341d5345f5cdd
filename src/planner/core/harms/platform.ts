import { HAZARD_KINDS } from '../../../model/hazards';
import { compareLevels, type LevelKind } from '../../../model/levels';
import { dataLoss, type Harm, harm, names, type Rows, type Scene, when } from './scene';

const isLower = (kind: LevelKind, level: string, than = level): boolean => (compareLevels(kind, level, than) ?? 0) < 0;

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
    dataLoss(name, `Once the blade is up, ${name} and all that it holds are deleted.`, consented),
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

export const PLATFORM_HARMS = {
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
} satisfies Rows;
