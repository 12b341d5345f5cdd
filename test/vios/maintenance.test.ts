import { describe, expect, test } from 'vitest';
import { viosUpdate } from '../../src/simulator';
import { codes, explain, hazards } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';

const FOLDER = '/home/padmin/update';
const update = (level = '2.2.6.10') => ({ allow: ['outage', 'restart'], vios: { level, image: FOLDER } });
const LOAD_DRIVE = `ioscli mkrep -sp data -size 2G; ioscli mkvopt -name dvd -file /home/padmin/install.iso -ro
  ioscli mkvdev -fbo -vadapter vhost0; ioscli loadopt -disk dvd -vtd vtopt0`;
const told = (blade) => blade.harms.map(({ kind, victim }) => `${kind} ${victim}`);

async function updating(vios = {}) {
  const said = [];
  const onEvent = ({ type, message }) => type === 'step-progress' && said.push(message);
  return { said, rig: await useRig({ model: 'ps700', partitions: 1, rejections: true, vios, onEvent }) };
}

describe('a VIOS update', () => {
  test.each([
    ['holds another level', undefined, '2.2.6.20', /holds level 2\.2\.6\.20, not 2\.2\.6\.10/],
    ['holds a new major version', undefined, '3.1.0.10', /preview.*failed/],
    ['fails its preview', 'fails', '2.2.6.10', /FAILURES/],
    ['fails its preview with status 0', 'fails-quietly', '2.2.6.10', /FAILURES/],
  ])('stops nothing when it %s', async (_, updatePreview, level, words) => {
    const { rig } = await updating({ updatePreview });
    rig.blade.files.put(`${FOLDER}/ios.cli.rte.bff`, viosUpdate(level));
    const outcome = await rig.apply(update());
    expect(explain(outcome)).toMatch(/^failed\nvios.check/);
    expect(explain(outcome)).toMatch(words);
    expect([rig.blade.vios.level, rig.blade.harms]).toEqual(['2.2.5.00', []]);
    expect(rig.changes()).toEqual([
      expect.stringContaining('viosbr'),
      `ioscli updateios -dev ${FOLDER} -install -accept`,
    ]);
  });

  test('to another major version is refused by the plan', async () => {
    const { rig } = await updating();
    expect(codes(await rig.refused(update('3.1.0.10')))).toEqual(['not-supported']);
  });

  test('commits earlier updates as its steps say, and says so when the preview names no level', async () => {
    const { rig, said } = await updating({ updatePreview: 'no-level', uncommittedUpdates: true });
    const { steps } = await rig.converge(update());
    const committing = steps.filter(({ summary }) => /commits earlier updates/.test(summary));
    expect(committing.map(({ action }) => action)).toEqual(['vios.check', 'vios.update']);
    expect(said.join('\n')).toMatch(/Warning: .*names no VIOS level/);
  });

  test.each([
    ['2.2.6.10', 'converged', '2.2.6.10'],
    ['2.2.6.20', 'failed', '2.2.5.00'],
  ])('of %s, which a loaded drive keeps from an early preview, has one before it installs', async (held, ...end) => {
    const { rig, said } = await updating({ updatePreview: 'needs-empty-drives' });
    rig.blade.files.put(`${FOLDER}/ios.cli.rte.bff`, viosUpdate(held));
    await rig.blade.run(LOAD_DRIVE);
    const { status, plan } = await rig.apply(update());
    expect([status, rig.blade.vios.level]).toEqual(end);
    expect(plan.warnings).toMatchObject([{ message: expect.stringContaining('dvd') }]);
    expect(said.join('\n')).toMatch(/drives are empty/);
    expect(rig.blade.partition('lpar1').state).toBe('Running');
  });

  test('of another level stops nothing while a drive is loaded, where the VIOS gives a preview even so', async () => {
    const { rig } = await updating();
    await rig.blade.run(LOAD_DRIVE);
    expect(explain(await rig.apply(update('2.2.6.20')))).toMatch(/^failed\nvios.check.*holds level 2\.2\.6\.10/);
    expect(rig.blade.harms).toEqual([]);
  });

  test("leaves the administrator's backup, and restarts with no question", async () => {
    const { rig } = await updating();
    rig.blade.files.put('/var/adm/lpm/profile.bak', 'theirs');
    await rig.converge(update());
    expect(rig.blade.files.read('/var/adm/lpm/profile.bak').toString()).toBe('theirs');
    expect(rig.blade.files.kind('/home/padmin/lparform-profiles.bak')).toBe('file');
    expect(rig.changes()).toContain('ioscli shutdown -force -restart');
  });
});

describe('a running partition with no RMC', () => {
  const stopped = { allow: ['hard-stop'], partitions: { lpar1: { memory_mb: 128, power: 'stopped' } } };

  test.each([
    ['shuts down in order if it heeds its power button', {}, false, 'stop lpar1'],
    ['loses power if it does not in time', { ignoresShutdown: true }, false, 'power-cut lpar1'],
    ['loses power if the delayed shutdown is refused', {}, true, 'power-cut lpar1'],
  ])('%s', async (_, ways, refused, harm) => {
    const rig = await useRig({ partitions: 1, rejections: refused, timeouts: { change_seconds: 1 } });
    Object.assign(rig.blade.partition('lpar1'), { rmc: 'none', heedsPowerButton: true, ...ways });
    if (refused) rig.lab.inject({ kind: 'fail', command: /shutdown --id/ });
    const plan = await rig.converge(stopped);
    expect([hazards(plan), told(rig.blade)]).toEqual([['hard-stop:lpar1'], [harm]]);
    expect(rig.changes()[0]).toBe('chsysstate -r lpar -o shutdown --id 2');
  });
});

test('a VIOS in another language, whose profile talks, is read and changed like any other', async () => {
  const banner = 'Willkommen! ios.cli.rte 2.1.0.0\nFAILURES go to the operator';
  const { rig } = await updating({ language: 'de_DE', banner });
  await rig.converge({
    ...update(),
    storage_pools: DATA,
    media_library: { pool: 'data', size_gb: 1 },
    sea_bridges: { lan: { vlan: 2, adapter: 'ent1' } },
    partitions: { web: running(128, { processing_units: 0.3 }) },
    virtual_disks: { root: disk(1, 'web') },
  });
});
