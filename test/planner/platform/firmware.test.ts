import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { firmwareImage } from '../../../src/simulator';
import { codes, hazards, ids } from '../../support/rig';
import { running, useRig } from '../../support/use-rig';

const IMAGE = 'mb-240.470.014_anyos_ppc64.img';
const firmware = { level: 'MB240_470_014', image: `/home/padmin/${IMAGE}` };
const allow = ['restart', 'outage'];

async function rigWithSides(options = {}) {
  const rig = await useRig(options);
  for (const blade of rig.lab.chassis[0].blades) blade.vios.lsfwareForm = 'three-level';
  return rig;
}

describe('system firmware', () => {
  it('flashes nothing at the running level, however it is spelled', async () => {
    const rig = await useRig();
    expect(ids(await rig.converge({ firmware: { level: 'mb-240.470.013' } }))).toEqual([]);
  });

  it('checks, backs up, stops, flashes, restores and commits, sharing one stop with a VIOS update and a resize', async () => {
    const rig = await rigWithSides();
    await rig.converge({ partitions: { web: running(512) } });
    const vios = { level: '1.5.2.6', image: '/home/padmin/update' };
    const plan = await rig.converge({
      allow,
      vios,
      firmware: { ...firmware, commit: true },
      partitions: { web: { memory_mb: 768 } },
    });
    expect(plan.steps.map(({ action }) => action)).toEqual([
      'firmware.check',
      'vios.check',
      'vios.backup',
      'partition.stop',
      'partition.configure',
      'firmware.flash',
      'vios.update',
      'vios.restart',
      'partition.start',
      'firmware.commit',
    ]);
    expect(rig.blade.firmware).toMatchObject({ booted: 'MB240_470_014', permanent: 'MB240_470_014', flashes: 1 });
    expect(rig.blade.partition('web')).toMatchObject({ state: 'Running', stops: 1 });
  });

  it('leaves each partition as it was, whatever its auto start', async () => {
    const rig = await rigWithSides();
    const partitions = { up: running(256, { auto_start: true }), down: { memory_mb: 256, auto_start: true } };
    await rig.converge({ partitions });
    await rig.converge({ allow, firmware });
    expect(rig.blade.partitions).toHaveLength(1);

    const other = await rigWithSides();
    await other.converge({ partitions });
    await other.converge({ allow, firmware }, { owned: undefined });
    expect(other.blade.partition('up')).toMatchObject({ state: 'Running', autoStart: true, starts: 2 });
    expect(other.blade.partition('down')).toMatchObject({ state: 'Not Activated', autoStart: true, starts: 0 });
    expect(other.blade.firmware.permanent).toBe('MB240_470_013');
  });

  it('stops nothing when the image is absent or its checksum is wrong', async () => {
    const rig = await rigWithSides({ partitions: 1 });
    for (const bad of [{ image: `/home/padmin/elsewhere/${IMAGE}` }, { sha256: '0'.repeat(64) }]) {
      const { failed } = await rig.apply({ allow, firmware: { ...firmware, ...bad } });
      expect(failed.map(({ step }) => step.action)).toEqual(['firmware.check']);
    }
    expect(rig.changes()).toEqual([]);
  });

  it('says that the VIOS needs a restart when it is interrupted after the update', async () => {
    const controller = new AbortController();
    const rig = await useRig({ onEvent: ({ step }) => step?.action === 'vios.update' && controller.abort() });
    const vios = { level: '1.5.2.6', image: '/home/padmin/update' };
    const { status, warnings } = await rig.apply({ allow, vios }, { signal: controller.signal });
    expect([status, rig.blade.vios.restartNeeded]).toEqual(['interrupted', true]);
    expect(warnings).toMatchObject([{ code: 'debt', message: expect.stringContaining('still needs a restart') }]);
    await rig.converge({ allow, vios });
    expect(rig.blade.vios.restartNeeded).toBe(false);
  });

  it('uploads a local image', async () => {
    const rig = await rigWithSides();
    const [local_image, bytes] = [join(rig.lab.dir, 'mb-245.300.008.img'), firmwareImage('MB245_300_008')];
    writeFileSync(local_image, bytes);
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    await rig.converge({ allow, firmware: { level: 'MB245_300_008', local_image, sha256 } });
    expect(rig.blade.firmware.booted).toBe('MB245_300_008');
  });

  it('calls a flash irreversible when the sides cannot be read, or the temporary one is not committed', async () => {
    const rig = await useRig();
    rig.blade.vios.lsfwareForm = 'one-level';
    const plan = await rig.plan({ firmware });
    expect(hazards(plan)).toEqual(['outage:firmware', 'irreversible:firmware']);
    expect(plan.steps.at(-1).unverified).toBe(true);
    rig.blade.vios.lsfwareForm = 'three-level';
    rig.blade.firmware.permanent = 'MB240_470_012';
    expect(
      hazards(await rig.plan({ firmware: { level: 'MB240_470_011', image: '/home/padmin/mb-240.470.011.img' } })),
    ).toEqual(['outage:firmware', 'downgrade:firmware', 'irreversible:firmware']);
  });

  it('goes back to the permanent level by a reject, once the boot side has been changed by hand', async () => {
    const rig = await rigWithSides();
    await rig.converge({ allow, firmware });
    const back = { allow: ['downgrade'], firmware: { level: 'MB240_470_013' } };
    expect(await rig.refused(back)).toMatchObject([
      { code: 'boot-side', remedy: expect.stringContaining('permanent side') },
    ]);
    Object.assign(rig.blade.firmware, { booted: 'MB240_470_013', bootedSide: 'permanent' });
    expect(ids(await rig.converge(back))).toEqual(['firmware.reject:firmware']);
  });

  it('flashes and commits through Linux on a blade with no VIOS', async () => {
    const rig = await useRig({ osBays: [1], rejections: true });
    await rig.converge({
      allow,
      firmware: { level: 'MB240_470_014', image: `/root/${IMAGE}`, commit: true },
      guest: { eeh_max_freezes: 9 },
    });
    expect(rig.blade.firmware).toMatchObject({ booted: 'MB240_470_014', permanent: 'MB240_470_014', flashes: 1 });
  });
});

describe('a roll through 14 blades', () => {
  async function roll(options, prepare = (_rig) => {}) {
    const rig = await rigWithSides({ blades: 14, partitions: 1, timings: { rebootMs: 120 }, ...options });
    prepare(rig);
    const { blades } = rig.lab.chassis[0];
    let mostDown = 0;
    rig.lab.watch(() => {
      mostDown = Math.max(
        mostDown,
        blades.filter((blade) => !blade.up || blade.partition('lpar1').state !== 'Running').length,
      );
    });
    const targets = blades.map(({ bay }) => rig.system({ allow, firmware, blade: {} }, bay)).reverse();
    const jobs = (await rig.reconciler.survey(targets)).map(({ target, plan }) => ({ target, approval: plan }));
    const statuses = (await rig.reconciler.applyAll(jobs)).map(({ status }) => status).reverse();
    const left = (await rig.reconciler.survey(targets)).filter(({ plan }) => plan.steps.length > 0).length;
    return { blades, statuses, mostDown, left };
  }

  it('keeps at most max_unavailable blades down', async () => {
    const { statuses, mostDown, left } = await roll({ maxUnavailable: 3 });
    expect({ statuses, mostDown, left }).toEqual({ statuses: Array(14).fill('converged'), mostDown: 3, left: 0 });
  });

  it('stops at a blade that comes back on the old level, and leaves the later ones running', async () => {
    const { blades, statuses, mostDown } = await roll({}, (rig) => {
      rig.lab.blade(3).firmware.flashFails = true;
    });
    expect(statuses).toEqual(['converged', 'converged', 'failed', ...Array(11).fill('held-back')]);
    expect(mostDown).toBe(1);
    expect(blades.map((blade) => blade.partition('lpar1').state)).toEqual(Array(14).fill('Running'));
    expect(blades.map((blade) => blade.partition('lpar1').stops)).toEqual([1, 1, 1, ...Array(11).fill(0)]);
  });
});

describe('the chassis', () => {
  const module = { level: 'BPET68N', image: 'tftp://192.0.2.9/CNETCMUS.pkt' };

  it('flashes both modules and restarts once, last, with the primary in bay 2', async () => {
    const rig = await useRig();
    const [chassis] = rig.lab.chassis;
    chassis.primaryBay = 2;
    const io_modules = { 1: { address: '192.0.2.31', external_management: true } };
    const declared = { firmware: module, serial_over_lan: !chassis.serialOverLan, media_tray: 1, io_modules };
    expect(codes(await rig.refused(rig.chassis(declared)))).toEqual(['hazard-not-allowed']);
    const plan = await rig.converge(rig.chassis({ ...declared, allow: ['outage'] }));
    expect(ids(plan).at(-1)).toBe('module.restart:module 2');
    expect(chassis).toMatchObject({
      restarts: 1,
      mediaTrayBay: 1,
      modules: [{ level: 'BPET68N' }, { level: 'BPET68N' }],
    });
    expect(chassis.ioModules[0]).toMatchObject({ address: '192.0.2.31', externalManagement: true });
  });

  it('goes before its systems, and holds them back when it fails', async () => {
    const rig = await useRig();
    rig.lab.chassis[0].flashFails = true;
    const targets = [rig.system({ blade: { identify: true } }), rig.chassis({ firmware: module, allow: ['outage'] })];
    const jobs = (await rig.reconciler.survey(targets)).map(({ target, plan }) => ({ target, approval: plan }));
    const [system, chassis] = await rig.reconciler.applyAll(jobs);
    expect([system.status, chassis.failed[0].error]).toEqual([
      'held-back',
      'The module came back on BPET66H, not BPET68N.',
    ]);
  });
});
