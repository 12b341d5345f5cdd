import assert from 'node:assert/strict';
import { backingIn, mappingsOf, takesMachineDown } from './judge';

// What must be true of the machine once an apply has ended.

const describePartition = ({ id, name, state, current, pending, autoStart }) =>
  structuredClone({ id, name, state, current, pending, autoStart });

export function snapshot(blade) {
  const volumes = [...blade.volumes.filter(({ use }) => use !== 'paging'), ...blade.physicalVolumes];
  return {
    partitions: blade.partitions.slice(1).map((partition) => ({
      object: partition,
      stops: partition.stops,
      starts: partition.starts,
      ...describePartition(partition),
    })),
    volumes: new Map(
      volumes.map(({ name, contents, pool, pvid, extents }) => [
        name,
        { contents, pool, pvid, units: extents && Object.values(extents).reduce((a, b) => a + b, 0) },
      ]),
    ),
    mappings: blade.vhosts.flatMap(({ partitionId, targets }) =>
      targets.map(({ backing, kind }) => ({ backing, kind, partitionId })),
    ),
    addresses: structuredClone(blade.addresses),
    on: blade.power === 'on',
  };
}

export const stoppedIn = (deeds) =>
  deeds.filter(({ kind }) => kind === 'stop' || kind === 'power-cut').map(({ partition }) => partition);

export function checkPartitions(blade, before, declared, owned, { applies, leftStopped, installed }) {
  const wanted = declared.partitions;
  const off = declared.blade?.power === 'stopped';
  for (const { object, stops, starts, ...was } of before.partitions) {
    const autoStarts = !before.on && was.autoStart ? 1 : 0;
    assert.ok(
      Math.max(object.stops - stops, object.starts - starts - autoStarts) <= applies,
      `${was.name} stopped or started twice`,
    );
    const spec = wanted[object.name];
    if (off) was.state = 'Not Activated';
    else if (installed.includes(object.name)) was.state = 'Running';
    // Auto start decides at a power-on, and a second apply may or may not start what the first left stopped.
    else if (!before.on || leftStopped.includes(object)) was.state = object.state;
    if (!blade.partitions.includes(object))
      assert.ok(owned?.partitions[was.name], `${was.name} was removed and is not owned`);
    else if (!spec) assert.deepEqual(describePartition(object), was, `undeclared ${was.name} changed`);
    else {
      if (!spec.power) assert.equal(object.state, was.state, `${was.name} did not keep its power state`);
      if (!spec.networks) assert.deepEqual(object.pending.ethernet, was.pending.ethernet);
      if (spec.auto_start === undefined) assert.equal(object.autoStart, was.autoStart);
    }
    const restarted = object.stops > stops && spec?.power !== 'stopped' && blade.partitions.includes(object);
    if (restarted)
      assert.ok(
        declared.allow.some((entry) => ['restart', `restart:${object.name}`].includes(entry)),
        `${was.name} was restarted without consent`,
      );
  }
  // The simulator's own state is the judge, not a second reading through the adapter.
  for (const [name, spec] of Object.entries(wanted)) {
    const { state, current } = blade.partition(name);
    assert.equal(current.memoryMb, spec.memory_mb);
    if (spec.processing_units) assert.equal(current.units, spec.processing_units);
    const ports = blade.vfchosts
      .filter(({ partitionId }) => partitionId === blade.partition(name).id)
      .map(({ port }) => port);
    if (spec.fibre_channel)
      assert.deepEqual(
        ports.sort(),
        Object.values(spec.fibre_channel)
          .map(({ port }) => port)
          .sort(),
      );
    if (spec.power) assert.equal(state, spec.power === 'running' && !off ? 'Running' : 'Not Activated');
  }
}

export function checkStorage(blade, before, declared, owned) {
  const after = snapshot(blade);
  const diskOn = (spec, backing) =>
    Object.entries(spec?.virtual_disks ?? {}).find(([name, disk]) => backingIn(blade, name, disk) === backing)?.[1];
  const pooled = Object.values(declared.storage_pools ?? {}).flatMap(({ physical_volumes }) => physical_volumes);
  for (const [name, was] of before.volumes) {
    const now = after.volumes.get(name);
    if (was.units && !diskOn(declared, name) && now)
      assert.equal(now.units, was.units, `undeclared ${name} changed size`);
    if (now?.contents === was.contents) continue;
    // What a pooled disk holds is its pool's volumes, and each of those is checked by itself.
    if (!was.units && was.pool && !now.pool) continue;
    const deleted = !diskOn(declared, name) && diskOn(owned, name)?.on_remove === 'delete';
    const blank = !was.pvid && !before.mappings.some(({ backing }) => backing === name);
    const erased = pooled.includes(name) && (blank || declared.allow.includes(`data-loss:${name}`));
    assert.ok(deleted || erased, `${name} lost its contents without consent`);
  }
  for (const mapping of before.mappings.filter(({ kind }) => kind !== 'optical')) {
    const managed =
      diskOn(declared, mapping.backing)?.partition ??
      (!diskOn(declared, mapping.backing) && diskOn(owned, mapping.backing));
    const holder = before.partitions.find(({ id }) => id === mapping.partitionId).object;
    if (!managed && blade.partitions.includes(holder))
      assert.ok(
        after.mappings.some((found) => found.backing === mapping.backing && found.partitionId === mapping.partitionId),
        `${mapping.backing} was unmapped`,
      );
  }
  for (const [name, disk] of Object.entries(declared.virtual_disks)) {
    const { partition } = disk;
    const holders = after.mappings
      .filter(({ backing }) => backing === backingIn(blade, name, disk))
      .map(({ partitionId }) => partitionId);
    if (partition) assert.deepEqual(holders, [blade.partition(partition).id]);
  }
  assert.deepEqual(after.addresses, before.addresses);
  checkPools(blade, declared);
}

function checkPools({ physicalVolumes, volumes, bootOrder }, { storage_pools = {} }) {
  for (const [name, { physical_volumes, mirrored }] of Object.entries(storage_pools)) {
    const members = physicalVolumes.filter(({ pool }) => pool === name).map((disk) => disk.name);
    assert.deepEqual(members.toSorted(), physical_volumes.toSorted());
    for (const volume of volumes.filter(({ pool, type }) => pool === name && type !== 'sysdump'))
      assert.deepEqual(
        [Boolean(volume.mirror), volume.stale],
        [Boolean(mirrored), undefined],
        `copies of ${volume.name}`,
      );
    for (const disk of mirrored ? members : [])
      assert.ok(bootOrder.includes(disk.replace('hdisk', 'hd')), `${disk} does not boot`);
  }
}

/** Gives the partitions that a failed apply left stopped, having made sure that each had a reason. */
export function checkCleanUp({ plan, done, failed, deeds }, ignored) {
  const tried = [...done, ...failed.map(({ step }) => step)];
  // A restart that was accepted and has not come may yet come.
  const unsettled = failed.some(({ step }) => step.action === 'vios.update' || (ignored && takesMachineDown(step)));
  const has = (steps, action, { id }) =>
    steps.some((step) => step.action === action && step.work.operation.partition.id === id);
  const stopped = stoppedIn(deeds);
  const left = stopped.filter((it) => it.state === 'Not Activated' && has(plan.steps, 'partition.start', it));
  for (const partition of left)
    assert.ok(unsettled || has(tried, 'disk.unmap', partition), `${partition.name} was left stopped`);
  return left;
}

/** A partition that has lost a disk and not got all its new ones must not boot from what is left. Gives how many had. */
export function checkHalfChanged(blade, deeds, { virtual_disks }) {
  const mappings = mappingsOf(blade);
  const losers = new Set(deeds.filter(({ kind }) => kind === 'unmapped').map(({ partition }) => partition));
  const lacksOne = (partition) =>
    Object.entries(virtual_disks).some(
      ([name, disk]) =>
        disk.partition === partition.name &&
        !mappings.some((it) => it.partition === partition && it.diskName === backingIn(blade, name, disk)),
    );
  const halfChanged = [...losers].filter(lacksOne);
  for (const { name, state } of halfChanged)
    assert.equal(state, 'Not Activated', `${name} was started with a disk missing`);
  return halfChanged.length;
}
