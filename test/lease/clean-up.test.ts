import { describe, expect, it } from 'vitest';
import { codes, explain, hazards, ids } from '../support/rig';
import { running, useRig } from '../support/use-rig';
import { recordOf } from './support';

const restoredIn = ({ restored }) => ids({ steps: restored });
const allow = ['restart', 'outage'];

describe('the clean-up', () => {
  it('waits for a slow shutdown, and then starts the partition', async () => {
    const rig = await useRig({ partitions: 1, timeouts: { change_seconds: 0.4 } });
    rig.blade.partition('lpar1').shutdownMs = 1500;
    const outcome = await rig.apply({ allow, partitions: { lpar1: { memory_mb: 256 } } });
    expect([outcome.failed.length, restoredIn(outcome), rig.blade.partition('lpar1').state]).toEqual([
      1,
      ['partition.start:lpar1'],
      'Running',
    ]);
  });

  it('leaves a start owed for a shutdown that was asked for and may yet come', async () => {
    const rig = await useRig({ partitions: 1, timeouts: { change_seconds: 0.3 } });
    rig.blade.partition('lpar1').ignoresShutdown = true;
    expect(restoredIn(await rig.apply({ allow, partitions: { lpar1: { memory_mb: 256 } } }))).toEqual([]);
    await rig.blade.run('chsysstate -r lpar -o shutdown --immed -n lpar1');
    await expect.poll(() => rig.blade.partition('lpar1').state).toBe('Not Activated');
    expect(ids(await rig.plan(rig.system({})))).toEqual(['partition.start:lpar1']);
  });

  it('starts a partition whose removal failed', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: running(256) } });
    rig.lab.inject({ kind: 'fail', command: 'rmsyscfg' });
    expect(restoredIn(await rig.apply({}))).toEqual(['partition.start:web']);
    await rig.converge({});
    expect([rig.blade.partitions.length, recordOf(rig.blade)]).toEqual([1, undefined]);
  });

  it('leaves stopped a partition that was declared so', async () => {
    const rig = await useRig({ partitions: 1 });
    rig.lab.inject({ kind: 'fail', command: 'chsyscfg' });
    const outcome = await rig.apply({ partitions: { lpar1: { memory_mb: 256, power: 'stopped' } } });
    expect([outcome.status, outcome.restored, recordOf(rig.blade)]).toEqual(['failed', [], undefined]);
  });

  it.each(['fail', 'ignore'])('starts what it stopped for a power-off that did not come: %s', async (kind) => {
    const rig = await useRig({ partitions: 2, timeouts: { change_seconds: 0.5 } });
    rig.lab.inject({ kind, command: 'softoff' });
    const declared = { allow, blade: { power: 'stopped' } };
    expect(restoredIn(await rig.apply(declared))).toEqual(['partition.start:lpar1', 'partition.start:lpar2']);
    expect(recordOf(rig.blade)).toBeUndefined();
    await rig.converge(declared);
    await rig.converge({ blade: { power: 'running' } });
    expect(rig.blade.partition('lpar1').state).toBe('Not Activated');
  });
});

describe('a bridge that moves', () => {
  const on = (adapter, tagged_vlans) => ({ allow, sea_bridges: { lan: { vlan: 2, adapter, tagged_vlans } } });
  const library = (file) => ({ pool: 'rootvg', size_gb: 3, images: { install: { file } } });
  async function bridged(from) {
    const rig = await useRig();
    const spares = [rig.blade.addAdapter(), rig.blade.addAdapter()];
    await rig.converge(from(spares));
    rig.lab.commands.length = 0;
    return { rig, spares };
  }

  it('is not touched while a file is missing', async () => {
    const { rig, spares } = await bridged(() => on('ent1'));
    const outcome = await rig.apply({ ...on(spares[0]), media_library: library('/home/padmin/instal.iso') });
    expect([explain(outcome), rig.changes()]).toEqual([
      expect.stringMatching(/failed.*No step was begun.*instal\.iso/s),
      [],
    ]);
  });

  it('is down only for the steps that bring it back, and after every check', async () => {
    const { rig, spares } = await bridged(() => on('ent1'));
    const plan = await rig.converge({
      ...on(spares[0], [10]),
      media_library: library('/home/padmin/install.iso'),
      partitions: { web: running(256, { networks: [{ vlan: 3 }] }) },
      firmware: { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img' },
    });
    const actions = plan.steps.map(({ action }) => action);
    const down = actions.indexOf('bridge.remove');
    expect([actions[down + 1], actions.indexOf('firmware.check') < down]).toEqual(['bridge.create', true]);
    expect(rig.changes()[rig.changes().findIndex((line) => line.includes('rmvdev -sea')) + 1]).toContain('mkvdev -sea');
  });

  it.each([
    ['to another adapter', () => on('ent1', [10]), ([spare]) => on(spare, [10]), 'mkvdev -sea'],
    [
      'to another aggregation',
      ([spare]) => ({ allow, sea_bridges: { lan: { vlan: 2, link_aggregation: { adapters: ['ent1', spare] } } } }),
      (adapters) => ({ allow, sea_bridges: { lan: { vlan: 2, link_aggregation: { adapters } } } }),
      'mkvdev -lnagg',
    ],
  ])('%s is put back when the new one cannot be made', async (_, from, to, command) => {
    const { rig, spares } = await bridged(from);
    rig.lab.inject({ kind: 'fail', command });
    const outcome = await rig.apply(to(spares));
    expect([outcome.status, restoredIn(outcome).at(-1)]).toEqual(['failed', 'bridge.create:VLAN 2']);
    expect([ids(await rig.plan(from(spares))), recordOf(rig.blade)]).toEqual([[], undefined]);
    await rig.converge(to(spares));
  });

  it('gets back the tagged VLANs that it was to keep', async () => {
    const { rig } = await bridged(() => on('ent1', [10, 11]));
    rig.lab.inject({ kind: 'fail', command: /chhwres.*-o a/ });
    expect((await rig.apply(on('ent1', [10]))).restored).not.toEqual([]);
    expect(ids(await rig.plan(on('ent1', [10])))).toEqual([]);
  });
});

describe('before the point of no return', () => {
  it.each([
    ['a power-off', { blade: { power: 'stopped' } }],
    ['a flash', { firmware: { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img' } }],
    ['a VIOS update', { vios: { level: '1.5.2.6', image: '/home/padmin/update' } }],
  ])('%s finds a partition that was started meanwhile', async (_, change) => {
    const onEvent = ({ type, step }) => {
      if (type === 'step-done' && step.action === 'partition.stop') rig.blade.partition('lpar2').state = 'Running';
    };
    const rig = await useRig({ partitions: 2, onEvent });
    rig.blade.partition('lpar2').state = 'Not Activated';
    const outcome = await rig.apply({ allow, ...change });
    expect([explain(outcome), restoredIn(outcome)]).toEqual([
      expect.stringContaining('lpar2'),
      ['partition.start:lpar1'],
    ]);
    expect([rig.blade.partition('lpar2').stops, rig.blade.vios.restartNeeded, rig.blade.power]).toEqual([
      0,
      false,
      'on',
    ]);
  });

  it('a cut of power finds one that was started while the VIOS ignored its shutdown', async () => {
    const rig = await useRig({ partitions: 1, timeouts: { change_seconds: 0.4 } });
    rig.blade.partitions[0].ignoresShutdown = true;
    rig.lab.watch(({ command }) => {
      if (command.includes('softoff')) rig.blade.partition('lpar1').state = 'Running';
    });
    const outcome = await rig.apply({ allow: [...allow, 'hard-stop'], blade: { power: 'stopped' } });
    expect([outcome.status, rig.blade.power]).toEqual(['failed', 'on']);
  });

  it('a blade that was powered on waits for RMC, so that a change that can be live cuts no power', async () => {
    const events = [];
    const rig = await useRig({ model: 'ps700', timings: { rmcMs: 600 }, onEvent: (event) => events.push(event) });
    const sized = (memory_mb) => ({
      blade: { power: 'running' },
      partitions: { web: running(memory_mb, { auto_start: true, max_memory_mb: 1024 }) },
    });
    await rig.converge(sized(512));
    rig.blade.powerOff();
    const { stops } = rig.blade.partition('web');
    const outcome = await rig.apply({ ...sized(768), allow: ['restart', 'hard-stop'] });
    expect([outcome.status, codes(outcome.warnings), rig.blade.partition('web').stops]).toEqual([
      'converged',
      [],
      stops,
    ]);
    expect(hazards(events.find(({ type }) => type === 'continued').plan)).toEqual([]);
  });
});
