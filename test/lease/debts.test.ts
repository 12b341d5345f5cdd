import { describe, expect, it } from 'vitest';
import { emptied } from '../../src/model/plan';
import { codes, explain, hazards, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';
import { driftOf, killedAt, later, recordOf } from './support';

const firmware = { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img' };
const vios = { level: '1.5.2.6', image: '/home/padmin/update' };
const allow = ['outage', 'restart'];
const iso = { file: '/home/padmin/install.iso' };
const library = { pool: 'rootvg', size_gb: 3, images: { install: iso } };
const states = ({ blade }) => blade.partitions.slice(1).map(({ state, autoStart }) => [state, autoStart]);

/** lpar1 is left stopped by a run that was resizing it. */
async function leftStopped(options = {}) {
  const rig = await useRig({ partitions: 1, ...options });
  const resized = rig.system({ allow, partitions: { lpar1: { memory_mb: 256 } } });
  await killedAt(rig, resized, (line) => line.includes('chsyscfg'));
  return rig;
}

it('a flash that outlasts its time leaves nothing down, and no auto start off, once it is applied again', async () => {
  const rig = await useRig({ partitions: 3, timings: { rebootMs: 1200 }, timeouts: { restart_seconds: 0.3 } });
  await rig.blade.run('chsyscfg -r prof -i name=lpar2,auto_start=1; chsysstate -r lpar -o shutdown --immed -n lpar2');
  await expect.poll(() => rig.blade.partition('lpar2').state).toBe('Not Activated');
  const before = states(rig);
  const declared = { allow, firmware, partitions: { lpar1: { memory_mb: 128 } } };
  const first = await rig.apply(declared);
  expect([first.status, codes(first.warnings)]).toEqual(['failed', ['debt', 'debt', 'debt']]);
  await expect.poll(() => rig.blade.up, { timeout: 5000 }).toBe(true);

  const { status, findings } = await driftOf(rig, declared);
  expect([status, findings.map((line) => line.split(' An apply')[0]).sort()]).toEqual([
    'drift',
    ['pending partitions.lpar1.power', 'pending partitions.lpar2.auto_start', 'pending partitions.lpar3.power'],
  ]);
  const plan = await rig.converge(declared);
  expect(plan.steps.map(({ summary }) => summary)).toEqual(Array(3).fill(expect.stringMatching(/owed since .* UTC/)));
  expect([states(rig), recordOf(rig.blade)]).toEqual([before, undefined]);
});

describe('a VIOS update that was interrupted before its restart', () => {
  async function interrupted() {
    const controller = new AbortController();
    const onEvent = ({ step }) => step?.action === 'vios.update' && controller.abort();
    const rig = await useRig({ partitions: 1, onEvent });
    await rig.blade.run(`ioscli mkrep -sp rootvg -size 3G; ioscli mkvopt -name install -file ${iso.file} -ro`);
    await rig.blade.run('ioscli mkvdev -fbo -vadapter vhost0; ioscli loadopt -disk install -vtd vtopt0');
    const { status, restored } = await rig.apply({ allow, vios }, { signal: controller.signal });
    expect([status, ids({ steps: restored })]).toEqual([
      'interrupted',
      ['optical.load:lpar1:vtopt0', 'partition.start:lpar1'],
    ]);
    return rig;
  }

  it('is drift, and any plan has the restart with its hazards', async () => {
    const rig = await interrupted();
    expect(await driftOf(rig, { vios })).toMatchObject({
      status: 'drift',
      findings: [expect.stringContaining('needs a restart')],
    });
    const plan = await rig.converge({ allow });
    expect(hazards(plan)).toEqual(['restart:lpar1', 'outage:vios']);
    expect([rig.blade.vios.restartNeeded, states(rig), recordOf(rig.blade)]).toEqual([
      false,
      [['Running', false]],
      undefined,
    ]);
  });

  it('is only a warning where its hazard is not allowed, and blocks nothing else', async () => {
    const rig = await interrupted();
    const plan = await rig.converge({ vios, partitions: { web: running(256) } });
    expect(plan.warnings).toMatchObject([{ code: 'debt', remedy: expect.stringContaining('"outage"') }]);
    expect([rig.blade.vios.restartNeeded, (await driftOf(rig, { vios })).status]).toEqual([true, 'drift']);
  });

  it('is seen to be paid by a restart by hand', async () => {
    const rig = await interrupted();
    await rig.blade.run('chsysstate -r lpar -o shutdown --immed -n lpar1');
    later(rig.blade, 60);
    await rig.blade.tryRun('ioscli shutdown -force -restart');
    await expect.poll(() => rig.blade.up && rig.blade.boots, { timeout: 5000 }).toBeGreaterThan(0);
    expect(ids(await rig.converge({ allow, vios }))).toEqual([]);
    expect(recordOf(rig.blade)).toBeUndefined();
  });
});

describe('an image whose copy was cut short', () => {
  const declared = { media_library: library, partitions: { lpar1: { memory_mb: 128, optical: { media: 'install' } } } };
  async function cutShort() {
    const rig = await useRig({ partitions: 1, timings: { copyMs: 50 } });
    rig.lab.inject({ kind: 'drop', when: 'during', command: 'mkvopt' });
    expect((await rig.apply(declared)).status).toBe('failed');
    return rig;
  }

  it('is copied again before it is loaded', async () => {
    const rig = await cutShort();
    expect(ids(await rig.converge(declared)).filter((id) => id.startsWith('media'))).toEqual([
      'media.remove:install',
      'media.add:install',
    ]);
    expect(rig.blade.harms.map(({ kind }) => kind)).not.toContain('partial-image-loaded');
    expect(recordOf(rig.blade)).toBeUndefined();
  });

  it('is not loaded by a declaration that cannot copy it, however old the debt', async () => {
    const rig = await cutShort();
    rig.owned = undefined;
    expect(codes(await rig.refused({ partitions: declared.partitions }))).toEqual(['debt']);
    later(rig.blade, 8 * 86_400);
    expect(codes(await rig.refused(declared))).toEqual(['debt']);
    await rig.blade.run('ioscli rmvopt -name install');
    await rig.converge(declared);
  });

  it('is not taken for one that somebody else made under its name meanwhile', async () => {
    let made = Promise.resolve();
    const onEvent = ({ type, step }) => {
      if (type === 'step-done' && step.action === 'library.create')
        made = rig.blade.run(`ioscli mkvopt -name install -file ${iso.file}`);
    };
    const rig = await useRig({ onEvent });
    const outcome = await rig.apply({ media_library: library });
    await made;
    expect(explain(outcome)).toContain('has been made since');
    expect(ids(await rig.converge({ media_library: library }))).toEqual([]);
  });
});

it('a live resize that stalled is made across a restart, if that is allowed', async () => {
  const rig = await useRig({ model: 'ps700', timeouts: { change_seconds: 0.4 } });
  const sized = (memory_mb) => ({ partitions: { web: running(memory_mb, { min_memory_mb: 256 }) } });
  await rig.converge(sized(1024));
  rig.blade.partition('web').resizeStalls = true;
  expect((await rig.apply({ ...sized(512), allow })).status).toBe('failed');
  const unallowed = await rig.plan(sized(512));
  expect([unallowed.problems, hazards(unallowed), codes(unallowed.warnings)]).toEqual([[], [], ['debt']]);
  rig.timeouts.change_seconds = 10;
  expect(hazards(await rig.converge({ ...sized(512), allow }))).toEqual(['restart:web']);
  expect(recordOf(rig.blade)).toBeUndefined();
});

describe('a start that is owed', () => {
  it('is repaid by a run that declares nothing, and its age is in no fingerprint', async () => {
    const rig = await leftStopped();
    const approval = await rig.plan({});
    later(rig.blade, 2 * 3600);
    expect((await rig.plan({})).notes).toEqual(['An apply 2 hours ago stopped lpar1, and it is not back.']);
    expect((await rig.apply({}, { approval })).status).toBe('converged');
    expect([states(rig), recordOf(rig.blade)]).toEqual([[['Running', false]], undefined]);
  });

  it('is dropped for a partition that is declared stopped', async () => {
    const rig = await leftStopped();
    await rig.converge({ partitions: { lpar1: { memory_mb: 256, power: 'stopped' } } });
    expect([states(rig), recordOf(rig.blade)]).toEqual([[['Not Activated', false]], undefined]);
  });

  it('is cleared once it is seen to be paid, so that a later stop by hand stands', async () => {
    const rig = await leftStopped();
    await rig.blade.run('chsysstate -r lpar -o on -n lpar1');
    await expect.poll(() => rig.blade.partition('lpar1').state).toBe('Running');
    expect(ids(await rig.converge({}))).toEqual([]);
    expect(recordOf(rig.blade)).toBeUndefined();
  });

  it.each([
    ['another partition with its id', 'rmsyscfg -r lpar -n lpar1; mksyscfg -r lpar -i name=other,SIZE'],
    [
      'another partition with its name',
      'chsyscfg -r lpar -i name=lpar1,new_name=old; mksyscfg -r lpar -i name=lpar1,SIZE',
    ],
  ])('does not pass to %s', async (_, line) => {
    const rig = await leftStopped();
    await rig.blade.run(line.replace('SIZE', 'lpar_env=aixlinux,min_mem=128,desired_mem=128,max_mem=128'));
    expect(ids(await rig.converge({}))).toEqual([]);
  });

  it('is a warning and drift once it is over a week old, and in a destroy', async () => {
    const rig = await leftStopped();
    const destroy = await rig.plan({ ...rig.system(emptied({})), destroys: true });
    expect([destroy.steps, destroy.problems, codes(destroy.warnings)]).toEqual([[], [], ['debt']]);
    later(rig.blade, 8 * 86_400);
    const plan = await rig.converge({ partitions: { web: running(256) } });
    expect(plan.warnings).toMatchObject([{ code: 'debt', message: expect.stringContaining('8 days ago') }]);
    expect([(await driftOf(rig, {})).status, rig.blade.partition('lpar1').state]).toEqual(['drift', 'Not Activated']);
  });

  it('waits for the declaration that has its disks, when it has lost one', async () => {
    const rig = await useRig();
    const having = (name) => ({
      allow,
      storage_pools: DATA,
      partitions: { web: { memory_mb: 256 } },
      virtual_disks: { [name]: disk(1, 'web') },
    });
    await rig.converge({ ...having('old'), partitions: { web: running(256) } });
    rig.lab.inject({ kind: 'fail', command: 'mkbdsp' });
    expect((await rig.apply(having('fresh'))).status).toBe('failed');
    const other = await rig.plan(rig.system({}));
    expect([other.steps, other.warnings]).toMatchObject([[], [{ message: expect.stringContaining('lost a disk') }]]);
    await rig.converge(having('fresh'));
    expect(rig.blade.partition('web').state).toBe('Running');
  });

  it('keeps the order that the partitions were to start in', async () => {
    const rig = await useRig({ partitions: 2, timings: { startMs: 100 } });
    const partitions = { lpar1: { memory_mb: 128, start_after: ['lpar2'] }, lpar2: { memory_mb: 128 } };
    await killedAt(rig, rig.system({ allow, firmware, partitions }), (line) => /osshutdown.*3/.test(line));
    await expect.poll(() => rig.blade.partition('lpar2').state).toBe('Not Activated');
    const { steps } = await rig.converge({});
    expect(steps.map(({ id, after }) => [id, after])).toEqual([
      ['partition.start:lpar2', []],
      ['partition.start:lpar1', ['partition.start:lpar2']],
    ]);
  });
});

it('a bridge that was taken down is made again by any run, and no state takes it for its own', async () => {
  const rig = await useRig();
  const spare = rig.blade.addAdapter();
  await rig.converge({ sea_bridges: { lan: { vlan: 2, adapter: 'ent1', tagged_vlans: [10] } } });
  await killedAt(rig, rig.system({ sea_bridges: { lan: { vlan: 2, adapter: spare } } }), (line) =>
    line.includes('rmvdev -sea'),
  );
  rig.owned = {};
  const plan = await rig.converge({});
  expect([ids(plan), plan.findings.filter(({ kind }) => kind !== 'unmanaged'), rig.owned.sea_bridges]).toEqual([
    ['bridge.create:VLAN 2'],
    [],
    undefined,
  ]);
  expect(ids(await rig.plan({ sea_bridges: { lan: { vlan: 2, adapter: 'ent1', tagged_vlans: [10] } } }))).toEqual([]);
});
