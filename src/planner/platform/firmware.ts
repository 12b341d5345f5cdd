import { type GuestFirmware, readValue } from '../../model/guest';
import { compareLevels, type LevelKind, parseLevel, sameLevel } from '../../model/levels';
import { listed } from '../../model/lists';
import type { FirmwareSides } from '../../model/machine';
import type { FirmwareOperation, Image } from '../../model/operations';
import type { Path } from '../../model/path';
import type { Change } from '../../model/plan';
import type { FirmwareSpec } from '../../model/spec/system';
import type { Context } from '../core/context';
import { openDebts } from '../core/debts';
import { type Draft, type DraftStep, follow, type MaybeStep } from '../core/draft';
import { isPowered } from '../core/power';
import { addOutage } from './outage';

const PATH = ['firmware'];
const LEVEL = [...PATH, 'level'];
const same = (a: string | undefined, b: string | undefined): boolean => sameLevel('system', a, b);
const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

/** How a declared level stands to the running one: negative when lower. Across families, a problem. */
export function compareDeclared(
  draft: Draft,
  kind: LevelKind,
  path: Path,
  level: string,
  running: string,
): number | undefined {
  const order = compareLevels(kind, level, running);
  if (order === undefined) {
    const message = `${level} cannot be compared with the running level, ${running}: it is of another family.`;
    draft.problem('firmware-family', path, message, 'Declare a level that is meant for this machine.');
  }
  return order;
}

export function refuseWithoutImage(draft: Draft, path: Path, level: string, running: string): void {
  const message = `The level is ${running}, not ${level}, and no image is declared.`;
  draft.problem('firmware-image', [...path, 'image'], message, 'Give the image, or declare the running level.');
}

function add(context: Context, operation: FirmwareOperation, summary: string, changes: Change[] = []): DraftStep {
  const device = context.manager ? 'manager' : 'guest';
  return context.draft.add({ device, operation }, { target: 'firmware', path: PATH, summary, changes });
}

function imageOf({ draft, observation }: Context, spec: FirmwareSpec, running: string): Image | undefined {
  const traits = observation.traits?.manager ?? observation.traits?.os;
  if (!traits) throw new Error('Firmware was read with no system to flash it.');
  const path = spec.image ?? (spec.local_image && `${traits.uploadFolder}/${baseName(spec.local_image)}`);
  if (!path) {
    refuseWithoutImage(draft, PATH, spec.level, running);
    return undefined;
  }
  const name = baseName(path);
  if ((!traits.readsImages || parseLevel('system', name)) && !same(name, spec.level)) {
    const remedy = "Use the image of that level, under the vendor's file name.";
    draft.problem('firmware-image', [...PATH, 'image'], `"${name}" is not named for level ${spec.level}.`, remedy);
  }
  return { path, level: spec.level, sha256: spec.sha256?.toLowerCase() };
}

function planFlash(context: Context, spec: FirmwareSpec, sides: FirmwareSides, shown: Change): MaybeStep {
  const { outage } = context;
  const image = imageOf(context, spec, sides.booted);
  if (!image) return undefined;
  const { booted, permanent } = sides;
  // Firmware that runs from an uncommitted temporary side commits it before taking a new image.
  const mayOverwritePermanent = !same(booted, permanent);
  const upload = spec.local_image
    ? add(
        context,
        { action: 'firmware.upload', file: spec.local_image, path: image.path },
        `Upload the image to ${image.path}`,
      )
    : undefined;
  const check = add(
    context,
    { action: 'firmware.check', image, mayOverwritePermanent },
    `Check the image ${image.path}`,
  );
  follow(check, upload);
  outage.checks.push(check);

  const summary = `Flash firmware ${spec.level} to the temporary side and reboot the machine`;
  const flash = add(context, { action: 'firmware.flash', image, mayOverwritePermanent }, summary, [shown]);
  addOutage(context, flash, 'to flash firmware', true);
  flash.intent = { consented: spec.commit };
  return flash;
}

function planCommit(
  context: Context,
  { level }: FirmwareSpec,
  { permanent }: FirmwareSides,
  flash: MaybeStep,
): MaybeStep {
  const { draft } = context;
  const path = [...PATH, 'commit'];
  if (!flash && permanent === undefined) {
    const message = 'The machine shows only its running level, so it cannot be seen whether that is committed.';
    draft.warn('not-checked', path, message, 'If it is not, commit it by hand.');
    return undefined;
  }
  if (!flash && same(permanent, level)) return undefined;
  if (!flash) draft.changed(path, true, false);
  const changes = [{ path: [...PATH, 'permanent'], before: permanent, after: level }];
  const commit = add(
    context,
    { action: 'firmware.commit', level },
    `Commit firmware ${level} to the permanent side`,
    changes,
  );
  commit.intent = { consented: true };
  follow(commit, flash);
  return commit;
}

function planReject(context: Context, level: string, temporary: string): void {
  context.draft.findings.push({
    kind: 'pending',
    path: LEVEL,
    declared: level,
    observed: temporary,
    reason: 'The temporary side holds another level.',
  });
  const changes = [{ path: [...PATH, 'temporary'], before: temporary, after: level }];
  const summary = `Reject firmware ${temporary}: copy ${level} back to the temporary side`;
  add(context, { action: 'firmware.reject', level }, summary, changes);
}

function refuseBootSide({ draft }: Context, level: string, side: 'permanent' | 'temporary'): void {
  const next = side === 'permanent' ? ' The next apply then rejects the temporary side.' : '';
  draft.problem(
    'boot-side',
    LEVEL,
    `${level} is on the ${side} side, and the machine runs from the other one. No command here can change sides.`,
    `Stop the partitions, choose the ${side} side in the firmware's menus (SMS or ASMI), and restart the machine.${next}`,
  );
}

/** The sides, and for a blade's own operating system what keeps it from flashing. */
function sidesOf({ draft, manager, machine, observation }: Context): GuestFirmware | undefined {
  if (manager) return machine.firmware;
  const reading = readValue(observation.os)?.firmware;
  if (reading && 'obstacle' in reading) {
    draft.findings.push({ kind: 'not-checked', path: LEVEL, reason: reading.obstacle });
    draft.problem(
      'not-supported',
      LEVEL,
      `The firmware level cannot be read. ${reading.obstacle}`,
      'Mend that, or remove firmware.',
    );
  }
  return readValue(reading);
}

/** Gives the step that commits, if there is one. */
export function planFirmware(context: Context): MaybeStep {
  const { draft, declared } = context;
  const spec = declared.firmware;
  const sides = spec && sidesOf(context);
  if (!spec || !sides) return undefined;
  const { level } = spec;
  const { booted, temporary, permanent, flashObstacle, rebootObstacle } = sides;
  draft.claim('the firmware', PATH);
  const order = compareDeclared(draft, 'system', LEVEL, level, booted);
  const shown = order === 0 ? undefined : draft.changed(LEVEL, level, booted);
  if (order === undefined) return undefined;

  let commit: MaybeStep;
  const stepsBefore = draft.steps.length;
  if (!shown) {
    if (temporary !== undefined && !same(temporary, level)) planReject(context, level, temporary);
    else if (spec.commit) commit = planCommit(context, spec, sides, undefined);
  } else if (same(permanent, level)) refuseBootSide(context, level, 'permanent');
  else if (same(temporary, level)) refuseBootSide(context, level, 'temporary');
  else {
    const flash = planFlash(context, spec, sides, shown);
    if (rebootObstacle) draft.problem('not-supported', LEVEL, rebootObstacle.cause, rebootObstacle.remedy);
    if (flash && spec.commit) commit = planCommit(context, spec, sides, flash);
  }
  if (flashObstacle && draft.steps.length > stepsBefore) {
    draft.problem(
      'not-supported',
      LEVEL,
      `Firmware cannot be changed from here. ${flashObstacle}`,
      'Change it by hand.',
    );
  }
  return commit;
}

/** The commit cannot be undone, so it waits until everything that was running has come back on the new level. */
export function commitLast(context: Context, commit: MaybeStep): void {
  const { draft, partitions, outage } = context;
  const starts = [...partitions.values()].map(({ downtime, owedStart, start }) =>
    downtime || owedStart ? start : undefined,
  );
  follow(commit, ...outage.steps, ...starts);

  const awaited = openDebts(context, 'start').filter(({ debt }) => debt.forRestart);
  const names = (debts: typeof awaited): string => listed(debts.flatMap(({ debt }) => debt.names.at(-1) ?? []));
  const remedy = 'Get each to run, or declare power: stopped for it.';
  const failed = awaited.filter(({ partition }) => partition && isPowered(partition));
  const commits = ({ work: { operation } }: DraftStep): unknown =>
    'mayOverwritePermanent' in operation && operation.mayOverwritePermanent;
  if (failed.length > 0 && outage.steps.some(commits)) {
    const message = `A flash would first commit the running level, on which ${names(failed)} did not come back.`;
    draft.problem('not-back', LEVEL, message, remedy);
  }
  const left = awaited.filter(({ partition }) => !partition?.start);
  if (!commit || left.length === 0) return;
  draft.steps.splice(draft.steps.indexOf(commit), 1);
  draft.warn('not-back', [...PATH, 'commit'], `The commit is held until this runs again: ${names(left)}.`, remedy);
}
