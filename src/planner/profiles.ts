import type { Profile } from '../model/machine';
import type { ProfileChange } from '../model/operations';
import type { Change } from '../model/plan';
import { networkFields } from '../model/resources';
import type { PartitionSpec } from '../model/spec/partition';
import { planAdapters, sameAdapter } from './adapters';
import { type Context, type Member, topic } from './context';
import { type DraftStep, follow } from './draft';
import { shareMemory } from './memory-pool';
import { isPowered, stopFor, whileStopped, willStop } from './power';
import { batches, describeChanges, findResizes, type Resize } from './resources';

// Changes to partitions that exist. They are made live when all of them can be and nothing else stops the partition.

interface Rewiring {
  readonly change: ProfileChange;
  readonly shown: Change;
  /** Present when adapters are only added, which a running partition may be able to take. */
  readonly added?: Profile['networks'];
}

/** Adapters that were put in the profile of a running partition, and wait for its restart. */
function findPending(context: Context, member: Member, networks: Profile['networks']): Rewiring | undefined {
  const ports = topic(context, 'ethernet').filter(({ partitionId }) => partitionId === member.ref.id);
  const inEffect =
    ports.length === networks.length && networks.every((it) => ports.some((port) => sameAdapter(it, port)));
  if (inEffect || !isPowered(member)) return undefined;
  const [path, observed, declared] = [
    [...member.path, 'networks'],
    ports.map(networkFields),
    networks.map(networkFields),
  ];
  context.draft.findings.push({ kind: 'pending', path, declared, observed });
  return { change: { networks }, shown: { path, before: observed, after: declared } };
}

function findRewiring(context: Context, member: Member, spec: PartitionSpec, profile: Profile): Rewiring | undefined {
  const [{ draft }, { path }] = [context, member];
  if (!spec.networks) return undefined;
  const { networks, maxSlots } = planAdapters(draft, path, spec.networks, profile);
  const added = networks.filter((adapter) => !profile.networks.some((old) => sameAdapter(old, adapter)));
  const allKept = networks.length - added.length === profile.networks.length;
  if (allKept && added.length === 0) return findPending(context, member, networks);
  const shown = draft.changed([...path, 'networks'], networks.map(networkFields), profile.networks.map(networkFields));
  if (maxSlots > profile.maxSlots) return { change: { networks, maxSlots }, shown };
  return { change: { networks }, shown, added: allKept ? added : undefined };
}

function configure(
  { draft }: Context,
  { ref, path }: Member,
  part: string,
  text: string,
  edit: { change: ProfileChange; changes: readonly Change[]; live: boolean },
): DraftStep {
  return draft.ivm(
    { action: 'partition.configure', partition: ref, change: edit.change, live: edit.live },
    { target: ref.name, part, path, changes: edit.changes, summary: text },
  );
}

function resize(context: Context, member: Member, profile: Profile, resizes: readonly Resize[], live: boolean): void {
  let previous: DraftStep | undefined;
  for (const batch of batches(resizes)) {
    const { part, change, changes } = batch;
    const summary = `Resize ${member.ref.name}${live ? ' while it runs' : ''}: ${describeChanges(changes)}`;
    const step = configure(context, member, part, summary, { change, changes, live });
    if (!live) whileStopped(context, member, step);
    follow(step, previous);
    previous = step;
    for (const { group, amount, changes: own } of batch.resizes) {
      context.ledgers.get(group)?.record(step, amount, own[0]?.path);
    }
    shareMemory(context, member, step, { ...profile, ...change });
  }
}

function rewire(context: Context, member: Member, { change, shown, added }: Rewiring, live: boolean): void {
  const { ref, path } = member;
  if (live && added) {
    for (const adapter of added) {
      const step = context.draft.ivm(
        { action: 'partition.add-network', partition: ref, adapter },
        {
          target: ref.name,
          part: String(adapter.slot),
          path,
          summary: `Add an adapter on VLAN ${adapter.vlan} to ${ref.name} while it runs`,
          changes: [{ path: shown.path, after: networkFields(adapter) }],
        },
      );
      member.prerequisites.push(step);
    }
    return;
  }
  const vlans = change.networks?.map(({ vlan }) => vlan).join(', ');
  const summary = vlans ? `Set the adapters of ${ref.name} to VLAN ${vlans}` : `Remove all adapters of ${ref.name}`;
  whileStopped(
    context,
    member,
    configure(context, member, 'networks', summary, { change, changes: [shown], live: false }),
  );
}

/** Auto start and boot mode matter only at the next start, so they stop nothing. */
function planStartSettings(context: Context, member: Member, spec: PartitionSpec, profile: Profile): void {
  const { draft, outage } = context;
  const set = (field: string, change: ProfileChange, shown: Change): DraftStep => {
    const summary = `Change ${member.ref.name}: ${describeChanges([shown])}`;
    return configure(context, member, field, summary, { change, changes: [shown], live: false });
  };
  if (spec.boot_mode !== undefined && spec.boot_mode !== profile.bootMode) {
    const shown = draft.changed([...member.path, 'boot_mode'], spec.boot_mode, profile.bootMode);
    member.prerequisites.push(set('boot_mode', { bootMode: spec.boot_mode }, shown));
  }
  if (spec.auto_start !== undefined && spec.auto_start !== profile.autoStart) {
    const shown = draft.changed([...member.path, 'auto_start'], spec.auto_start, profile.autoStart);
    const step = set('auto_start', { autoStart: spec.auto_start }, shown);
    // On either side of a reboot, whichever keeps that reboot from starting the partition.
    if (spec.auto_start) follow(step, outage.reboots.at(-1));
    else follow(outage.reboots[0], step);
  }
}

export function planProfiles(context: Context): void {
  for (const member of context.members.values()) {
    const { spec, status, profile } = member;
    if (!spec || !status || !profile) continue;
    planStartSettings(context, member, spec, profile);
    const resizes = findResizes(context, member.path, spec, member);
    const rewiring = findRewiring(context, member, spec, profile);

    for (const { live, group, pending } of resizes) {
      if (!live)
        stopFor(context, member, pending ? `to bring its pending ${group} into effect` : `to change its ${group}`);
    }
    if (rewiring && !(rewiring.added && status.live.io)) stopFor(context, member, 'to change its adapters');
    const live = isPowered(member) && !willStop(context, member);
    resize(context, member, profile, resizes, live);
    if (rewiring) rewire(context, member, rewiring, live);
  }
}
