import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { emptied } from '../../src/model/plan';
import { codes, explain, hazards, ids } from '../support/rig';
import { disk, running, useRig } from '../support/use-rig';
import { ageDebts, devicesOf, discs, hasRecord, LIBRARY, localFile, SECRET, USER_DATA, uploads } from './support';

async function site(options = {}) {
  const rig = await useRig(options);
  const first_boot = { user_data_file: localFile(rig, 'web.yaml', USER_DATA) };
  const spec = { media_library: LIBRARY, partitions: { web: running(256, { first_boot }) } };
  return { rig, blade: rig.blade, spec, web: spec.partitions.web };
}

describe('a first-boot disc', () => {
  it('is in a drive of its own, behind the others, before the partition starts', async () => {
    const { rig, blade, spec, web } = await site();
    spec.media_library = { ...LIBRARY, images: { dvd: { file: '/home/padmin/install.iso' } } };
    spec.virtual_disks = { root: disk(1, 'web', { pool: 'rootvg' }) };
    web.optical = { media: 'dvd' };
    expect(ids(await rig.converge(spec)).at(-1)).toBe('partition.start:web');
    expect(devicesOf(blade, 'web')).toEqual(['root', 'dvd', 'lpf_boot2']);
    expect(blade.imageBytes('lpf_boot2').toString()).toMatch(new RegExp(`local-hostname: web\n.*${SECRET}`, 's'));
    expect([uploads(blade), hasRecord(blade), (await rig.plan(spec)).findings]).toEqual([[], false, []]);
  });

  it('is never taken for the declared drive', async () => {
    const { rig, blade, spec, web } = await site();
    await rig.converge(spec);
    await blade.run('ioscli mkvopt -name dvd -size 1M -ro');
    web.optical = { media: 'dvd' };
    await rig.converge(spec);
    expect(devicesOf(blade, 'web')).toEqual(['lpf_boot2', 'dvd']);
  });

  it('is made once: edits, a lost file, a rename and a VIOS update leave it as it is', async () => {
    const { rig, blade, spec, web } = await site();
    await rig.converge(spec);
    const made = blade.imageBytes('lpf_boot2');
    writeFileSync(web.first_boot.user_data_file, 'edited');
    expect(ids(await rig.plan(spec))).toEqual([]);
    spec.partitions = { www: { ...web, renamed_from: 'web', optical: {}, first_boot: { user_data_file: '/gone' } } };
    await rig.converge({
      ...spec,
      allow: ['outage', 'restart'],
      vios: { level: '1.5.2.6', image: '/home/padmin/update' },
    });
    expect([blade.imageBytes('lpf_boot2') === made, devicesOf(blade, 'www')]).toEqual([true, ['lpf_boot2', '']]);
  });

  it('is put back when it is ejected, and made again, with a warning, when it is deleted', async () => {
    const { rig, blade, spec } = await site();
    await rig.converge(spec);
    await blade.run('ioscli unloadopt -vtd lpf_boot2');
    const plan = await rig.converge(spec);
    expect(ids(plan)).toEqual(['first-boot.load:web']);
    expect(plan.findings).toMatchObject([{ kind: 'missing', path: ['partitions', 'web', 'first_boot'] }]);
    await blade.run('ioscli rmvopt -f -name lpf_boot2');
    expect(codes((await rig.converge(spec)).warnings)).toEqual(['first-boot']);
    expect(devicesOf(blade, 'web')).toEqual(['lpf_boot2']);
  });

  it.each([
    ['first_boot', () => ({ partitions: { web: running(256) } }), {}],
    ['first_boot, with no state', (spec) => ({ ...spec, partitions: { web: running(256) } }), { owned: undefined }],
    ['its partition', () => ({}), {}],
    ['its pruned partition', () => ({}), { owned: undefined, prune: ['web'] }],
  ])('goes with %s', async (_, change, extra) => {
    const { rig, blade, spec } = await site();
    await rig.converge(spec);
    const outcome = await rig.apply(change(spec), extra);
    expect([explain(outcome), discs(blade), blade.vhosts.flatMap(({ targets }) => targets)]).toEqual([
      'converged',
      [],
      [],
    ]);
  });

  it('is named as lost by the plan of a blade that is off', async () => {
    const { rig, blade, spec } = await site();
    await rig.converge(spec);
    blade.powerOff();
    const plan = await rig.plan({ ...spec, blade: { power: 'running' }, partitions: { web: running(256) } });
    expect([hazards(plan), plan.problems]).toEqual([['data-loss:lpf_boot2'], []]);
  });

  it('is named by its partition where the apply that made it also powered the blade off', async () => {
    const { rig, spec, web } = await site();
    web.power = undefined;
    await rig.converge({ ...spec, blade: { power: 'stopped' } });
    const plan = await rig.plan({ ...spec, blade: { power: 'running' }, partitions: { web: running(256) } });
    expect([hazards(plan), plan.problems]).toEqual([['data-loss:the first-boot disc of web'], []]);
  });

  it('gives its LUN to no disk of the plan that takes it away', async () => {
    const { rig, blade, spec, web } = await site();
    const disks = (partition) => ({
      one: disk(1, partition, { pool: 'rootvg', order: partition === 'old' ? 1 : undefined }),
      two: disk(1, partition, { pool: 'rootvg' }),
    });
    const old = { memory_mb: 256, power: 'stopped' };
    await rig.converge({ ...spec, partitions: { web, old }, virtual_disks: disks('old') });
    await rig.converge({ ...spec, partitions: { web: running(256), old }, virtual_disks: disks('web') });
    const { targets } = blade.vhosts.find(({ partitionId }) => partitionId === blade.partition('web').id);
    expect(targets.map(({ backing, lun }) => `${backing} ${lun.slice(0, 4)}`).sort()).toEqual(['one 0x82', 'two 0x83']);
  });

  it("never reaches the partition that gets its owner's id", async () => {
    const { rig, blade, spec, web } = await site();
    web.power = 'stopped';
    await rig.converge(spec);
    await blade.run('rmsyscfg -r lpar -n web');
    await rig.converge({ ...spec, partitions: { db: running(256, { first_boot: {} }) } });
    expect(devicesOf(blade, 'db')).toEqual(['lpf_boot2']);
    expect(blade.imageBytes('lpf_boot2').includes(SECRET)).toBe(false);
  });

  it('needs a library, and a file that can be read before any step', async () => {
    const { rig, spec, web } = await site();
    expect(codes(await rig.refused({ partitions: spec.partitions }))).toEqual(['missing-field']);
    web.first_boot.network_config_file = '/no/such.yaml';
    expect((await rig.plan(spec)).problems).toEqual([]);
    expect(explain(await rig.apply(spec))).toMatch(/No step was begun. The first_boot.network_config_file of web/);
    expect(rig.changes()).toEqual([]);
  });

  it('has the same plan whatever its files hold', async () => {
    const { rig, spec, web } = await site();
    const plan = await rig.plan(spec);
    writeFileSync(web.first_boot.user_data_file, 'x'.repeat(9000));
    expect(await rig.plan(spec)).toEqual(plan);
  });

  it.each([/^sftp put/, /mkvopt/, /mkvdev -fbo/])('leaves no copy when %s fails', async (command) => {
    const { rig, blade, spec } = await site();
    rig.lab.inject({ kind: 'fail', when: command.test('mkvdev -fbo') ? 'before' : 'after', command });
    expect((await rig.apply(spec)).status).toBe('failed');
    expect([uploads(blade), discs(blade), blade.partition('web').starts]).toEqual([[], [], 0]);
    await rig.converge(spec);
  });

  it('that could not be deleted from the home folder goes at any age, even in a destroy', async () => {
    const { rig, blade, spec } = await site();
    for (const change of [1, 2]) rig.lab.inject({ kind: 'fail', change, command: /^rm -f .*upload/ });
    await rig.apply(spec);
    expect(uploads(blade)).toHaveLength(1);
    ageDebts(blade);
    const target = rig.target(spec);
    await rig.converge({ ...target, declared: emptied(target.declared), destroys: true });
    expect([uploads(blade), discs(blade), hasRecord(blade)]).toEqual([[], [], false]);
  });
});
