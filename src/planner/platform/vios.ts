import { listed } from '../../model/lists';
import type { Change } from '../../model/plan';
import { addToVios, ledgerOf, topic, type ViosContext, viosStatus, viosTopic } from '../core/context';
import { dueDebts, lend, openDebts, pays } from '../core/debts';
import { type DraftStep, follow } from '../core/draft';
import { batches, describeChanges, findResizes, noteStall } from '../partitions/resources';
import { compareDeclared, refuseWithoutImage } from './firmware';
import { addOutage } from './outage';

const PATH = ['vios'];

function restart(context: ViosContext, reason: string): DraftStep {
  const step = addToVios(
    context,
    { action: 'vios.restart' },
    { target: context.vios.name, path: PATH, summary: 'Restart the VIOS', intent: { reason } },
  );
  addOutage(context, step, reason, true);
  return step;
}

function planUpdate(context: ViosContext, source: { path: string; level: string }, changes: readonly Change[]): void {
  const loaded = viosTopic(context, 'scsiHosts')
    .flatMap(({ mappings }) => mappings)
    .flatMap(({ kind, backing }) => (kind === 'optical' ? (backing ?? []) : []));
  if (loaded.length > 0) {
    const message = `The VIOS may give no preview of the update until the partitions have stopped, since a drive holds ${listed([...new Set(loaded)])}.`;
    context.draft.warn(
      'not-checked',
      [...PATH, 'image'],
      message,
      'Empty the drives first, to have it before anything stops.',
    );
  }
  const update = { ...source, drivesLoaded: loaded.length > 0 };
  const text = { target: context.vios.name, path: PATH };
  const check = `Preview the update in ${source.path}; this commits earlier updates if the VIOS needs that first`;
  context.outage.checks.push(addToVios(context, { action: 'vios.check', ...update }, { ...text, summary: check }));
  const summary = `Update the VIOS from ${viosTopic(context, 'viosLevel')} to ${source.level}; this commits earlier updates`;
  const step = addToVios(context, { action: 'vios.update', ...update }, { ...text, summary, changes });
  addOutage(context, step, 'to update the VIOS', false);
  // A VIOS shows its new level before its restart. An earlier debt is kept, since this update may never begin.
  const uptimeSeconds = context.outage.reboots.length > 0 ? 0 : viosStatus(context).uptimeSeconds;
  const debt = openDebts(context, 'restart').find((open) => open.debt.vios === context.vios.name)?.debt;
  const level = viosTopic(context, 'viosLevel');
  lend(
    debt ?? { kind: 'restart', vios: context.vios.name, level, uptimeSeconds },
    step,
    restart(context, 'to update the VIOS'),
  );
}

function planLevel(context: ViosContext, level: string, image: string | undefined): void {
  const { draft } = context;
  const [running, path] = [viosTopic(context, 'viosLevel'), [...PATH, 'level']];
  const order = compareDeclared(draft, 'vios', path, level, running);
  if (order === 0) return;
  const changes = [draft.changed(path, level, running)];
  if (order === undefined) return;
  if (order < 0) {
    const message = `The VIOS is at ${running}, and an update cannot take it down to ${level}.`;
    draft.problem('not-supported', path, message, `Declare ${running}, or reinstall the VIOS.`);
  } else if (Number.parseInt(level, 10) !== Number.parseInt(running, 10)) {
    const message = `The VIOS is at ${running}, and an update cannot take it to another major version, ${level}.`;
    draft.problem(
      'not-supported',
      path,
      message,
      `Declare ${running}, or migrate the VIOS from its installation media.`,
    );
  } else if (image === undefined) refuseWithoutImage(draft, PATH, level, running);
  else planUpdate(context, { path: image, level }, changes);
}

function planResources(context: ViosContext): void {
  const { draft, declared, outage } = context;
  const status = viosStatus(context);
  const own = ({ id }: { id: number }): boolean => id === status.id;
  const holder = {
    status,
    profile: topic(context, 'profiles').find(own),
    allocation: topic(context, 'allocations').find(own),
  };
  const resizes = findResizes(context, PATH, declared.vios ?? {}, holder);
  const live = resizes.every((resize) => resize.live);
  const reboot = live ? undefined : (outage.reboots.at(-1) ?? restart(context, 'to resize the VIOS'));

  for (const batch of batches(resizes)) {
    const { part, change, changes } = batch;
    const step = draft.manager(
      { action: 'partition.configure', partition: { name: status.name, id: status.id }, change, live },
      {
        target: context.vios.name,
        part: `self:${part}`,
        path: PATH,
        changes,
        summary: `Resize the VIOS ${live ? 'while it runs' : 'at its restart'}: ${describeChanges(changes)}`,
      },
    );
    follow(reboot, step);
    noteStall(status, step, reboot);
    // What a running partition gives up stays with it until it restarts.
    for (const { group, amount } of batch.resizes) {
      ledgerOf(context, group).record(amount < 0 ? (reboot ?? step) : step, amount);
    }
  }
}

export function planVios(context: ViosContext): void {
  const { level, image, ...resources } = context.declared.vios ?? {};
  const sized = Object.values(resources).some((value) => value !== undefined);
  if (level !== undefined || sized) context.draft.claim('the VIOS', PATH);
  if (level !== undefined) planLevel(context, level, image);
  for (const debt of dueDebts(context, 'restart').filter(({ vios }) => vios === context.vios.name))
    pays(context.outage.reboots.at(-1) ?? restart(context, 'to finish its update'), debt);
  if (sized) planResources(context);
}
