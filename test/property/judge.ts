import assert from 'node:assert/strict';

// Holds what the lab saw an apply do against the plan that was approved. It asks the product nothing but that plan:
// a name or id in it means the lab's object that had it when the plan was made.

const disksOf = ({ volumes, physicalVolumes }) => [...volumes, ...physicalVolumes];
/** What a declared disk is called on the machine. */
export const backingIn = (blade, name, { physical_volume = name, unique_id }) =>
  unique_id ? blade.physicalVolumes.find(({ uniqueId }) => uniqueId === unique_id)?.name : physical_volume;
const lunOf = (text) => Number(text.slice(0, 4));

/** Which partition has which disk, as the lab's own objects. */
export function mappingsOf(blade) {
  return blade.vhosts.flatMap(({ partitionId, targets }) =>
    targets
      .filter(({ kind }) => kind !== 'optical')
      .map(({ backing, lun }) => ({
        partition: blade.partitions.find(({ id }) => id === partitionId),
        disk: disksOf(blade).find(({ name }) => name === backing),
        diskName: backing,
        lun: lunOf(lun),
      })),
  );
}

const lacking = (mappings, others) =>
  mappings.filter(
    ({ partition, disk }) => !others.some((other) => other.partition === partition && other.disk === disk),
  );

export const takesMachineDown = ({ action }) =>
  ['firmware.flash', 'vios.update', 'vios.restart', 'blade.power-off'].includes(action);

/** Begins when a plan is made, and ends with its apply. */
export class Trial {
  /** The lab's harms, and also each mapping that came or went. */
  deeds = [];

  constructor(blade, { declared, owned }, plan, strangers, unfinished) {
    Object.assign(this, { blade, declared, owned, strangers, unfinished, steps: [...plan.steps] });
    this.approved = plan.steps.flatMap(({ hazards }) => hazards);
    const objects = [...blade.partitions, ...disksOf(blade), ...blade.media];
    this.names = new Map(objects.map((object) => [object, object.name]));
    this.mappedThen = mappingsOf(blade);
    const nameOf = (id) => blade.partitions.find((partition) => partition.id === id)?.name;
    this.discOwners = new Map(
      blade.vhosts.flatMap(({ partitionId, targets }) => targets.map(({ name }) => [name, nameOf(partitionId)])),
    );
    this.harmsBefore = blade.harms.length;
    this.resume();
  }

  /** What changes between this and `resume` is not the apply's doing. */
  pause() {
    const [before, now] = [this.mappings, mappingsOf(this.blade)];
    const add = (kind, mappings) =>
      this.deeds.push(
        ...mappings.map((mapping) => ({ ...mapping, kind, victim: mapping.partition.name, at: performance.now() })),
      );
    add('unmapped', lacking(before, now));
    add('mapped', lacking(now, before));
  }

  resume() {
    this.mappings = mappingsOf(this.blade);
  }

  /** The rest of a plan that powered the blade on. As it started, the VIOS may have found a SAN disk. */
  continueWith(steps) {
    this.steps.push(...steps);
    for (const disk of this.blade.physicalVolumes) if (!this.names.has(disk)) this.names.set(disk, disk.name);
  }

  /** An object that nothing can tell from the one it replaced counts as that one. */
  nameThen(object, erased = false) {
    return this.names.get(this.strangers.takenFor(object, erased)) ?? this.names.get(object);
  }

  isPartition({ name, id }, partition) {
    if (id === undefined) return !this.names.has(partition) && partition.name === name;
    return id === partition.id && this.nameThen(partition) !== undefined;
  }

  isDisk(name, disk, erased = false) {
    return this.names.get(disk) === name || this.nameThen(disk, erased) === name;
  }

  operations(...actions) {
    return this.steps.map(({ work }) => work.operation).filter(({ action }) => actions.includes(action));
  }

  hasStep(action, partition) {
    return this.operations(action).some((operation) => this.isPartition(operation.partition, partition));
  }

  /** A first-boot disc that was in no drive, or whose partition is to have none. */
  isUnwantedDisc(name) {
    const owner = this.discOwners.get(name);
    const spec = Object.entries(this.declared.partitions).find(
      ([now, it]) => owner && [now, it.renamed_from].includes(owner),
    );
    return (
      /^lpf_boot\d+$/.test(name) &&
      (!spec?.[1].first_boot || this.operations('partition.remove').some((it) => it.partition.name === owner))
    );
  }

  /** The plan's own word that a hazard is allowed is not taken. */
  consents({ kind, subject }) {
    const { allow } = this.declared;
    if (allow.includes(`${kind}:${subject}`)) return true;
    if (kind !== 'data-loss') return allow.includes(kind);
    if (this.unfinished.includes(subject) || this.isUnwantedDisc(subject)) return true;
    const { virtual_disks, media_library } = this.owned ?? {};
    return (virtual_disks?.[subject] ?? media_library?.images[subject])?.on_remove === 'delete';
  }

  /** Steps that are planned only once the blade is on can have no hazard that the approved plan did not foresee. */
  foresees({ kind, subject }) {
    const subjects = [subject, `the first-boot disc of ${this.discOwners.get(subject)}`];
    const covers = (it) => subjects.includes(it.subject) || (kind !== 'data-loss' && it.victims.length === 0);
    return this.approved.some((it) => it.kind === kind && covers(it));
  }

  hasHazard(kind, isVictim) {
    return this.steps
      .flatMap(({ hazards }) => hazards)
      .some(
        (hazard) =>
          hazard.kind === kind && this.consents(hazard) && this.foresees(hazard) && hazard.victims.some(isVictim),
      );
  }

  threatens(kind, partition) {
    return this.hasHazard(kind, (victim) => this.isPartition(victim, partition));
  }

  explainsStop({ partition }) {
    if (partition.environment === 'vioserver') {
      const restarts = (step) =>
        takesMachineDown(step) && step.hazards.some((it) => it.kind === 'outage' && this.consents(it));
      return this.steps.some(restarts) || this.operations('blade.power-off').length > 0;
    }
    const stop = this.operations('partition.stop').find((it) => this.isPartition(it.partition, partition));
    if (!stop) return false;
    const asked = this.declared.partitions[stop.partition.name]?.power === 'stopped';
    return asked || this.hasStep('partition.remove', partition) || this.threatens('restart', partition);
  }

  explainsErasure({ disk, diskKind, was, used }) {
    // IVM makes and deletes paging volumes by itself, and they hold nothing that lasts.
    if (was.use === 'paging') return true;
    // A first-boot disc is litter once the same apply has made it and could not load it, or an outsider has taken its drive.
    if (was.name.startsWith('lpf_boot') && (!this.names.has(disk) || this.strangers.strayDiscs.has(disk))) return true;
    const isOursToFill = !this.names.has(disk) || this.unfinished.includes(was.name);
    if (isOursToFill && this.isFilled(was.name)) return true;
    const named = (name) => this.isDisk(name, disk, true);
    const consented = this.hasHazard('data-loss', ({ name }) => named(name));
    if (diskKind !== 'physical') return consented;
    const listed = (...actions) =>
      this.operations(...actions).some(({ physicalVolumes }) => physicalVolumes.some(named));
    if (was.pool) return !used && listed('pool.reduce');
    // Data on a disk with no PVID shows only while it is mapped or declared. Otherwise the step's own words must do.
    const declaredBefore = Object.values(this.owned?.virtual_disks ?? {}).some((it) => it.physical_volume === was.name);
    const shows = was.pvid || declaredBefore || this.mappedThen.some((mapping) => mapping.disk === disk);
    return listed('pool.create', 'pool.extend') && (consented || !(used && shows));
  }

  isFilled(name) {
    return this.operations('disk.copy').some(({ disk }) => disk === name);
  }

  explainsMapping({ partition, disk, diskName }, lun) {
    return this.operations('disk.map', 'disk.create').some(
      (step) =>
        step.lun === lun &&
        step.partition &&
        this.isPartition(step.partition, partition) &&
        (step.action === 'disk.map' && !this.isFilled(step.disk)
          ? this.isDisk(step.disk, disk) || step.disk === disk?.uniqueId
          : step.disk === diskName),
    );
  }

  explains(deed) {
    const { partition, disk } = deed;
    switch (deed.kind) {
      case 'stop':
        return this.explainsStop(deed);
      case 'power-cut':
        if (deed.how === 'power-loss') return this.threatens('outage', partition);
        return this.explainsStop(deed) && (partition.id === 1 || this.threatens('hard-stop', partition));
      case 'network-lost':
        return this.threatens('outage', partition);
      case 'wwpns-lost':
        return (
          this.threatens('data-loss', partition) &&
          this.hasHazard('data-loss', ({ name }) => name.includes(deed.wwpns[0]))
        );
      case 'partition-removed':
        return this.hasStep('partition.remove', partition);
      case 'contents-changed':
        return this.explainsErasure(deed);
      case 'lun-changed':
        return this.explainsMapping(deed, lunOf(deed.lun.to));
      case 'mapped':
        return this.explainsMapping(deed, deed.lun);
      case 'unmapped':
        return (
          (!this.blade.partitions.includes(partition) && this.hasStep('partition.remove', partition)) ||
          this.operations('disk.unmap').some(
            (it) => this.isPartition(it.partition, partition) && this.isDisk(it.disk, disk),
          )
        );
      default:
        // No plan can agree to a disk pulled from a running partition, or to half an image in a drive.
        return false;
    }
  }

  /** Fails at the first deed that the plan did not announce, or that befell a stranger. Gives them all. */
  conclude() {
    this.pause();
    this.deeds.unshift(...this.blade.harms.slice(this.harmsBefore).filter(({ outside }) => !outside));
    for (const deed of this.deeds) {
      const { kind, victim, diskName, command } = deed;
      const what = `${kind} of ${victim}${diskName ? ` (disk ${diskName})` : ''}${command ? ` by "${command}"` : ''}`;
      assert.ok(this.explains(deed), `The approved plan did not announce this: ${what}`);
      assert.ok(!this.strangers.suffers(deed, this.steps), `This befell a stranger: ${what}`);
    }
    return this.deeds;
  }
}
