import { describe, expect, it } from 'vitest';
import { codes, hazards, ids } from '../../support/rig';
import { DATA, disk, running, useRig } from '../../support/use-rig';

describe('the blade', () => {
  it('sets its boot order, name and light', async () => {
    const rig = await useRig();
    await rig.converge({ blade: { boot_order: ['network', 'disk0'], name: 'web blade', identify: true } });
    expect(rig.blade).toMatchObject({ name: 'web blade', identify: 'on' });
    expect(rig.blade.bootOrder.slice(0, 2)).toEqual(['nw', 'hd0']);
  });

  it('is powered on first, and the rest planned once IVM answers', async () => {
    const rig = await useRig();
    rig.blade.powerOff();
    const plan = await rig.converge({ blade: { power: 'running' }, partitions: { web: running(512) } });
    expect([ids(plan), plan.continues]).toEqual([['blade.power-on:bay 1'], true]);
    expect(rig.blade.partition('web').state).toBe('Running');
  });

  it('obeys the same allowances in the second stage', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: running(512, { auto_start: true }) } });
    rig.blade.powerOff();
    const outcome = await rig.apply({ blade: { power: 'running' }, partitions: { web: running(768) } });
    expect([outcome.status, codes(outcome.problems)]).toEqual(['failed', ['hazard-not-allowed']]);
    expect(rig.blade.partition('web')).toMatchObject({ state: 'Running', pending: { memoryMb: 512 } });
  });

  it('ties the approval of an unknown second stage to the declaration', async () => {
    const rig = await useRig();
    rig.blade.powerOff();
    const spec = (memory) => ({ blade: { power: 'running' }, partitions: { web: running(memory) } });
    expect(codes(await rig.refused(spec(768), { approval: await rig.plan(spec(512)) }))).toEqual(['stale-plan']);
  });

  it('ties a second stage to what it removes, and to partitions of any name', async () => {
    const rig = await useRig();
    rig.blade.powerOff();
    const spec = (memory) => ({ blade: { power: 'running' }, partitions: { ssh: running(memory) } });
    const fingerprint = async (memory, owned) => (await rig.plan(spec(memory), { owned })).fingerprint;
    const owning = (on_remove) => ({ virtual_disks: { old: disk(1, undefined, { on_remove }) } });
    const approved = await fingerprint(512, undefined);
    expect(await fingerprint(512, spec(256))).toBe(approved);
    const others = [
      fingerprint(768, undefined),
      fingerprint(512, owning('retain')),
      fingerprint(512, owning('delete')),
    ];
    expect(new Set([approved, ...(await Promise.all(others))]).size).toBe(4);
  });

  it('stops its partitions and the VIOS before it is powered off', async () => {
    const rig = await useRig({ partitions: 2 });
    const plan = await rig.converge({ allow: ['restart'], blade: { power: 'stopped' } });
    expect(hazards(plan)).toEqual(['restart:lpar1', 'restart:lpar2']);
    expect(rig.blade.power).toBe('off');
    expect(new Set(rig.blade.events.filter(({ event }) => event === 'stop').map(({ how }) => how))).toEqual(
      new Set(['orderly']),
    );
  });

  it('removes a partition and is powered off in one apply', async () => {
    const rig = await useRig();
    await rig.converge({ blade: {}, partitions: { web: running(512) } });
    await rig.converge({ blade: { power: 'stopped' } });
    expect([rig.blade.power, rig.blade.partitions.length]).toEqual(['off', 1]);
  });

  it('never takes being off for being empty', async () => {
    const rig = await useRig();
    await rig.converge({ blade: {}, partitions: { web: running(512) } });
    rig.blade.powerOff();
    expect(codes(await rig.refused({ blade: {} }))).toEqual(['blade-off']);
    expect(
      codes((await rig.converge({ blade: { power: 'stopped' }, partitions: { web: running(512) } })).warnings),
    ).toEqual(['blade-off']);
  });
});

describe('a guest', () => {
  const virtual_disks = { root: disk(1, 'web'), spare: disk(1, 'web') };
  const spec = (guest, rest = {}) => ({
    allow: ['restart'],
    storage_pools: DATA,
    virtual_disks,
    partitions: { web: running(512, { networks: [{ vlan: 2 }], guest, ...rest }) },
  });

  it('gets its boot lists, as paths, in the apply that creates it', async () => {
    const rig = await useRig({ guests: ['web'] });
    const network_boot = { server: '192.0.2.1', client: '192.0.2.2', gateway: '192.0.2.3' };
    await rig.converge(
      spec({ boot_order: ['spare', 'network'], service_boot_order: ['root'], network_boot }, { boot_mode: 'normal' }),
    );
    const lun = rig.blade.vhosts[0].targets.find(({ backing }) => backing === 'spare').lun.slice(2);
    expect(rig.blade.guest('web').nvram['boot-device']).toBe(
      `/vdevice/v-scsi@30000002/disk@${lun} /vdevice/l-lan@30000004:speed=auto,duplex=auto,192.0.2.1,,192.0.2.2,192.0.2.3`,
    );
  });

  it('gets a boot list before its restart, and what a reboot forgets after it', async () => {
    const rig = await useRig({ guests: ['web'] });
    await rig.converge(spec({ boot_order: ['root'], eeh_max_freezes: 9 }));
    const plan = await rig.converge(spec({ boot_order: ['spare', 'root'], eeh_max_freezes: 9 }, { memory_mb: 768 }));
    expect(plan.steps.map(({ action }) => action)).toEqual([
      'guest.boot-list',
      'partition.stop',
      'partition.configure',
      'partition.start',
      'guest.set',
    ]);
    expect(plan.steps.at(-1).summary).toContain('until its next reboot');
  });

  it('can boot from an adapter that the same plan adds while it runs', async () => {
    const rig = await useRig({ guests: ['web'], model: 'ps700' });
    await rig.converge(spec(undefined, { networks: [] }));
    const plan = await rig.converge(spec({ boot_order: ['network'] }));
    expect(plan.steps.map(({ action }) => action)).toEqual(['partition.add-network', 'guest.boot-list']);
  });

  it('sets every kind of setting', async () => {
    const rig = await useRig({ guests: ['web'], model: 'ps700' });
    const settings = {
      smt: 2,
      eeh_max_freezes: 9,
      cmm: { min_mem_mb: 512, disable: true },
      nvram: { 'auto-boot?': 'false' },
    };
    const system_parameters = { partition_auto_restart: false, surveillance_interval_minutes: 7 };
    const plan = await rig.converge({
      ...spec({ ...settings, system_parameters }, { memory_mode: 'shared' }),
      memory_pool: { size_mb: 1024, paging_pool: 'data' },
    });
    expect(plan.steps.filter(({ action }) => action === 'guest.set')).toHaveLength(7);
  });

  it('is not checked while stopped, which blocks nothing and is not convergence', async () => {
    const rig = await useRig({ guests: ['web'] });
    const outcome = await rig.apply(spec({ boot_order: ['root'] }, { power: 'stopped' }));
    expect([outcome.status, codes(outcome.warnings), outcome.last.plan.steps]).toEqual([
      'unchecked',
      ['not-checked'],
      [],
    ]);
  });

  it('hides nothing of a partition that is missing', async () => {
    const rig = await useRig({ guests: ['web'] });
    const { findings, warnings } = await rig.plan(spec({ boot_order: ['root'] }));
    expect([new Set(findings.map(({ kind }) => kind)), codes(warnings)]).toEqual([
      new Set(['missing']),
      ['not-checked'],
    ]);
  });

  it('is not checked when it starts with no system', async () => {
    const rig = await useRig({ guests: ['web'], timeouts: { connect_seconds: 0.5 } });
    rig.blade.newPartitions.bootsTo = 'Open Firmware';
    const outcome = await rig.apply(spec({ boot_order: ['root'] }));
    expect([outcome.status, outcome.remaining.map(({ action }) => action)]).toEqual(['unchecked', ['guest.boot-list']]);
  });

  it('refuses more boot entries than firmware keeps', async () => {
    const rig = await useRig({ guests: ['web'] });
    expect(codes(await rig.refused(spec({ boot_order: ['root', 'spare', 'network', '/a', '/b', '/c'] })))).toEqual([
      'boot-list',
    ]);
  });

  it('refuses an address that leads to another partition', async () => {
    const rig = await useRig({ guests: ['web', 'lpar1'], partitions: 1 });
    await rig.converge(spec(undefined));
    const ssh = rig.to(rig.lab.manifest.chassis[0].blades[0].guests.lpar1);
    expect(codes(await rig.refused(spec({ ssh, smt: 1 })))).toEqual(['wrong-machine']);
  });

  it('warns of an expectation that is not met', async () => {
    const rig = await useRig({ guests: ['web'] });
    await rig.converge(spec({ expect: { kdump_loaded: true } }));
    const { warnings, findings } = await rig.plan(spec({ expect: { kdump_loaded: true } }));
    expect([codes(warnings), findings.map(({ kind }) => kind)]).toEqual([['expectation-failed'], ['unmet']]);
  });
});
