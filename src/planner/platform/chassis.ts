import type { Enclosure, IoModule, ManagementModule } from '../../model/enclosure';
import { describeOddLines } from '../../model/gaps';
import { sameLevel } from '../../model/levels';
import { entries } from '../../model/path';
import type { ChassisSpec, IoModuleSpec } from '../../model/spec/chassis';
import { type Draft, follow } from '../core/draft';
import { refuseUnread } from '../core/unread';
import { describeChanges } from '../partitions/resources';
import { compareDeclared, refuseWithoutImage } from './firmware';

const IO_FIELDS = {
  address: 'address',
  netmask: 'netmask',
  gateway: 'gateway',
  external_ports: 'externalPorts',
  external_management: 'externalManagement',
} as const satisfies Record<keyof IoModuleSpec, keyof IoModule>;

function planIoModule(
  draft: Draft,
  key: string,
  spec: IoModuleSpec,
  { ioModules = [], oddLines }: Partial<Enclosure>,
): void {
  const [bay, path] = [Number(key), ['io_modules', key]];
  const observed = ioModules.find((module) => module.bay === bay);
  draft.claim(`I/O module ${bay}`, path);
  if (!observed && oddLines) {
    refuseUnread(draft, path, describeOddLines(oddLines));
    return;
  }
  if (!observed) {
    draft.missing(path, spec);
    draft.problem('empty-bay', path, `I/O bay ${bay} is empty.`, 'Declare only bays that hold a module.');
    return;
  }
  const differing = (Object.keys(IO_FIELDS) as (keyof IoModuleSpec)[]).filter(
    (field) => spec[field] !== undefined && spec[field] !== observed[IO_FIELDS[field]],
  );
  if (differing.length === 0) return;
  if (observed.obstacle && differing.some((field) => observed[IO_FIELDS[field]] === undefined)) {
    refuseUnread(draft, path, observed.obstacle);
    return;
  }
  const changes = differing.map((field) => draft.changed([...path, field], spec[field], observed[IO_FIELDS[field]]));
  const module = { bay, ...Object.fromEntries(differing.map((field) => [IO_FIELDS[field], spec[field]])) };
  const [target, summary] = [`I/O module ${bay}`, `Change I/O module ${bay}: ${describeChanges(changes)}`];
  draft.amm({ action: 'chassis.io-module', module }, { target, path, summary, changes });
}

function planSettings(draft: Draft, spec: ChassisSpec, enclosure: Partial<Enclosure>): void {
  const { serial_over_lan: enabled, media_tray: bay } = spec;
  if (enabled !== undefined) draft.claim('Serial over LAN', ['serial_over_lan']);
  if (enabled !== undefined && enabled !== enclosure.serialOverLan) {
    const shown = draft.changed(['serial_over_lan'], enabled, enclosure.serialOverLan);
    const summary = `${enabled ? 'Enable' : 'Disable'} Serial over LAN`;
    draft.amm(
      { action: 'chassis.serial-over-lan', enabled },
      { target: 'chassis', path: shown.path, summary, changes: [shown] },
    );
  }
  if (bay !== undefined) draft.claim('the media tray', ['media_tray']);
  const isUnlisted = Boolean(bay) && !enclosure.blades?.some((blade) => blade.bay === bay);
  if (bay !== enclosure.mediaTray && isUnlisted && enclosure.oddLines) {
    refuseUnread(draft, ['media_tray'], describeOddLines(enclosure.oddLines));
  } else if (bay !== undefined && bay !== enclosure.mediaTray) {
    const shown = draft.changed(['media_tray'], bay, enclosure.mediaTray);
    if (isUnlisted) {
      draft.problem(
        'empty-bay',
        shown.path,
        `Bay ${bay} is empty.`,
        'Give the media tray to a bay that holds a blade.',
      );
    }
    const summary = bay > 0 ? `Give the media tray to bay ${bay}` : 'Release the media tray';
    draft.amm(
      { action: 'chassis.media-tray', bay },
      { target: 'chassis', path: shown.path, summary, changes: [shown] },
    );
  }
  for (const [key, module] of entries(spec.io_modules)) planIoModule(draft, key, module, enclosure);
}

const FIRMWARE = ['firmware'];
const LEVEL = [...FIRMWARE, 'level'];

type Firmware = NonNullable<ChassisSpec['firmware']>;
type KnownModule = ManagementModule & { readonly level: string };

/** The level that a module runs after its next restart. */
const nextLevel = ({ pendingLevel, level }: KnownModule): string => pendingLevel ?? level;

function flashPrimary(draft: Draft, level: string, image: string, { bay, level: running }: KnownModule): void {
  const [server = '', ...file] = image.slice('tftp://'.length).split('/');
  draft.amm(
    { action: 'module.flash', bay, server, file: file.join('/'), level },
    {
      target: `module ${bay}`,
      path: FIRMWARE,
      summary: `Flash ${level} to the primary management module in bay ${bay}`,
      changes: [{ path: LEVEL, before: running, after: level }],
    },
  );
}

function restartPrimary(draft: Draft, level: string, { bay }: KnownModule, standby?: KnownModule): void {
  const copy = standby ? `, and wait until it has copied ${level} onto the standby in bay ${standby.bay}` : '';
  const restart = draft.amm(
    { action: 'module.restart', bay, level, ...(standby && { standby: standby.bay }) },
    { target: `module ${bay}`, path: FIRMWARE, summary: `Restart the management module in bay ${bay}${copy}` },
  );
  follow(restart, ...draft.steps);
}

/** Only the primary is flashed and restarted: it then puts its own level on the standby, whatever that one has. */
function planFirmware(draft: Draft, { level, image }: Firmware, all: readonly ManagementModule[]): void {
  draft.claim('the firmware', FIRMWARE);
  for (const { obstacle } of all) if (obstacle) refuseUnread(draft, FIRMWARE, obstacle);
  const modules = all.filter((module): module is KnownModule => module.level !== undefined);
  const differs = (other: string): boolean => !sameLevel('module', other, level);
  const primary = modules.find((module) => module.primary);
  const behind = modules.filter((module) => differs(module.level));
  const shown = behind.find((module) => module.primary) ?? behind[0];
  if (!primary || !shown || modules.length < all.length) return;
  draft.changed(LEVEL, level, shown.level);

  if (behind.some((module) => compareDeclared(draft, 'module', LEVEL, level, module.level) === undefined)) return;
  if (differs(nextLevel(primary))) {
    if (image === undefined) {
      refuseWithoutImage(draft, FIRMWARE, level, nextLevel(primary));
      return;
    }
    flashPrimary(draft, level, image, primary);
  }
  const standby = behind.find((module) => !module.primary && differs(nextLevel(module)));
  restartPrimary(draft, level, primary, standby);
}

export function planChassis(draft: Draft, spec: ChassisSpec, enclosure: Partial<Enclosure>): void {
  planSettings(draft, spec, enclosure);
  if (spec.firmware) planFirmware(draft, spec.firmware, enclosure.modules ?? []);
}
