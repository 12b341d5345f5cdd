import { expect, it } from 'vitest';
import { codes, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';
import { recordOf } from './support';

const allow = ['outage', 'restart'];
const library = (file) => ({ pool: 'rootvg', size_gb: 3, images: { install: { file: `/home/padmin/${file}` } } });

/** Applies while the device refuses this command, in the clean-up too. */
async function failAt(rig, text, declared) {
  const remove = rig.lab.intercept((sent) => {
    if (sent.changes && sent.command.includes(text)) sent.fault = { kind: 'fail' };
  });
  const outcome = await rig.apply(declared);
  remove();
  expect(outcome.status).toBe('failed');
  return outcome;
}

async function bridgeDown() {
  const rig = await useRig();
  const moved = { allow, sea_bridges: { lan: { vlan: 2, adapter: rig.blade.addAdapter() } } };
  await rig.converge({ sea_bridges: { lan: { vlan: 2, adapter: 'ent1' } } });
  await failAt(rig, 'mkvdev -sea', moved);
  return { rig, moved };
}

it('a network that an earlier run left down comes back before anything else is done', async () => {
  const { rig, moved } = await bridgeDown();
  const plan = await rig.converge({ ...moved, storage_pools: DATA, media_library: library('install.iso') });
  expect(ids(plan).filter((id) => !id.startsWith('vios.'))[0]).toBe('bridge.create:lan');
});

it('a retry that fails for another reason still puts the bridge back', async () => {
  const { rig, moved } = await bridgeDown();
  const { status, restored } = await rig.apply({ ...moved, media_library: library('instal.iso') });
  expect([status, ids({ steps: restored }), recordOf(rig.blade)]).toEqual([
    'failed',
    ['bridge.create:VLAN 2'],
    undefined,
  ]);
});

async function leftStopped(more = {}) {
  const rig = await useRig();
  await rig.converge({ ...more, partitions: { web: running(256) } });
  await failAt(rig, '-o on', { ...more, allow, partitions: { web: { memory_mb: 512 } } });
  return rig;
}

it('a retry that fails for another reason still starts what its plan would have', async () => {
  const rig = await leftStopped();
  await failAt(rig, 'mksp', { storage_pools: DATA, partitions: { web: { memory_mb: 512 } } });
  expect([rig.blade.partition('web').state, recordOf(rig.blade)]).toEqual(['Running', undefined]);
});

it('a start stays owed when a later run renames the partition and fails', async () => {
  const rig = await leftStopped();
  await failAt(rig, '-o on', { partitions: { www: { memory_mb: 512, renamed_from: 'web' } } });
  expect(ids(await rig.plan(rig.system({})))).toEqual(['partition.start:www']);
});

it('a start that is owed waits for the disks, when a later run takes one away and fails', async () => {
  const having = (name) => ({ storage_pools: DATA, virtual_disks: { [name]: disk(1, 'web') } });
  const rig = await leftStopped(having('old'));
  await rig.blade.run('ioscli mkbdsp -sp data 1G -bd fresh');
  await failAt(rig, 'fresh', { ...having('fresh'), partitions: { web: { memory_mb: 512 } } });
  const other = await rig.plan(rig.system({}));
  expect([rig.blade.partition('web').state, other.steps, codes(other.warnings)]).toEqual([
    'Not Activated',
    [],
    ['debt'],
  ]);
});

it('the commit is held for a partition that was down already, and does not come back from the flash', async () => {
  const rig = await useRig({ partitions: 1, vios: { lsfwareForm: 'three-level' } });
  await failAt(rig, '-o on', { allow, partitions: { lpar1: { memory_mb: 256 } } });
  rig.owned = undefined;
  rig.blade.partition('lpar1').bootsTo = 'Error';
  const firmware = { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img', commit: true };
  for (const _ of ['flashes', 'tries again']) expect((await rig.apply({ allow, firmware })).status).toBe('failed');
  expect(rig.blade.firmware.permanent).not.toContain('014');
});
