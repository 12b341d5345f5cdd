import { DEFAULT_MAX_ENTRIES, nameBootList, resolveBootList, sameBootList } from '../model/boot';
import { type GuestState, misdirection, type Reading, readValue } from '../model/guest';
import { entry, type Path } from '../model/path';
import type { BootListWork, Change, Work } from '../model/plan';
import { unmetExpectations } from '../model/platform/expectations';
import { declaredSettings } from '../model/platform/settings';
import type { GuestSpec } from '../model/spec/guest';
import { backingOf } from '../model/spec/system';
import type { Context, Member } from './context';
import { type DraftStep, follow, type MaybeStep } from './draft';
import { endsUp } from './power';

/** What `bootlist` keeps, for a guest that cannot be asked yet. */
const BOOT_LISTS = { normal: 'boot_order', service: 'service_boot_order' } as const;

/** One guest: a partition's, or the blade's own. */
interface Site {
  readonly spec: GuestSpec;
  readonly path: Path;
  readonly name: string;
  readonly member?: Member;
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
  site: Site,
  operation: Operation,
  part: string,
  summary: string,
  change: Change,
  early: boolean,
): DraftStep {
  const late = site.up && !(early && site.state);
  const when = late && !site.state ? ', if its system answers once it has started' : '';
  const step = draft.add(
    { device: 'guest', partition: site.member?.ref.name, operation },
    { target: site.name, part, path: change.path, summary: summary + when, changes: [change] },
  );
  if (late) follow(step, site.up);
  else follow(site.down, step);
  return step;
}

/** Steps of this plan that give the partition a device which a boot list names. */
function stepsProviding(member: Member | undefined, entries: readonly string[]): DraftStep[] {
  return (member?.prerequisites ?? []).filter(({ work: { operation } }) => {
    if (operation.action === 'optical.create') return entries.includes('optical');
    if (operation.action === 'partition.configure') return entries.includes('network') && operation.change.networks;
    if (operation.action === 'partition.add-network') return entries.includes('network');
    return (operation.action === 'disk.map' || operation.action === 'disk.create') && entries.includes(operation.disk);
  });
}

function planBootList(context: Context, site: Site, list: keyof typeof BOOT_LISTS): void {
  const { draft, declared, machine } = context;
  const names = site.spec[BOOT_LISTS[list]];
  if (!names) return;
  const path = [...site.path, BOOT_LISTS[list]];
  const entries = names.map((name) => backingOf(name, entry(declared.virtual_disks, name) ?? {}));
  const work: BootListWork = { action: 'guest.boot-list', list, entries, network: site.spec.network_boot };
  const summary = `Set the ${list} boot list of ${site.name} to ${names.join(', ')}`;
  const boot = readValue(site.state?.boot);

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
  if (site.state?.boot && 'obstacle' in site.state.boot) {
    draft.notChecked(path, site.state.boot.obstacle, 'Mend that, or remove the list.');
    return;
  }
  if (!boot) {
    if (site.up) add(context, site, work, list, summary, { path, after: names }, false);
    return;
  }
  const bootContext = { boot, machine, partitionId: site.member?.ref.id };
  const wanted = resolveBootList(work, bootContext);
  const providers = stepsProviding(site.member, entries);
  const same = 'value' in wanted && sameBootList(wanted.value, boot.lists[list], boot);
  if (same && providers.length === 0) return;
  const stored = nameBootList(work, bootContext).map((name) => names[entries.indexOf(name)] ?? name);
  if (!same) draft.changed(path, names, stored);

  if ('obstacle' in wanted && providers.length === 0) {
    draft.problem('boot-list', path, wanted.obstacle, 'Declare that device for it, or take it off the list.');
  } else if (providers.length === 0 || site.endsUp) {
    const step = add(
      context,
      site,
      work,
      list,
      summary,
      { path, before: stored, after: names },
      providers.length === 0,
    );
    follow(step, ...providers);
  }
}

function planSettings(context: Context, site: Site): void {
  for (const { key, value, persistent, path: field } of declaredSettings(site.spec)) {
    const path = [...site.path, ...field];
    const reading = entry(site.state?.settings, key);
    if (reading && 'obstacle' in reading) {
      context.draft.notChecked(path, reading.obstacle, 'Mend that, or remove the setting.');
      continue;
    }
    const before = reading?.value ?? undefined;
    const differs = reading !== undefined && before !== value;
    if (differs) context.draft.changed(path, value, before);
    const unknownAfterStart = site.up && (!reading || !persistent);
    if (!(unknownAfterStart || (differs && (persistent || site.endsUp)))) continue;
    const summary = `Set ${key} of ${site.name} to ${value}${persistent ? '' : ' (lasts until its next reboot)'}`;
    add(context, site, { action: 'guest.set', key, value }, key, summary, { path, before, after: value }, persistent);
  }
}

function checkExpectations({ draft }: Context, { spec, state, path, name }: Site): void {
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

function isElsewhere({ draft, machine }: Context, { state, member, path }: Site): boolean {
  if (!state || !member) return false;
  const message = misdirection(state.identity, { ...member.ref, serial: machine.identity?.serial });
  if (!message) return false;
  draft.problem('wrong-machine', [...path, 'ssh'], message, 'Correct the address.');
  return true;
}

function planGuest(context: Context, reading: Reading<GuestState> | undefined, place: Omit<Site, 'state'>): void {
  const site = { ...place, state: readValue(reading) };
  const { ssh: _connection, ...wanted } = site.spec;
  if (isElsewhere(context, site) || Object.values(wanted).every((value) => value === undefined)) return;
  const remedy = 'Its settings are checked once its system answers.';
  // A missing partition is a finding already, and a certain one.
  if (site.member?.create) context.draft.warn('not-checked', site.path, `${site.name} does not exist yet.`, remedy);
  else if (!site.state) {
    const reason = reading && 'obstacle' in reading ? reading.obstacle : `${site.name} is not running.`;
    context.draft.notChecked(site.path, reason, remedy);
  }
  planBootList(context, site, 'normal');
  planBootList(context, site, 'service');
  planSettings(context, site);
  checkExpectations(context, site);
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
  for (const member of context.members.values()) {
    if (!member.spec?.guest) continue;
    planGuest(context, entry(observation.guests, member.ref.name), {
      spec: member.spec.guest,
      path: [...member.path, 'guest'],
      name: member.ref.name,
      member,
      down: member.downtime?.stop,
      up: member.start,
      endsUp: endsUp(context, member),
    });
  }
}
