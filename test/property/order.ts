import assert from 'node:assert/strict';
import { mappingsOf, takesMachineDown } from './judge';

// What must come before what: among an apply's steps, and among a partition's disks.

const PRECAUTIONS = ['firmware.check', 'vios.check', 'vios.backup'];

/** A bad image or a failed backup must find every partition still running. Gives whether the plan had any to stop. */
export function checkPrecautions(steps, deeds, commands) {
  const precautions = steps.filter(({ action }) => PRECAUTIONS.includes(action));
  if (!steps.some((step) => takesMachineDown(step) && step.action !== 'blade.power-off')) return false;
  const backup = commands.find(({ command }) => command.includes('bkprofdata'));
  for (const { kind, victim, at } of deeds) {
    if (kind === 'stop' || kind === 'power-cut') assert.ok(backup?.at < at, `${victim} stopped before the backup`);
  }
  // The sequence alone promises nothing: a step may overtake any that it does not follow.
  const stops = steps.filter(({ action }) => action === 'partition.stop');
  for (const stop of stops) {
    const earlier = new Set(stop.after);
    for (const id of earlier) for (const other of steps.find((step) => step.id === id).after) earlier.add(other);
    for (const { id } of precautions) assert.ok(earlier.has(id), `${stop.id} does not wait for ${id}`);
  }
  return stops.length > 0;
}

/** `before` is the mappings before one apply that converged. Gives the rules that had something to judge. */
export function checkPlaces(blade, before, { virtual_disks }) {
  const now = mappingsOf(blade);
  const ordered = ({ diskName }) =>
    Object.entries(virtual_disks).some(
      ([name, { physical_volume = name, order }]) => physical_volume === diskName && order !== undefined,
    );
  const earlier = ({ disk }) => before.find((mapping) => mapping.disk === disk);
  const judged = [];
  for (const partition of blade.partitions) {
    const [had, has] = [before, now].map((all) => all.filter((mapping) => mapping.partition === partition));
    const gained = has.filter((mapping) => earlier(mapping)?.partition !== partition).sort((a, b) => a.lun - b.lun);
    if (gained.some(ordered)) continue;
    for (const source of new Set(gained.flatMap((mapping) => earlier(mapping)?.partition ?? []))) {
      const luns = gained.flatMap((mapping) => (earlier(mapping)?.partition === source ? earlier(mapping).lun : []));
      assert.deepEqual(
        luns,
        luns.toSorted((a, b) => a - b),
        `disks changed places on their way to ${partition.name}`,
      );
      if (luns.length > 1) judged.push('disks moved together');
    }
    const [boot] = had.toSorted((a, b) => a.lun - b.lun);
    if (!boot || gained.length === 0 || has.some(({ disk }) => disk === boot.disk)) continue;
    assert.ok(
      gained.some(({ lun }) => lun === boot.lun),
      `no new disk of ${partition.name} has its boot disk's LUN`,
    );
    judged.push('boot disk replaced');
  }
  return judged;
}
