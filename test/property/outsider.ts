import { setTimeout as sleep } from 'node:timers/promises';
import { volumeId } from '../../src/simulator/machine/identity';
import { pick } from './arbitraries';

// Someone who changes the machine by hand.

const clients = (blade) => blade.partitions.slice(1);
const isStopped = ({ state }) => state === 'Not Activated';

async function settle(blade) {
  do await sleep(2);
  while (clients(blade).some(({ state }) => state === 'Starting' || state === 'Shutting Down'));
}

async function start(blade, { id }) {
  await blade.run(`chsysstate -r lpar -o on --id ${id}`);
}

async function remove(blade, partition) {
  if (!isStopped(partition)) await blade.run(`chsysstate -r lpar -o shutdown --immed --id ${partition.id}`);
  await settle(blade);
  await blade.run(`rmsyscfg -r lpar --id ${partition.id}`);
}

/** Undefined when the machine has no room for it. */
async function create(blade, name, id, running) {
  const adapters = '\\"virtual_eth_adapters=4/0/2//0/0,5/0/3//0/0\\"';
  const record = `name=${name},lpar_id=${id},lpar_env=aixlinux,min_mem=128,desired_mem=128,max_mem=256,${adapters}`;
  if ((await blade.tryRun(`mksyscfg -r lpar -i "${record}"`)).status !== 0) return undefined;
  if (running) await start(blade, { id });
  return blade.partition(name);
}

async function rename(blade, partition, strangers) {
  const { id, name } = partition;
  await blade.run(`chsyscfg -r lpar -i lpar_id=${id},new_name=${name}_old`);
  strangers.add(partition, partition, name, 'always');
}

async function replacePartition(blade, partition, strangers, variant) {
  const { id, name } = partition;
  const [newName, newId] = pick(
    [
      [name, 20],
      [name, 20],
      [name, id],
      ['other', id],
    ],
    variant,
  );
  if (variant % 4 === 0) await rename(blade, partition, strangers);
  else {
    await remove(blade, partition);
    for (const disc of blade.media.filter((it) => it.name === `lpf_boot${id}`)) strangers.strayDiscs.add(disc);
  }
  const made = await create(blade, newName, newId, variant % 3 > 0);
  if (made) strangers.add(made, partition, name, newName === name && newId === id ? 'never' : 'always');
}

async function replaceVolume(blade, volume, strangers, variant) {
  const { name, pool, extents } = volume;
  const idOf = (it) =>
    volumeId(
      blade,
      blade.pools.find((found) => found.name === pool),
      it,
    );
  const [id, units] = [idOf(volume), Object.values(extents).reduce((a, b) => a + b, 0)];
  const vhost = blade.vhosts.find(({ targets }) => targets.some(({ backing }) => backing === name));
  const pulled = blade.pulledDisks.length;
  await blade.run(`ioscli rmbdsp -sp ${pool} -bd ${name}`);
  blade.pulledDisks.length = pulled;
  // Another volume takes the id that has come free.
  if (variant % 2 === 0) await blade.run(`ioscli mklv -lv filler ${pool} 1`);
  const smaller = variant % 3 > 0 || variant % 2 === 0;
  await blade.run(`ioscli mklv -lv ${name} ${pool} ${smaller ? units - 1 : units}`);
  if (vhost && variant % 5 > 0) await blade.run(`ioscli mkvdev -vdev ${name} -vadapter ${vhost.name}`);
  const made = blade.volumes.find((found) => found.name === name);
  const told = smaller ? ['by size', 'always'] : ['never', 'by id'];
  strangers.add(made, volume, name, told[Number(idOf(made) !== id)]);
}

/** For a disk with no id, gaining a PVID is no change, and an equal blank one cannot be told from it. */
function toldApart(original, disk) {
  if (original.sizeMb !== disk.sizeMb) return 'always';
  if (original.uniqueId) return original.pvid === disk.pvid ? 'by id' : 'always';
  return original.pvid && original.pvid !== disk.pvid ? 'always' : 'never';
}

function replaceDisk(blade, original, strangers, variant) {
  const fields = pick([{}, { pvid: '00f61a2b000000ff' }, { sizeMb: 60_000 }], variant);
  const disk = blade.replaceDisk(original.name, { ...fields, uniqueId: original.uniqueId && 'another disk' });
  strangers.add(disk, original, disk.name, toldApart(original, disk));
}

function renumber(blade, disk, strangers, variant) {
  const other = pick(
    blade.physicalVolumes.slice(2).filter((it) => it !== disk),
    variant,
  );
  blade.renumberDisks({ [disk.name]: other.name, [other.name]: disk.name });
  strangers.add(disk, other, disk.name, toldApart(other, disk));
  strangers.add(other, disk, other.name, toldApart(disk, other));
}

/** What each act can be done to, how it is done, and how likely it is. */
const ACTS = {
  'renames a partition': [clients, rename, 2],
  'replaces a partition': [clients, replacePartition, 3],
  'replaces a volume': [({ volumes }) => volumes.filter(({ use }) => !use), replaceVolume, 4],
  'replaces a disk': [({ physicalVolumes }) => physicalVolumes.slice(2).filter(({ pool }) => !pool), replaceDisk, 8],
  'renumbers disks': [({ physicalVolumes }) => physicalVolumes.slice(2), renumber, 5],
  'starts a partition': [(blade) => clients(blade).filter(isStopped), start, 4],
  'starts a new partition': [
    (blade) => blade.partitions.slice(0, 1),
    (blade) => create(blade, 'newcomer', 21, true),
    2,
  ],
  'takes the networks out of a profile': [
    (blade) => clients(blade).filter((it) => !isStopped(it) && it.current.ethernet.length > 0),
    (blade, { id }) => blade.run(`chsyscfg -r prof -i lpar_id=${id},virtual_eth_adapters=none`),
    2,
  ],
};

export const OUTSIDER_ACTS = Object.keys(ACTS);

const HARMFUL = /stop|remove|unmap|delete|pool\.(create|extend|reduce)|set-trunks|flash|restart|power-off/;

/** The steps before which an outsider can do most damage, or failing that, all. */
export function harmfulSteps(steps) {
  const harmful = steps.filter(({ action }) => HARMFUL.test(action));
  return harmful.length > 0 ? harmful : steps;
}

/** The objects that a step is about. One for a bridge or for the whole machine may concern any partition. */
function objectsOf(blade, { action, work: { operation } }) {
  const names = [operation.disk, ...(operation.physicalVolumes ?? [])];
  if (/^(bridge|vios|firmware|blade)/.test(action)) return blade.partitions;
  return [
    ...blade.partitions.filter(({ id }) => id === operation.partition?.id),
    ...[...blade.volumes, ...blade.physicalVolumes].filter(({ name }) => names.includes(name)),
  ];
}

/** Does one thing to an object in `known`: mostly to one that `steps` are about. Gives the name of the act. */
export async function intrude(blade, strangers, known, steps, { act, victim, variant }) {
  await settle(blade);
  const possible = (objects) =>
    Object.entries(ACTS)
      .map(([name, [candidates, run, weight]]) => ({
        name,
        run,
        weight,
        objects: candidates(blade).filter((it) => known.has(it) && objects.includes(it)),
      }))
      .flatMap((found) => (found.objects.length > 0 ? Array(found.weight).fill(found) : []));
  const concerned = steps.flatMap((step) => objectsOf(blade, step));
  // What the state does not record has only the approval to protect it.
  const unrecorded = possible(concerned.filter((it) => !strangers.owned.has(it)));
  const aimed = unrecorded.length > 0 && victim % 5 > 2 ? unrecorded : possible(concerned);
  const choices = aimed.length > 0 && victim % 5 > 0 ? aimed : possible([...known.keys()]);
  const { name, run, objects } = pick(choices, act);
  const object = pick(objects, Math.floor(victim / 5));
  const story = `${name} (${object.name}, variant ${variant})`;
  await run(blade, object, strangers, variant);
  await settle(blade);
  return { name, story };
}
