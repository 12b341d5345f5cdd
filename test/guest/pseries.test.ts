import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SETTING_SOURCES } from '../../src/adapters/rtas';
import { resolveBootList } from '../../src/model/boot';
import { unmetExpectations } from '../../src/model/platform/expectations';
import { lacks } from '../support/needs';
import { emulatedGuest } from './emulator';

const BUILT = process.env.LPARFORM_GUEST_DIR;
const NEEDS = 'LPARFORM_GUEST_DIR to name a folder made by `scripts/pseries-guest build DIR`';

// One emulator serves every test. Lockdown cannot be lowered, so its test comes last.
describe.skipIf(lacks(NEEDS, BUILT))("an emulated pseries guest with IBM's tools", { timeout: 300_000 }, () => {
  const { start, stop, as, shell, file } = emulatedGuest(BUILT);
  const run = (operation, user = 'root') => as(user).execute(operation, undefined, () => {});
  const setList = (list, paths, user) => run({ action: 'guest.boot-list', list, paths }, user);
  const readBoot = async (user = 'root') => (await as(user).read({ boot: true })).boot.value;
  const readSetting = async (key, user = 'root') => (await as(user).read({ settings: [key] })).settings[key];
  const pathOf = (boot, kind) => boot.adapters.find((adapter) => adapter.kind === kind).path;

  beforeAll(start, 400_000);
  afterAll(stop);

  it('has the adapters that ofpathname names, and empty lists at first', async () => {
    const boot = await readBoot();
    expect(boot).toMatchObject({ lists: { normal: [], service: [] }, maxEntries: 5, multipath: [] });
    expect(boot.adapters.map(({ kind, slot }) => `${kind} ${slot}`)).toEqual([
      'scsi 2',
      'optical 2',
      'ethernet 3',
      'scsi 4',
    ]);
    expect(await shell('ofpathname eth0')).toBe(pathOf(boot, 'ethernet'));
    expect(await shell(`ofpathname -l ${pathOf(boot, 'optical')}`)).toBe('sr0');
  });

  it('shows in bootlist the lists that the adapter wrote', async () => {
    const boot = await readBoot();
    const disks = ['81', '80'].map((lun) => `${pathOf(boot, 'scsi')}/disk@${lun}00000000000000`);
    const network = `${pathOf(boot, 'ethernet')}:speed=auto,duplex=auto,192.0.2.1,,192.0.2.2,192.0.2.3`;
    await setList('normal', disks);
    await setList('service', [network], 'operator');
    expect(await shell('bootlist -m normal -r')).toBe(disks.join('\n'));
    // Which disk is sda differs from boot to boot.
    const names = (await shell('bootlist -m normal -o')).split('\n');
    expect(await shell(names.map((name) => `ofpathname /dev/${name}`).join('; '))).toBe(disks.join('\n'));
    expect(await shell('bootlist -m service -o')).toMatch(
      /^eth0\n[\s\S]*Server: 192.0.2.1\s+Client: 192.0.2.2\s+Gateway: 192.0.2.3/,
    );
  });

  it('shows the adapter the list that bootlist wrote, in the spelling that plans use', async () => {
    await shell('bootlist -m normal sda eth0 bserver=192.0.2.7 client=192.0.2.8');
    const boot = await readBoot('operator');
    expect(boot.lists.normal).toEqual([
      await shell('ofpathname /dev/sda'),
      `${pathOf(boot, 'ethernet')}:speed=auto,duplex=auto,192.0.2.7,,192.0.2.8,0.0.0.0`,
    ]);
  });

  it('keeps its list when a sixth entry is asked for, or the user has no privileges', async () => {
    const before = await shell('nvram --print-config=boot-device');
    await expect(setList('normal', Array(6).fill('/a'))).rejects.toThrow(/keeps 1 to 5/);
    await expect(setList('normal', ['/a'], 'visitor')).rejects.toMatchObject({ kind: 'access' });
    expect((await as('visitor').read({ boot: true })).boot.obstacle).toMatch(/needs root/);
    expect(await shell('nvram --print-config=boot-device')).toBe(before);
  });

  it('keeps both paths of a disk when its list is edited', async () => {
    const paths = ['2', '4'].map((slot) => `/vdevice/v-scsi@7100000${slot}/disk@8000000000000000`);
    // SCSI target 0 of each adapter is the one disk.
    const names = (await shell('ls /sys/bus/scsi/devices/*:0:0:0/block | grep ^sd')).split('\n');
    const table = `0 32768 multipath 0 0 1 1 round-robin 0 2 1 ${names.map((name) => `/dev/${name} 1`).join(' ')}`;
    await shell(`echo ${table} | dmsetup create both --uuid mpath-1 --noudevsync`);
    await shell('bootlist -m normal dm-0');
    const boot = await readBoot('operator');
    expect([boot.multipath, boot.lists.normal.toSorted()]).toEqual([[paths], paths]);

    const work = { action: 'guest.boot-list', list: 'normal', entries: [paths[0], 'network'] };
    await setList('normal', resolveBootList(work, { boot }).value, 'operator');
    await shell('dmsetup remove both --noudevsync');
    expect((await shell('bootlist -m normal -r')).split('\n')).toEqual([
      ...boot.lists.normal,
      pathOf(boot, 'ethernet'),
    ]);
  });

  it('is not taken for one with old tools', async () => {
    expect(await shell('update_flash -n -h 2>&1')).toMatch(/^USAGE/);
  });

  it.each([
    ['root', 'nvram.auto-boot?', 'false', "nvram '--print-config=auto-boot?'"],
    ['operator', 'nvram.oem-banner', `it's "$(quoted)"; a=b *`, 'nvram --print-config=oem-banner'],
    ['root', 'eeh_max_freezes', 9, 'cat /sys/kernel/debug/powerpc/eeh_max_freezes'],
    ['operator', 'eeh_max_freezes', 12, 'cat /sys/kernel/debug/powerpc/eeh_max_freezes'],
    ['root', 'sysctl.vm.swappiness', '10', 'cat /proc/sys/vm/swappiness'],
    ['operator', 'sysctl.net.ipv4.tcp_rmem', '4096 87380 4194304', 'echo $(cat /proc/sys/net/ipv4/tcp_rmem)'],
    ['operator', 'sysctl.kernel.core_pattern', `|/bin/true '%p' $(id)`, 'cat /proc/sys/kernel/core_pattern'],
  ])('lets %s set %s', async (user, key, value, witness) => {
    await run({ action: 'guest.set', key, value }, user);
    expect(await shell(witness)).toBe(String(value));
    expect(await readSetting(key, user)).toEqual({ value });
  });

  it('tells of a kernel setting that is gone, and of a value that is refused', async () => {
    expect((await readSetting('sysctl.vm.pagecache')).obstacle).toMatch(/no such setting/);
    const tooHigh = { action: 'guest.set', key: 'sysctl.vm.swappiness', value: '999' };
    await expect(run(tooHigh)).rejects.toThrow(/Invalid argument/);
  });

  it('answers a read of everything, with an obstacle for each thing that QEMU or this kernel lacks', async () => {
    const keys = Object.keys(SETTING_SOURCES).map((key) => key.replace('sysctl.NAME', 'sysctl.vm.swappiness'));
    const { settings, firmware } = await as('operator').read({
      boot: true,
      firmware: true,
      facts: true,
      settings: keys,
    });
    const obstacles = (prefix) => keys.filter((key) => key.startsWith(prefix)).map((key) => settings[key].obstacle);
    expect(obstacles('cmm.')).toEqual(Array(6).fill(expect.stringMatching(/cmm driver/)));
    expect(obstacles('system_parameters.')).toEqual(Array(8).fill(expect.stringMatching(/refuses this platform/)));
    expect(settings.smt.obstacle).toMatch(/not SMT capable/);
    expect(settings['nvram.NAME']).toEqual({ value: null });
    expect(firmware.obstacle).toMatch(/refuses this platform/);
  });

  it('fails to set what QEMU or this kernel lacks', async () => {
    const set = (key, value) => run({ action: 'guest.set', key, value });
    await expect(set('smt', 2)).rejects.toThrow(/not SMT capable/);
    await expect(set('cmm.disable', true)).rejects.toThrow(/No such file/);
    await expect(set('system_parameters.surveillance', true)).rejects.toThrow(/refuses this platform/);
  });

  it('shows the facts of a stock kernel, and no others', async () => {
    await shell('touch /var/log/dump/SYSDUMP.1');
    const { identity, facts } = await as('root').read({ facts: true });
    expect(identity).toEqual({ os: 'linux', model: 'IBM pSeries (emulated by qemu)' });
    expect(facts).toMatchObject({
      memory_total_kb: Number((await shell('grep MemTotal /proc/meminfo')).match(/\d+/)[0]),
      numa_nodes: { 0: { cpus: '0', distances: [10, 40] }, 1: { cpus: '', distances: [40, 10] } },
      associativity_reference_points: [1],
      max_associativity_domains: [2],
      associativity: { 'memory@40000000': [1] },
      eeh_enabled: false,
      platform_dumps: ['SYSDUMP.1'],
      kdump_loaded: false,
      kdump_reserved_bytes: 0,
      lockdown: 'none',
      partition_name: 'lpar1',
      emulated: true,
      block_remove: false,
    });
    expect(facts.rtas_calls).toEqual(expect.arrayContaining(['ibm,get-system-parameter', 'nvram-store']));
    expect(facts.rtas_calls.filter((name) => /phandle|size|numa|associativity|hypertas/.test(name))).toEqual([]);
    expect(Object.keys(facts.obstacles)).toEqual(['identify_indicators', 'attention_indicators']);
    for (const name of ['lparcfg', 'memory_loaned_kb', 'energy_mode', 'key_store'])
      expect(facts).not.toHaveProperty(name);
    const unmet = unmetExpectations(
      { max_numa_nodes: 2, lockdown: 'none', key_store: false, max_waiting_dumps: 0 },
      facts,
    );
    expect(unmet).toEqual([{ field: 'max_waiting_dumps', expected: 0, observed: 1 }]);
  });

  it('takes an upload, then refuses every step of a flash with a clear error', async () => {
    const image = { path: '/tmp/01AA730_165_035.img', level: 'AA730_165' };
    writeFileSync(file('image'), randomBytes(300_000));
    await run({ action: 'firmware.upload', file: file('image'), path: image.path }, 'operator');
    expect(await shell(`wc -c <${image.path}`)).toBe('300000');
    const step = (name, fields) =>
      run({
        action: `firmware.${name}`,
        image: { ...image, ...fields },
        level: image.level,
        mayOverwritePermanent: false,
      });
    await expect(step('check', { path: '/tmp/none' })).rejects.toThrow(/is not there/);
    await expect(step('check', { sha256: '0'.repeat(64) })).rejects.toThrow(/has SHA-256/);
    for (const name of ['check', 'flash', 'commit', 'reject']) {
      await expect(step(name)).rejects.toMatchObject({
        kind: 'rejected',
        message: expect.stringMatching(/cannot flash, as under QEMU/),
      });
    }
  });

  it('names lockdown where it is in the way, and still writes NVRAM', async () => {
    await shell('echo integrity >/sys/kernel/security/lockdown');
    expect((await as('root').read({ facts: true })).facts.lockdown).toBe('integrity');
    expect((await readSetting('eeh_max_freezes')).obstacle).toMatch(/lockdown/);
    await expect(run({ action: 'guest.set', key: 'eeh_max_freezes', value: 3 })).rejects.toThrow(/lockdown/);
    await run({ action: 'guest.set', key: 'nvram.auto-boot?', value: 'true' });
    expect(await readSetting('nvram.auto-boot?')).toEqual({ value: 'true' });
  });
});
