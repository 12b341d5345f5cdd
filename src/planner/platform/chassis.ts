import type { Enclosure, IoModule, ManagementModule } from '../../model/enclosure';
import { sameLevel } from '../../model/levels';
import { entries } from '../../model/path';
import type { ChassisSpec, IoModuleSpec } from '../../model/spec/chassis';
import { type Draft, type DraftStep, follow } from '../core/draft';
import { describeChanges } from '../partitions/resources';
import { compareDeclared, refuseWithoutImage } from './firmware';

const IO_FIELDS = {
  address: 'address',
  netmask: 'netmask',
  gateway: 'gateway',
  external_ports: 'externalPorts',
  external_management: 'externalManagement',
} as const satisfies Record<keyof IoModuleSpec, keyof IoModule>;

function planIoModule(draft: Draft, key: string, spec: IoModuleSpec, modules: readonly IoModule[]): void {
  const [bay, path] = [Number(key), ['io_modules', key]];
  const observed = modules.find((module) => module.bay === bay);
  draft.claim(`I/O module ${bay}`, path);
  if (!observed) {
    draft.missing(path, spec);
    draft.problem('empty-bay', path, `I/O bay ${bay} is empty.`, 'Declare only bays that hold a module.');
    return;
  }
  const differing = (Object.keys(IO_FIELDS) as (keyof IoModuleSpec)[]).filter(
    (field) => spec[field] !== undefined && spec[field] !== observed[IO_FIELDS[field]],
  );
  if (differing.length === 0) return;
  const changes = differing.map((field) => draft.changed([...path, field], spec[field], observed[IO_FIELDS[field]]));
  const module = { bay, ...Object.fromEntries(differing.map((field) => [IO_FIELDS[field], spec[field]])) };
  const [target, summary] = [`I/O module ${bay}`, `Change I/O module ${bay}: ${describeChanges(changes)}`];
  const step = draft.amm({ action: 'chassis.io-module', module }, { target, path, summary, changes });
  if (differing.includes('external_ports') && !spec.external_ports) {
    draft.hazard(step, 'outage', key, `Every blade loses the network behind I/O module ${bay}.`);
    draft.hazard(
      step,
      'connection-loss',
      key,
      `Blades that are managed through I/O module ${bay} can no longer be reached.`,
    );
  }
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
  if (bay !== undefined && bay !== enclosure.mediaTray) {
    const shown = draft.changed(['media_tray'], bay, enclosure.mediaTray);
    if (bay > 0 && !enclosure.blades?.some((blade) => blade.bay === bay)) {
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
  for (const [key, module] of entries(spec.io_modules)) planIoModule(draft, key, module, enclosure.ioModules ?? []);
}

/** The standby is flashed first, so that a failure there leaves the module in charge untouched. */
function planFirmware(
  draft: Draft,
  { level, image }: NonNullable<ChassisSpec['firmware']>,
  modules: readonly ManagementModule[],
): void {
  const [path, levelPath] = [['firmware'], ['firmware', 'level']];
  draft.claim('the firmware', path);
  const behind = modules
    .filter((module) => !sameLevel('module', module.level, level))
    .sort((a, b) => Number(a.primary) - Number(b.primary));
  const last = behind.at(-1);
  if (!last) return;
  draft.changed(levelPath, level, last.level);

  let previous: DraftStep | undefined;
  for (const { bay, level: running, pendingLevel, primary } of behind) {
    const order = compareDeclared(draft, 'module', levelPath, level, running);
    if (order === undefined) return;
    if (sameLevel('module', pendingLevel, level)) continue;
    if (image === undefined) {
      refuseWithoutImage(draft, path, level, running);
      return;
    }
    const [server = '', ...file] = image.slice('tftp://'.length).split('/');
    previous = draft.amm(
      { action: 'module.flash', bay, server, file: file.join('/'), level },
      {
        target: `module ${bay}`,
        path,
        summary: `Flash ${level} to the ${primary ? 'primary' : 'standby'} management module in bay ${bay}`,
        changes: [{ path: levelPath, before: running, after: level }],
        after: [previous],
      },
    );
    if (order < 0) draft.hazard(previous, 'downgrade', 'firmware', `The module goes down from ${running} to ${level}.`);
  }
  const summary = `Restart the management module in bay ${last.bay}`;
  const restart = draft.amm(
    { action: 'module.restart', bay: last.bay, level },
    { target: `module ${last.bay}`, path, summary },
  );
  follow(restart, ...draft.steps);
  draft.hazard(restart, 'outage', 'firmware', 'The management module restarts. Blades keep running; consoles drop.');
}

export function planChassis(draft: Draft, spec: ChassisSpec, enclosure: Partial<Enclosure>): void {
  planSettings(draft, spec, enclosure);
  if (spec.firmware) planFirmware(draft, spec.firmware, enclosure.modules ?? []);
}
