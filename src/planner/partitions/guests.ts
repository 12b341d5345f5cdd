import {
  type BootListPreview,
  DEFAULT_MAX_ENTRIES,
  nameBootList,
  previewBootList,
  resolveBootList,
  sameBootList,
} from '../../model/boot';
import { type GuestState, misdirection, type Reading, readValue } from '../../model/guest';
import { entry, type Path } from '../../model/path';
import type { BootListWork, Change, Work } from '../../model/plan';
import { unmetExpectations } from '../../model/platform/expectations';
import { declaredSettings } from '../../model/platform/settings';
import type { GuestSpec } from '../../model/spec/guest';
import { backingOf } from '../../model/spec/system';
import type { Context, PlannedPartition } from '../core/context';
import { type DraftStep, follow, type MaybeStep } from '../core/draft';
import { endsUp } from '../core/power';

const BOOT_LISTS = { normal: 'boot_order', service: 'service_boot_order' } as const;

/** One guest: a partition's, or the blade's own. */
interface PlannedGuest {
  readonly spec: GuestSpec;
  readonly path: Path;
  readonly name: string;
  readonly partition?: PlannedPartition;
  readonly state?: GuestState;
  /** The step that takes the guest down, and the one after which it runs again. */
  readonly down: MaybeStep;
  readonly up: MaybeStep;
  readonly endsUp: boolean;
}

type Operation = Extract<Work, { device: 'guest' }>['operation'];

/** `early` is for what firmware reads at the next boot, and can be set before the guest goes down. */
function add(
  { draft }: Context,
  guest: PlannedGuest,
  operation: Operation,
  part: string,
  summary: string,
  change: Change,
  early: boolean,
): DraftStep {
  const late = guest.up && !(early && guest.state);
  const when = late && !guest.state ? ', if its system answers once it has started' : '';
  const step = draft.add(
    { device: 'guest', partition: guest.partition?.ref.name, operation },
    { target: guest.name, part, path: change.path, summary: summary + when, changes: [change] },
  );
  if (late) follow(step, guest.up);
  else follow(guest.down, step);
  return step;
}

/** Steps of this plan that give the partition a device which a boot list names. */
function stepsProviding(partition: PlannedPartition | undefined, entries: readonly string[]): DraftStep[] {
  return (partition?.prerequisites ?? []).filter(({ facts: { gives }, work: { operation } }) => {
    if ('change' in operation) return operation.change.networks !== undefined && entries.includes('network');
    return gives !== undefined && entries.includes('disk' in operation ? operation.disk : gives);
  });
}

/** Names do not show what becomes of a multipath disk, so there the paths are part of what is approved. */
function showPaths({ draft }: Context, step: DraftStep, before: readonly string[], preview: BootListPreview): void {
  const { paths, lost, multipath } = preview;
  if (multipath) step.changes.push({ path: [...step.path, 'paths'], before, after: paths });
  if (lost.length === 0) return;
  const message = `The list keeps the device but no longer has ${lost.join(' and ')}.`;
  const remedy = 'Firmware keeps only so many paths. To choose them, declare them as paths, with any arguments.';
  draft.warn('boot-list', step.path, message, remedy);
}

function planBootList(context: Context, guest: PlannedGuest, list: keyof typeof BOOT_LISTS): void {
  const { draft, declared, machine } = context;
  const names = guest.spec[BOOT_LISTS[list]];
  if (!names) return;
  const path = [...guest.path, BOOT_LISTS[list]];
  const entries = names.map((name) => backingOf(name, entry(declared.virtual_disks, name) ?? {}));
  const work: BootListWork = { action: 'guest.boot-list', list, entries, network: guest.spec.network_boot };
  const summary = `Set the ${list} boot list of ${guest.name} to ${names.join(', ')}`;
  const boot = readValue(guest.state?.boot);

  const most = boot?.maxEntries ?? DEFAULT_MAX_ENTRIES;
  if (names.length > most) {
    draft.problem(
      'boot-list',
      path,
      `The list has ${names.length} entries, and firmware keeps ${most}.`,
      `Give at most ${most}.`,
    );
    return;
  }
  if (guest.state?.boot && 'obstacle' in guest.state.boot) {
    draft.notChecked(path, guest.state.boot.obstacle, 'Mend that, or remove the list.');
    return;
  }
  if (!boot) {
    if (guest.up) add(context, guest, work, list, summary, { path, after: names }, false);
    return;
  }
  const bootContext = { boot, machine, partitionId: guest.partition?.ref.id };
  const wanted = resolveBootList(work, bootContext);
  const providers = stepsProviding(guest.partition, entries);
  const same = 'value' in wanted && sameBootList(wanted.value, boot.lists[list], boot);
  if (same && providers.length === 0) return;
  const stored = nameBootList(work, bootContext).map((name) => names[entries.indexOf(name)] ?? name);
  if (!same) draft.changed(path, names, stored);

  const preview = previewBootList(work, bootContext);
  if ('obstacle' in preview) {
    draft.problem('boot-list', path, preview.obstacle, 'Mend that, change the list, or set it in the guest by hand.');
  } else if ('obstacle' in wanted && providers.length === 0) {
    draft.problem('boot-list', path, wanted.obstacle, 'Declare that device for it, or take it off the list.');
  } else if (providers.length === 0 || guest.endsUp) {
    const step = add(
      context,
      guest,
      work,
      list,
      summary,
      { path, before: stored, after: names },
      providers.length === 0,
    );
    follow(step, ...providers);
    showPaths(context, step, boot.lists[list], preview.value);
  }
}

function planSettings(context: Context, guest: PlannedGuest): void {
  for (const { key, value, persistent, path: field } of declaredSettings(guest.spec)) {
    const path = [...guest.path, ...field];
    const reading = entry(guest.state?.settings, key);
    if (reading && 'obstacle' in reading) {
      context.draft.notChecked(path, reading.obstacle, 'Mend that, or remove the setting.');
      continue;
    }
    const before = reading?.value ?? undefined;
    const differs = reading !== undefined && before !== value;
    if (differs) context.draft.changed(path, value, before);
    const unknownAfterStart = guest.up && (!reading || !persistent);
    if (!(unknownAfterStart || (differs && (persistent || guest.endsUp)))) continue;
    const summary = `Set ${key} of ${guest.name} to ${value}${persistent ? '' : ' (lasts until its next reboot)'}`;
    add(context, guest, { action: 'guest.set', key, value }, key, summary, { path, before, after: value }, persistent);
  }
}

function checkExpectations({ draft }: Context, { spec, state, path, name }: PlannedGuest): void {
  if (!spec.expect || !state?.facts) return;
  for (const { field, expected, observed, obstacle } of unmetExpectations(spec.expect, state.facts)) {
    const at = [...path, 'expect', field];
    if (obstacle) {
      draft.notChecked(at, obstacle, 'Mend that, or remove the expectation.');
      continue;
    }
    const found = observed === undefined ? 'its platform does not report that' : `it is ${JSON.stringify(observed)}`;
    draft.findings.push({ kind: 'unmet', path: at, declared: expected, observed });
    const message = `${name} should have ${field} ${JSON.stringify(expected)}, but ${found}.`;
    draft.warn('expectation-failed', at, message, 'lparform cannot set this; change it on the machine.');
  }
}

function isElsewhere({ draft, machine }: Context, { state, partition, path }: PlannedGuest): boolean {
  if (!state || !partition) return false;
  const message = misdirection(state.identity, { ...partition.ref, serial: machine.identity?.serial });
  if (!message) return false;
  draft.problem('wrong-machine', [...path, 'ssh'], message, 'Correct the address.');
  return true;
}

function planGuest(
  context: Context,
  reading: Reading<GuestState> | undefined,
  place: Omit<PlannedGuest, 'state'>,
): void {
  const guest = { ...place, state: readValue(reading) };
  const { ssh: _connection, ...wanted } = guest.spec;
  if (isElsewhere(context, guest) || Object.values(wanted).every((value) => value === undefined)) return;
  const remedy = 'Its settings are checked once its system answers.';
  // A missing partition is a finding already, and a certain one.
  if (guest.partition?.create)
    context.draft.warn('not-checked', guest.path, `${guest.name} does not exist yet.`, remedy);
  else if (!guest.state) {
    const reason = reading && 'obstacle' in reading ? reading.obstacle : `${guest.name} is not running.`;
    context.draft.notChecked(guest.path, reason, remedy);
  }
  planBootList(context, guest, 'normal');
  planBootList(context, guest, 'service');
  planSettings(context, guest);
  checkExpectations(context, guest);
}

export function planGuests(context: Context): void {
  const { declared, observation, outage } = context;
  if (declared.guest) {
    const [flash, stays] = [outage.reboots[0], declared.blade?.power !== 'stopped'];
    planGuest(context, observation.os, {
      spec: declared.guest,
      path: ['guest'],
      name: 'the blade',
      down: flash,
      up: flash,
      endsUp: stays,
    });
  }
  for (const partition of context.partitions.values()) {
    if (!partition.spec?.guest) continue;
    planGuest(context, entry(observation.guests, partition.ref.name), {
      spec: partition.spec.guest,
      path: [...partition.path, 'guest'],
      name: partition.ref.name,
      partition,
      down: partition.downtime?.stop,
      up: partition.start,
      endsUp: endsUp(context, partition),
    });
  }
}
