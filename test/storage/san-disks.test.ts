import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { validateSystem } from '../../src/model/spec/validate';
import { labWithSpec } from '../support/cli';
import { codes, explain, hazards, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';
import { duringStep, rootvg } from './support';

const withSan = (unique_id, more = {}) => ({
  allow: ['restart'],
  partitions: { a: running(256, more) },
  virtual_disks: { san: { unique_id, partition: 'a' } },
});
const backings = ({ blade }) => blade.vhosts.flatMap(({ targets }) => targets.map(({ backing }) => backing));

it('finds a new SAN disk, maps it in its order, and boots from it', async () => {
  const rig = await useRig({ guests: ['a'] });
  const declared = { ...withSan(rig.blade.addSanDisk(), { guest: { boot_order: ['san'] } }), storage_pools: DATA };
  declared.virtual_disks = { san: { ...declared.virtual_disks.san, order: 1 }, local: disk(1, 'a') };
  expect(ids(await rig.converge(declared))).toEqual(expect.arrayContaining(['disk.rescan:vios', 'disk.map:san']));
  expect(backings(rig)).toEqual(['hdisk2', 'local']);
  expect(rig.changes()).toContain('ioscli cfgdev -dev fcs0');
});

it('follows the disk when its name has gone to another, and unmaps no other', async () => {
  const rig = await useRig();
  const [ours] = [rig.blade.addSanDisk(), rig.blade.addSanDisk()];
  await rig.converge(withSan(ours));
  await rig.blade.run('ioscli mkvdev -vdev hdisk3 -vadapter vhost0');
  rig.blade.renumberDisks({ hdisk2: 'hdisk3', hdisk3: 'hdisk2' });
  expect(await rig.plan(withSan(ours))).toMatchObject({ steps: [], problems: [] });
  await rig.converge({ ...withSan(ours), virtual_disks: {} });
  expect(backings(rig)).toEqual(['hdisk2']);
});

it('changes nothing when a name in the declaration gives way to the id', async () => {
  const rig = await useRig();
  const id = rig.blade.addSanDisk();
  await rig.blade.run('ioscli cfgdev');
  await rig.converge({ ...withSan(id), virtual_disks: { san: { physical_volume: 'hdisk2', partition: 'a' } } });
  expect(ids(await rig.converge(withSan(id)))).toEqual([]);
  const pooled = { ...withSan(id), storage_pools: { data: { physical_volumes: ['hdisk2'] } } };
  expect(codes(await rig.refused(pooled))).toContain('claimed-twice');
  expect(hazards(await rig.plan({ ...pooled, virtual_disks: {} }))).toContain('data-loss:hdisk2');
});

it('takes the disk that spans the paths, where each has the id', async () => {
  const rig = await useRig();
  rig.blade.addPowerPathDisk({ uniqueId: 'one for all three' });
  await rig.converge(withSan('one for all three'));
  expect(backings(rig)).toEqual(['hdiskpower0']);
});

it('stops nothing for a disk that the rescan does not find', async () => {
  const rig = await useRig({ timeouts: { command_seconds: 1 } });
  await rig.converge(withSan(rig.blade.addSanDisk()));
  const outcome = await rig.apply(withSan('a mistyped id'));
  expect([explain(outcome), outcome.done]).toEqual([expect.stringMatching(/disk.rescan.*Check the id/), []]);
});

it('does not map a new disk that somebody has pooled meanwhile', async () => {
  const rig = await useRig();
  const id = rig.blade.addSanDisk();
  duringStep(rig, /cfgdev -dev fcs1/, 'ioscli mksp theirs hdisk2');
  expect(explain(await rig.apply(withSan(id)))).toMatch(/hdisk2 has come into use/);
  expect(codes(await rig.refused(withSan(id)))).toEqual(['physical-volume-in-use']);
});

it.each([{ physical_volume: 'hdisk1' }, { pool: 'data' }, { on_remove: 'delete' }])(
  'refuses %j beside an id',
  (more) => {
    const virtual_disks = { san: { unique_id: '3321360050768', ...more } };
    expect(codes(validateSystem({ ivm: { host: 'a.example.net' }, virtual_disks }))).toEqual(['conflicting-fields']);
  },
);

it('shows, imports and checks mirrors, arrays, SAN disks and WWPNs through the command', async () => {
  const { lab, spec, run } = await labWithSpec({ blades: 1, model: 'ps700' });
  const blade = lab.blade(1);
  blade.addDisk({ raidLevel: 10 });
  const id = blade.addSanDisk();
  const mirror = rootvg(['hdisk0', 'hdisk1'], true);
  Object.assign(spec.systems.blade1, mirror, withSan(id, { fibre_channel: { x: { port: 'fcs1' } } }));
  expect(await run('apply', '--auto-approve')).toMatchObject({ code: 0 });
  const [{ wwpns }] = blade.vfchosts;

  const { stdout } = await run('inspect');
  const shown = [id, 'hdisk2 (RAID 10)', '(mirrored)', blade.fibreChannelPorts[0].wwpn.toLowerCase(), wwpns.join(', ')];
  for (const text of shown) expect(stdout).toContain(text);
  expect(parse((await run('import', '--format', 'yaml')).stdout).systems.blade1).toMatchObject({
    ...mirror,
    virtual_disks: { hdisk3: { unique_id: id, partition: 'a' } },
    partitions: { a: { fibre_channel: { slot4: { port: 'fcs1', wwpns } } } },
  });

  expect(await run('drift')).toMatchObject({ code: 0 });
  blade.volumes[1].stale = true;
  await blade.run('ioscli vfcmap -vadapter vfchost0 -fcp');
  const drift = await run('drift');
  expect(drift).toMatchObject({ code: 2, stdout: expect.stringMatching(/stale copy/) });
  expect(drift.stdout).toContain('fibre_channel.x.port');
});
