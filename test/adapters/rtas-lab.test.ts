import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '../../src/adapters/connect';
import { FACT_SOURCES, SETTING_SOURCES } from '../../src/adapters/rtas';
import { declaredSettings } from '../../src/model/platform/settings';
import { firmwareImage, startLab } from '../../src/simulator';

/** A partition's guest, or with `own` the system of a blade without a VIOS. */
async function start({ own = false, user = 'root', model = 'ps700' } = {}) {
  const lab = await startLab({ model, blades: 1, ...(own ? { osBays: [1] } : { partitions: 1, guests: ['lpar1'] }) });
  const [entry] = lab.manifest.chassis[0].blades;
  const { host, port, password } = own ? entry.os : entry.guests.lpar1;
  const sent = [];
  const connector = connect(
    { known_hosts: lab.manifest.known_hosts, credentials: { default: { user, password } } },
    { onCommand: (record) => sent.push(record) },
  );
  onTestFinished(async () => {
    await connector.close();
    await lab.close();
  });
  const guest = connector.guest({ host, port });
  const blade = lab.blade(1);
  const name = own ? undefined : 'lpar1';
  const run = async (operation, progress = () => {}) =>
    guest.execute(operation, await guest.read({ boot: true }), progress);
  return { lab, blade, guest, sent, run, state: blade.guest(name), files: blade.guestFiles(name) };
}

const SETTINGS = declaredSettings({
  smt: 2,
  eeh_max_freezes: 9,
  cmm: { disable: true, delay_seconds: 3, hotplug_delay_seconds: 7, min_mem_mb: 300, oom_kb: 2048, debug: true },
  system_parameters: {
    partition_auto_restart: false,
    platform_auto_power_restart: true,
    surveillance: true,
    surveillance_interval_minutes: 7,
    surveillance_delay_minutes: 11,
    remote_power_on: true,
    rings_before_power_on: 3,
    processor_diagnostics_run_mode: 2,
  },
  nvram: { 'auto-boot?': 'false', 'oem-banner': `it's "$(quoted)"; *` },
});
const KEYS = SETTINGS.map(({ key }) => key);
const EVERYTHING = { boot: true, firmware: true, facts: true, settings: KEYS };
const image = { path: '/root/01AA730_165_035.img', level: 'AA730_165' };
const step = (action, fields = {}) => ({
  action: `firmware.${action}`,
  image,
  mayOverwritePermanent: false,
  ...fields,
});

describe.each(['root', 'admin'])('a simulated Linux guest, as %s', (user) => {
  it('reads back every setting that was set, by the commands that were described', async () => {
    const { guest, run, sent, lab, state } = await start({ user });
    Object.assign(state.systemParameters, { 'sp-sen': '1', 'sp-remote-pon': '1' });
    expect(KEYS.filter((key) => !/^(nvram|sysctl)\./.test(key)).sort()).toEqual(
      Object.keys(SETTING_SOURCES)
        .filter((key) => !key.endsWith('.NAME'))
        .sort(),
    );
    const operations = SETTINGS.map(({ key, value }) => ({ action: 'guest.set', key, value }));
    for (const operation of operations) await run(operation);
    const { settings } = await guest.read({ settings: KEYS });
    expect(settings).toEqual(Object.fromEntries(SETTINGS.map(({ key, value }) => [key, { value }])));
    expect(sent.filter(({ changes }) => changes).map(({ command }) => command)).toEqual(
      operations
        .flatMap((operation) => guest.describe(operation, undefined).commands)
        .map((command) => expect.stringContaining(`{ ${command}; }`)),
    );
    expect(lab.rejected).toEqual([]);
  });

  it('reads everything in one round trip that changes nothing and holds no secret', async () => {
    const { guest, sent, lab, blade } = await start({ user });
    const state = await guest.read(EVERYTHING);
    expect(state.identity).toEqual({ os: 'linux', model: '8406-70Y', serial: blade.serial, partitionId: 2 });
    expect(state.facts.obstacles).toBeUndefined();
    expect(state.firmware.value).toMatchObject({
      permanent: expect.stringContaining('AA730_159'),
      flashObstacle: expect.stringMatching(/no authority/),
    });
    expect(sent).toHaveLength(1);
    expect(JSON.stringify(sent)).not.toMatch(/lab-\w+-secret/);
    expect(lab.commands.filter(({ changes }) => changes)).toEqual([]);
  });

  it('sets a boot list from its own adapters', async () => {
    const { guest, run, state } = await start({ user });
    const { adapters } = (await guest.read({ boot: true })).boot.value;
    const scsi = adapters.find(({ kind }) => kind === 'scsi');
    expect(scsi).toEqual({ kind: 'scsi', path: '/vdevice/v-scsi@30000002', slot: 2 });
    const paths = [
      `${scsi.path}/disk@8100000000000000`,
      '/vdevice/l-lan@30000004:speed=auto,duplex=auto,192.0.2.1,,192.0.2.2,0.0.0.0',
    ];
    await run({ action: 'guest.boot-list', list: 'service', paths });
    expect(state.nvram['diag-device']).toBe(paths.join(' '));
    expect((await guest.read({ boot: true })).boot.value.lists.service).toEqual(paths);
    state.nvramWritesFail = true;
    await expect(run({ action: 'guest.boot-list', list: 'normal', paths })).rejects.toMatchObject({ kind: 'rejected' });
  });

  it('uploads, checks, flashes and commits firmware', async () => {
    const { guest, run, lab, blade } = await start({ own: true, user });
    const [file, path, progress] = [join(lab.dir, 'new.img'), '/tmp/new image.img', vi.fn()];
    writeFileSync(file, firmwareImage('AA730_165'));
    const sha256 = createHash('sha256').update(firmwareImage('AA730_165')).digest('hex').toUpperCase();
    await run({ action: 'firmware.upload', file, path }, progress);
    expect(progress).toHaveBeenCalled();
    await run(step('check', { image: { ...image, path, sha256 } }));
    await run(step('flash', { image: { ...image, path } }));
    const levels = async () => (await guest.read({ firmware: true })).firmware.value;
    const [old, fresh] = [expect.stringContaining('AA730_159'), expect.stringContaining('AA730_165')];
    await vi.waitFor(
      async () => expect(await levels()).toEqual({ booted: fresh, temporary: fresh, permanent: old }),
      20_000,
    );
    await run({ action: 'firmware.commit', level: image.level });
    expect(await levels()).toEqual({ booted: fresh, temporary: fresh, permanent: fresh });
    expect(blade.firmware.flashes).toBe(1);
  });
});

describe('a simulated guest', () => {
  it('shows the facts of a platform with every feature that the lab has', async () => {
    const { guest, state, blade } = await start();
    await blade.run('chsysstate -r lpar -o shutdown --immed -n lpar1');
    await vi.waitFor(() => expect(blade.partition('lpar1').state).toBe('Not Activated'));
    await blade.run('chhwres -r mempool -o a -a pool_mem=2048,max_pool_mem=4096,paging_storage_pool=data');
    await blade.run('chsyscfg -r prof -i name=lpar1,mem_mode=shared');
    await blade.run('chsysstate -r lpar -o on -n lpar1');
    await vi.waitFor(() => expect(blade.partition('lpar1').state).toBe('Running'));
    Object.assign(state, {
      energy: [1, 3, 4, 6].map((id) => ({ id, description: `Attribute ${id}`, value: 1000 * id })),
      keyStore: { place: 'plpks', totalBytes: 65536, usedBytes: 16, wrappingFeatures: 1 },
      persistentMemory: [
        { flags: [], dirtyShutdowns: 0 },
        { flags: ['restore_fail'], dirtyShutdowns: 2 },
      ],
      modules: { sockets: 2, chipsPerSocket: 1, coresPerChip: 8 },
      fadump: { enabled: true, registered: false, bytes: 1024 },
      hvcs: [{ slot: 9, partner: 'U8406.70Y.10ABCDE-V3-C0', connected: true }],
      paprDevices: ['sysparm'],
      numaNodes: 2,
      dumps: ['SYSDUMP.1'],
      hypervisorCalls: ['hcall-block-remove'],
    });
    const { facts } = await guest.read({ facts: true });
    const absent = Object.keys(FACT_SOURCES).filter((name) => FACT_SOURCES[name].linux.length > 0 && !(name in facts));
    expect(absent).toEqual(['current_associativity_domains', 'eeh_devices', 'secure_boot']);
    expect(facts).toMatchObject({
      memory_sharing: true,
      frequency_max_mhz: 6000,
      key_store: { total_size: 65536, used_space: 16 },
      key_wrapping: true,
      persistent_memory: { nmem0: { healthy: true }, nmem1: { healthy: false, dirty_shutdowns: '2' } },
      cores_per_chip: 8,
      fadump_registered: false,
      hvcs_adapters: { 30000009: { connected: true } },
      papr_devices: ['/dev/papr-sysparm'],
      platform_dumps: ['SYSDUMP.1'],
      block_remove: true,
      rtas_calls: [...state.rtasCalls].sort(),
    });
    expect(Object.keys(facts.numa_nodes)).toEqual(['0', '1']);
  });

  it("groups a multipath disk's paths, and says which of them a change leaves out", async () => {
    const { guest, state, run } = await start();
    state.pathsPerDisk = 2;
    const { multipath } = (await guest.read({ boot: true })).boot.value;
    expect(multipath).toEqual([Array(2).fill(expect.stringMatching(/^\/vdevice\/v-scsi@\w+\/disk@81/))]);
    const [[first, second], progress] = [multipath[0], vi.fn()];
    await run({ action: 'guest.boot-list', list: 'normal', paths: [second] }, progress);
    expect(progress.mock.calls).toEqual([[expect.stringContaining(first)]]);
  });

  it('finds the physical adapters and levels of a JS21 without a VIOS', async () => {
    const { guest } = await start({ own: true, model: 'js21' });
    const { boot, firmware } = await guest.read({ boot: true, firmware: true });
    expect(boot.value.adapters.map(({ kind }) => kind)).toEqual(['scsi', 'ethernet', 'ethernet', 'optical']);
    expect(boot.value.adapters.filter(({ slot }) => slot !== undefined)).toEqual([]);
    expect(firmware.value).toEqual({ booted: 'MB240_470_013', temporary: 'MB240_470_013', permanent: 'MB240_470_013' });
  });

  it.each(['password', 'denied'])('names privileges as the obstacle when sudo is: %s', async (sudo) => {
    const { guest, run, state } = await start({ user: 'admin' });
    state.sudo = sudo;
    const { boot, facts, settings } = await guest.read(EVERYTHING);
    for (const { obstacle } of [boot, settings.smt, settings['nvram.auto-boot?']])
      expect(obstacle).toMatch(/needs root/);
    expect(facts.memory_total_kb).toBeGreaterThan(0);
    await expect(run({ action: 'guest.set', key: 'cmm.debug', value: true })).rejects.toMatchObject({ kind: 'access' });
  });

  it('names lockdown, a missing tool and a missing driver', async () => {
    const { guest, state } = await start();
    Object.assign(state, { lockdown: 'integrity', missingTools: ['nvram'], missingPaths: ['/sys/module/cmm'] });
    const { boot, facts, settings, firmware } = await guest.read(EVERYTHING);
    expect(boot.obstacle).toMatch(/tool is missing.*nvram/);
    expect(settings.eeh_max_freezes.obstacle).toMatch(/lockdown/);
    expect(settings['system_parameters.surveillance'].obstacle).toMatch(/lockdown/);
    expect(settings['cmm.disable'].obstacle).toMatch(/cmm driver/);
    expect(facts.obstacles.identify_indicators).toMatch(/lockdown/);
    expect(firmware.value).not.toHaveProperty('permanent');
  });

  it('fails a system parameter that firmware refuses', async () => {
    const { run, state } = await start();
    state.refusedParameters = ['sp-sen'];
    const operation = { action: 'guest.set', key: 'system_parameters.surveillance', value: true };
    await expect(run(operation)).rejects.toThrow(/sp-sen/);
  });

  it('refuses an image that is missing, damaged, foreign or misnamed', async () => {
    const { run, files, blade } = await start({ own: true });
    files.put('/root/junk.img', Buffer.alloc(8192, 1));
    files.put('/root/lie/01AA730_165_035.img', firmwareImage('AA730_160'));
    const check = (fields) => run(step('check', { image: { ...image, ...fields } }));
    await expect(check({ path: '/root/none.img' })).rejects.toThrow(/is not there/);
    await expect(check({ sha256: '0'.repeat(64) })).rejects.toThrow(/has SHA-256/);
    await expect(check({ path: '/root/junk.img' })).rejects.toThrow(/not a firmware image for this machine/);
    await expect(check({ path: '/root/lie/01AA730_165_035.img' })).rejects.toThrow(/holds level AA730_160/);
    expect(blade.firmware.flashes).toBe(0);
  });

  it('keeps the permanent side unless it may be overwritten', async () => {
    const { run, blade } = await start({ own: true });
    blade.firmware.permanent = 'AA730_100';
    await expect(run(step('check'))).rejects.toThrow(/overwrite the permanent side/);
    await expect(run(step('flash'))).rejects.toThrow(/Nothing was flashed/);
    await expect(run(step('reject'))).rejects.toThrow(/change the side/);
    expect(blade.firmware).toMatchObject({ permanent: 'AA730_100', flashes: 0 });
    await run(step('check', { mayOverwritePermanent: true }));
  });

  it('rejects the temporary side when booted from the permanent one', async () => {
    const { run, blade } = await start({ own: true });
    Object.assign(blade.firmware, { temporary: 'AA730_165', bootedSide: 'permanent' });
    await run(step('reject'));
    expect(blade.firmware.temporary).toBe('AA730_159');
  });

  it("names an HMC's ownership", async () => {
    const { guest, run, state } = await start({ own: true });
    state.hmcManaged = true;
    expect((await guest.read({ firmware: true })).firmware.value.flashObstacle).toMatch(/HMC/);
    for (const action of ['check', 'flash', 'commit']) await expect(run(step(action))).rejects.toThrow(/HMC/);
  });

  it.each(['root', 'admin'])("sets AIX's boot lists from its own adapters, as %s", async (user) => {
    const { guest, run, state, lab } = await start({ user });
    Object.assign(state, { system: 'aix', pathsPerDisk: 2 });
    const { adapters } = (await guest.read({ boot: true })).boot.value;
    expect(adapters.map(({ kind, slot }) => `${kind} ${slot}`)).toEqual(['scsi 2', 'ethernet 4', 'scsi 258']);
    const disks = [adapters[0], adapters[2]].map(({ path }) => `${path}/disk@8100000000000000`);
    const network = `${adapters[1].path}:speed=auto,duplex=auto,192.0.2.1,,192.0.2.2,0.0.0.0`;
    const lists = { normal: [network, ...disks], service: [...disks, adapters[1].path] };
    for (const [list, paths] of Object.entries(lists)) await run({ action: 'guest.boot-list', list, paths });
    expect((await guest.read({ boot: true })).boot.value).toMatchObject({ lists, multipath: [disks] });
    expect(lab.rejected).toEqual([]);
  });

  it("reads AIX's identity, levels and memory", async () => {
    const { guest, state, blade } = await start();
    state.system = 'aix';
    const { identity, firmware, facts } = await guest.read(EVERYTHING);
    expect(identity).toEqual({ os: 'aix', model: '8406-70Y', serial: blade.serial, partitionId: 2 });
    expect(firmware.value).toMatchObject({ booted: 'AA730_159', flashObstacle: expect.stringMatching(/AIX/) });
    expect(facts.memory_used_kb + facts.memory_free_kb).toBe(facts.memory_total_kb);
  });
});
