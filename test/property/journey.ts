import assert from 'node:assert/strict';
import fc from 'fast-check';
import { explain, ids, startRig } from '../support/rig';
import { journey } from './arbitraries';

export const SEED = 20_070_213;
const QUICK = { stopMs: 1, startMs: 1, resizeMs: 1, bladePowerMs: 1, flashMs: 1, rebootMs: 100 };

const describePartition = ({ id, name, state, current, pending, autoStart }) =>
  structuredClone({ id, name, state, current, pending, autoStart });

function snapshot(blade) {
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
        { contents, pool, pvid, units: JSON.stringify(extents) },
      ]),
    ),
    mappings: blade.vhosts.flatMap(({ partitionId, targets }) =>
      targets.map(({ backing, kind }) => ({ backing, kind, partitionId })),
    ),
    addresses: structuredClone(blade.addresses),
  };
}

function checkPartitions(blade, before, declared, owned, { applies, leftStopped }) {
  const wanted = declared.partitions;
  const off = declared.blade?.power === 'stopped';
  for (const { object, stops, starts, ...was } of before.partitions) {
    assert.ok(
      Math.max(object.stops - stops, object.starts - starts) <= applies,
      `${was.name} stopped or started twice`,
    );
    const spec = wanted[object.name];
    if (off || leftStopped.includes(object.name)) was.state = 'Not Activated';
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
    if (spec.power) assert.equal(state, spec.power === 'running' && !off ? 'Running' : 'Not Activated');
  }
}

function checkStorage(blade, before, declared, owned) {
  const after = snapshot(blade);
  const diskOn = (spec, backing) =>
    Object.entries(spec?.virtual_disks ?? {}).find(([name, disk]) => (disk.physical_volume ?? name) === backing)?.[1];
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
  for (const [name, { partition, physical_volume = name }] of Object.entries(declared.virtual_disks)) {
    const holders = after.mappings
      .filter(({ backing }) => backing === physical_volume)
      .map(({ partitionId }) => partitionId);
    if (partition) assert.deepEqual(holders, [blade.partition(partition).id]);
  }
  assert.deepEqual(after.addresses, before.addresses);
}

/** Gives the partitions that a failed apply left stopped, having made sure that each had a reason. */
function checkCleanUp({ done, failed, remaining }) {
  const tried = [...done, ...failed.map(({ step }) => step)];
  const unsettled = failed.some(({ step }) => step.action === 'vios.update');
  const unstarted = remaining.filter(({ action, restores }) => {
    return action === 'partition.start' && done.some(({ id }) => id === restores?.step);
  });
  for (const { target } of unstarted) {
    const lostDisk = tried.some(
      ({ action, work }) => action === 'disk.unmap' && work.operation.partition.name === target,
    );
    assert.ok(lostDisk || unsettled, `${target} was left stopped`);
  }
  return unstarted.map(({ target }) => target);
}

async function travel(rig, declared, tally, fault) {
  const { blade, lab, owned } = rig;
  const [before, sent] = [snapshot(blade), rig.changes().length];
  const armed = fault && lab.inject({ ...fault });
  let outcome = await rig.apply(declared);
  const history = { applies: 1, leftStopped: [] };
  if (armed?.fired && outcome.status === 'failed') {
    Object.assign(history, { applies: 2, leftStopped: checkCleanUp(outcome) });
    outcome = await rig.apply(declared);
    assert.equal(outcome.status, 'converged', `after a fault at "${armed.fired}": ${explain(outcome)}`);
    tally.recovered++;
  }
  assert.deepEqual(
    lab.rejected.map(({ command, refusal }) => `${command}: ${refusal}`),
    [],
  );
  assert.deepEqual(blade.pulledDisks, []);
  if (outcome.plan.problems.length > 0) {
    assert.equal(outcome.status, 'refused');
    assert.equal(rig.changes().length, sent, 'a refused plan changed something');
    for (const code of new Set(outcome.problems.map(({ code }) => code)))
      tally.refusals[code] = (tally.refusals[code] ?? 0) + 1;
    tally.refused++;
    return;
  }
  assert.equal(outcome.status, 'converged', `${explain(outcome)}\n${ids(outcome.plan).join('\n')}`);
  const again = await rig.plan(declared);
  assert.deepEqual([ids(again), again.problems], [[], []]);
  checkPartitions(blade, before, declared, owned, history);
  checkStorage(blade, before, declared, owned);
  tally.applied++;
  tally.steps += outcome.done.length;
}

/** Draws machines and pairs of declarations, and goes from one to the other. Gives what was applied and refused. */
export async function checkJourneys(numRuns, seed = SEED) {
  const tally = { applied: 0, refused: 0, recovered: 0, steps: 0, refusals: {} };
  const property = fc.asyncProperty(journey, async ({ site, first, second, fault }) => {
    const rig = await startRig({ model: site.model, partitions: site.partitions, timings: QUICK });
    try {
      for (const pvid of [undefined, site.usedDisk ? '00f61a2b00000003' : undefined, undefined]) {
        rig.blade.addDisk({ pvid });
        rig.blade.addAdapter();
      }
      await travel(rig, first, tally);
      for (const partition of rig.blade.partitions)
        if (site.withoutRmc.includes(partition.name)) partition.rmc = 'inactive';
      await travel(rig, second, tally, fault);
    } finally {
      await rig.close();
    }
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true, includeErrorInReport: true });
  return tally;
}
