import type { DebtOf } from '../../model/debts';
import { compareLevels } from '../../model/levels';
import { listed } from '../../model/lists';
import type { Change } from '../../model/plan';
import type { ProblemCode } from '../../model/problems';
import { sum } from '../../model/units';
import { isMirrored, type Volume } from '../../model/vios';
import { dueDebts, lend, openDebts, pays } from '../core/debts';
import { BootList } from './boot-list';
import type { Layout, Place } from './layout';

// Mirrors rootvg, the pool that holds the VIOS itself, and takes the mirror apart.
//
// The boot volume is never moved, since only mirroring is known to make a disk bootable. So the disk that it is on is
// replaced by way of a mirror, and one disk of a mirror by dropping its copy and mirroring again.

/** From the first level a restart can be put off, and from the second none is needed. */
const [DEFERS_RESTART, NEEDS_NO_RESTART] = ['1.4.0.0', '1.5.0.0'];

const names = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name);

export class Mirror {
  private readonly bootList: BootList;
  /** All that a mirror holds. */
  private readonly volumes: readonly Volume[];
  private readonly boot: string;
  private readonly change: Change;

  constructor(
    private readonly layout: Layout,
    private readonly wanted: boolean | undefined,
  ) {
    this.bootList = new BootList(layout);
    this.volumes = layout.pool.volumes.filter(({ name, role }) => role !== 'dump' && layout.copies.has(name));
    this.boot = this.volumes.find(({ role }) => role === 'boot')?.name ?? '';
    this.change = { path: [...layout.path, 'mirrored'], before: this.exists, after: wanted };
  }

  get exists(): boolean {
    return (this.layout.copies.get(this.boot) ?? 1) > 1;
  }

  private get bootDisks(): Place[] {
    return this.layout.disks.filter(({ volumes }) => volumes.has(this.boot));
  }

  /** The VIOS's own volumes that have one copy. */
  private get single(): Volume[] {
    return this.volumes.filter(({ name, system }) => system && this.layout.copies.get(name) === 1);
  }

  private refuse(code: ProblemCode, message: string, remedy: string): false {
    const path = [...this.layout.path, this.wanted === undefined ? 'physical_volumes' : 'mirrored'];
    this.layout.context.draft.problem(code, path, message, remedy);
    return false;
  }

  /** A mirror that would not survive the loss of a disk is not the declared one. */
  compare(): void {
    const { layout, wanted, exists, single } = this;
    const { draft } = layout.context;
    if (wanted === undefined) return;
    if (wanted !== exists) draft.changed(this.change.path, wanted, exists);
    if (!wanted || !exists) return;
    const stale = this.volumes.filter((volume) => volume.stale);
    const unlisted = layout.context.vios.view.bootList ? this.bootList.lacks(names(this.bootDisks)) : [];
    const flaws = [
      layout.missing.length > 0 && `Missing: ${listed(names(layout.missing))}.`,
      stale.length > 0 && `With a stale copy: ${listed(names(stale))}.`,
      single.length > 0 && `With one copy: ${listed(names(single))}.`,
      unlisted.length > 0 && `Not in the boot list: ${listed(unlisted)}.`,
    ].filter(Boolean);
    if (flaws.length === 0) return;
    const reason = `The mirror is not whole. ${flaws.join(' ')}`;
    draft.findings.push({ kind: 'changed', path: this.change.path, declared: true, observed: false, reason });
  }

  private checkLevel(): boolean {
    const { draft, vios } = this.layout.context;
    const { viosLevel = '' } = vios.view;
    const isBelow = (level: string): boolean => (compareLevels('vios', viosLevel, level) ?? -1) < 0;
    if (isBelow(DEFERS_RESTART)) {
      const message = `VIOS ${viosLevel} restarts when it mirrors rootvg, and every partition with it.`;
      const remedy = 'Update the VIOS to 1.4 or later first. Or stop the partitions and run mirrorios by hand.';
      return this.refuse('not-supported', message, remedy);
    }
    if (isBelow(NEEDS_NO_RESTART)) {
      const message = `VIOS ${viosLevel} needs a restart to complete its mirror, and this plan does not restart it.`;
      draft.warn('degraded', this.change.path, message, 'Restart the VIOS when its partitions can be down.');
    }
    return true;
  }

  private make(): boolean {
    const { layout, volumes } = this;
    const { name: pool, unitMb } = layout.pool;
    const served = volumes.filter(({ system }) => !system);
    if (served.length > 0) {
      const why = this.wanted ? '' : `The VIOS can leave its boot disk only by way of a mirror. `;
      const message = `${why}${pool} holds ${listed(names(served))}, and a VIOS does not support a mirrored volume as a virtual disk.`;
      return this.refuse('root-pool', message, 'Copy the data to a disk in another pool, and delete the volume.');
    }
    const { single } = this;
    const neededMb = sum(single.map(({ sizeMb }) => sizeMb));
    const disk = layout.targets.find(
      (place) => place.free * unitMb >= neededMb && !single.some(({ name }) => place.volumes.has(name)),
    );
    if (!disk || layout.missing.length > 0) {
      const message = disk
        ? `${pool} cannot be mirrored while ${listed(names(layout.missing))} is missing.`
        : `A mirror of ${pool} needs a disk with ${neededMb} MB free and none of its volumes, and there is none.`;
      const remedy = disk ? 'Take it out of physical_volumes.' : 'Add such a disk to physical_volumes.';
      return this.refuse(disk ? 'degraded' : 'over-capacity', message, remedy);
    }
    if (!this.checkLevel()) return false;
    const step = layout.add(
      { action: 'pool.mirror', pool, physicalVolumes: [disk.name] },
      {
        summary: `Mirror ${pool} (${neededMb} MB) to ${disk.name}, with no restart`,
        changes: this.wanted && !isMirrored(layout.pool) ? [this.change] : [],
      },
    );
    lend({ kind: 'mirror', vios: layout.context.vios.name, disk: disk.name }, step, step);
    for (const { name, sizeMb } of single) {
      layout.put(disk, name, sizeMb / unitMb);
      layout.copies.set(name, 2);
    }
    return true;
  }

  private drop(disk: Place, why: string, debt?: DebtOf<'mirror'>): boolean {
    const { layout } = this;
    const pool = layout.pool.name;
    const kept = this.bootDisks.find((other) => other !== disk && !other.missing);
    if (!kept || layout.missing.some((other) => other !== disk)) {
      const message = `${disk.name} may have the only good copy of ${pool}, since another disk is missing.`;
      return this.refuse('degraded', message, 'Keep it, and replace the missing disk first.');
    }
    layout.sync();
    this.bootList.handOver(kept.name, disk.name);
    const step = layout.add(
      { action: 'pool.unmirror', pool, physicalVolumes: [disk.name] },
      {
        summary: `Drop the copy of ${pool} on ${disk.name}${why}; the VIOS is then on ${kept.name} alone`,
        changes: this.wanted === false ? [this.change] : [],
        after: layout.context.draft.steps.filter(({ work }) => work.operation.action === 'blade.boot-order'),
      },
    );
    pays(step, debt);
    for (const { name } of this.volumes) {
      if (disk.volumes.has(name) && layout.copies.get(name) !== 1) layout.dropCopy(disk, name);
    }
    layout.isStale = false;
    return true;
  }

  /** A mirror that was cut short is made again before it is relied on, however long ago that was. */
  private dropUnfinished(): boolean {
    const { context, missing } = this.layout;
    const isReliedOn = this.wanted === false || this.bootDisks.some(({ leaves }) => leaves);
    const due = this.wanted ? dueDebts(context, 'mirror') : [];
    const debts = isReliedOn ? openDebts(context, 'mirror').map(({ debt }) => debt) : due;
    const debt = debts.find(({ vios }) => vios === context.vios.name);
    const disk = this.bootDisks.find(({ name }) => name === debt?.disk);
    return !disk || (!isReliedOn && missing.length > 0) || this.drop(disk, ', which was cut short', debt);
  }

  /** Before the disks that leave are emptied. False when there is a problem. */
  release(): boolean {
    if (!this.dropUnfinished()) return false;
    if (!this.exists && this.bootDisks.some(({ leaves }) => leaves) && !this.make()) return false;
    if (!this.exists) return true;
    const { bootDisks, wanted, layout } = this;
    const leaving = bootDisks.filter(({ leaves }) => leaves);
    if (leaving.length > 1) {
      const message = `${listed(names(leaving))} cannot leave the mirror together.`;
      return this.refuse('physical-volume-in-use', message, 'Replace one, apply, and then replace the other.');
    }
    const disk =
      leaving[0] ?? (wanted === false ? (bootDisks.find(({ missing }) => missing) ?? bootDisks.at(-1)) : undefined);
    if (disk && wanted === undefined && isMirrored(layout.pool) && layout.targets.length > 1) {
      const message = `${disk.name} holds one half of the mirror, and nothing says whether there is still to be one.`;
      return this.refuse('physical-volume-in-use', message, 'Declare mirrored: true or false.');
    }
    return !disk || this.drop(disk, '');
  }

  private addCopy({ name, sizeMb }: Volume): boolean {
    const { layout } = this;
    const { name: pool, unitMb } = layout.pool;
    const disk = layout.targets.find(({ free, volumes }) => !volumes.has(name) && free * unitMb >= sizeMb);
    if (!disk) {
      const message = `${name} has one copy, and no other disk of ${pool} has the ${sizeMb} MB for a second.`;
      return this.refuse('over-capacity', message, 'Add a disk, or make room.');
    }
    layout.add({ action: 'pool.add-copy', pool, disk: name }, { target: name, summary: `Give ${name} a second copy` });
    layout.put(disk, name, sizeMb / unitMb);
    layout.isStale = true;
    return true;
  }

  /** Once the pool has its final disks. */
  complete(): void {
    const { layout } = this;
    if (!this.wanted || (!this.exists && !this.make())) return;
    const lost = layout.missing;
    if (lost.length > 0) {
      const message = `The mirror cannot be mended while ${listed(names(lost))} is missing.`;
      const remedy = 'Mend the disk, or put another in its place in physical_volumes.';
      layout.context.draft.warn('degraded', this.change.path, message, remedy);
      return;
    }
    if (!this.single.every((volume) => this.addCopy(volume))) return;
    layout.sync();
    this.bootList.include(names(this.bootDisks));
  }
}
