import { type Context, topic, viosOf } from './context';
import { type DraftStep, follow } from './draft';
import { compareDeclared, refuseWithoutImage } from './firmware';
import { addOutage } from './outage';
import { batches, describeChanges, findResizes } from './resources';

const PATH = ['vios'];

function restart(context: Context, reason: string): DraftStep {
  const step = context.draft.ivm(
    { action: 'vios.restart' },
    { target: 'vios', path: PATH, summary: 'Restart the VIOS' },
  );
  context.draft.hazard(step, 'outage', 'vios', `The VIOS restarts ${reason}, and every partition is down meanwhile.`);
  addOutage(context, step, reason, true);
  return step;
}

function planLevel(context: Context, level: string, image: string | undefined): void {
  const { draft } = context;
  const [running, path] = [topic(context, 'viosLevel'), [...PATH, 'level']];
  const order = compareDeclared(draft, 'vios', path, level, running);
  if (order === 0) return;
  const changes = [draft.changed(path, level, running)];
  if (order === undefined) return;
  if (order < 0) {
    const message = `The VIOS is at ${running}, and an update cannot take it down to ${level}.`;
    draft.problem('not-supported', path, message, `Declare ${running}, or reinstall the VIOS.`);
  } else if (image === undefined) refuseWithoutImage(draft, PATH, level, running);
  else {
    const text = { target: 'vios', path: PATH };
    context.outage.checks.push(
      draft.ivm({ action: 'vios.check', path: image }, { ...text, summary: `Check the update in ${image}` }),
    );
    const summary = `Update the VIOS from ${running} to ${level}`;
    const update = draft.ivm({ action: 'vios.update', path: image, level }, { ...text, summary, changes });
    addOutage(context, update, 'to update the VIOS', false);
    restart(context, 'to update the VIOS');
  }
}

function planResources(context: Context): void {
  const { draft, declared, outage, ledgers } = context;
  const status = viosOf(context);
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
    const step = draft.ivm(
      { action: 'partition.configure', partition: { name: status.name, id: status.id }, change, live },
      {
        target: 'vios',
        part: `self:${part}`,
        path: PATH,
        changes,
        summary: `Resize the VIOS ${live ? 'while it runs' : 'at its restart'}: ${describeChanges(changes)}`,
      },
    );
    follow(reboot, step);
    // What a running partition gives up stays with it until it restarts.
    for (const { group, amount } of batch.resizes) {
      ledgers.get(group)?.record(amount < 0 ? (reboot ?? step) : step, amount);
    }
  }
}

export function planVios(context: Context): void {
  const { level, image, ...resources } = context.declared.vios ?? {};
  const sized = Object.values(resources).some((value) => value !== undefined);
  if (level !== undefined || sized) context.draft.claim('the VIOS', PATH);
  if (level !== undefined) planLevel(context, level, image);
  if (sized) planResources(context);
}
