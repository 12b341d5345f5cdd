import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FACT_SOURCES } from '../../src/adapters/rtas';
import { RTAS_EVIDENCE } from '../../src/adapters/rtas/evidence';
import { DeviceError } from '../../src/model/errors';
import { unmetExpectations } from '../../src/model/platform/expectations';
import { declaredSettings } from '../../src/model/platform/settings';
import { Guest } from '../../src/model/spec/guest';
import { shapeProblems } from '../../src/model/spec/shape';
import { dumped, labelled, scripted, TREE } from './rtas-script';

const image = { path: '/root/01AA730_165_035.img', level: 'AA730_165' };
const flash = { action: 'firmware.flash', image, mayOverwritePermanent: false };
const check = { ...flash, action: 'firmware.check' };
const failing = (output, status) => ({ output, status });
const ENERGY = '/sys/firmware/papr/energy_scale_info';

const BUSY_GUEST = [
  ['system-id', dumped(`${TREE}/system-id`, 'IBM,0210ABCDE\0')],
  ['=boot-device', '/vdevice/v-scsi@30000002/disk@8100000000000000\n'],
  ['=diag-device', failing('', 255)],
  ['max-boot-devices', dumped(`${TREE}/ibm,max-boot-devices`, [0, 0, 0, 4])],
  [
    '/sas',
    ['vdevice/v-scsi@3000001a', 'vdevice/vty@30000000', 'pci@8/ethernet@4,1', 'pci@9/raid@1/sas', '*/*/sas']
      .map((node) => `${TREE}/${node}\n`)
      .join(''),
  ],
  ['/dev/sr', '/pci@7/usb@0/storage@1/disk@0:0\n'],
  ['mpath-', 'disk\n/b/disk@1\n/a/disk@1\ndisk\n/a/disk@2\n'],
  [
    'lsmcode',
    'Version of System Firmware is FW730.A1 (AA730_165) (t) FW730.91 (AA730_159) (p) FW730.A1 (AA730_165) (b)\n',
  ],
  ['update_flash -s', 'update_flash: flash image management is supported\n'],
  ['meminfo', labelled('/proc/meminfo', 'MemTotal:   900 kB\nMemFree:   200 kB')],
  [
    'lparcfg',
    labelled(
      '/proc/ppc64/lparcfg',
      'lparcfg 1.9\ncmo_enabled=1\ncmo_faults=18446744073709551615\nbacking_memory=4096 bytes\n' +
        'entitled_memory_loan_request=-8192\npartition_entitled_capacity=20',
    ),
  ],
  ['energy_scale', `${ENERGY}/1/value:4\n${ENERGY}/1/value_desc:Maximum Performance\n${ENERGY}/6/value:3900\n`],
  ['eeh_pe_state', '/sys/bus/pci/devices/0000:01:00.0/eeh_pe_state:0x0000007c 0x00000000\n'],
  ['dirty_shutdown', '/sys/bus/nd/devices/nmem1/papr/flags:encrypted not_armed \n'],
  ['papr/flags', '/sys/bus/nd/devices/nmem0/papr/flags\n/sys/bus/nd/devices/nmem1/papr/flags\n'],
  ['plpks', '/sys/firmware/plpks/config/total_size:65536\n/sys/firmware/plpks/config/wrapping_features:0000\n'],
  ['secure-boot', dumped(`${TREE}/ibm,secure-boot`, [0, 0, 0, 2])],
  ['usysident', 'U78A5.001-P1\t[on]\n'],
  ['ppc64_cpu', 'SMT=4\n'],
  ['sp-sti', '5\n'],
];
const EVERYTHING = {
  boot: true,
  firmware: true,
  facts: true,
  settings: ['smt', 'system_parameters.surveillance_interval_minutes'],
};

describe('reading a guest', () => {
  it('takes one round trip, and sends nothing for what was not asked', async () => {
    const guest = scripted(BUSY_GUEST);
    expect(Object.keys(await guest.read({ settings: ['smt'] }))).toEqual(['identity', 'settings']);
    expect(guest.sent[0].line).not.toMatch(/nvram|lsmcode|update_flash|meminfo|serv_config/);
    await guest.read(EVERYTHING);
    expect(guest.sent.map(({ changes }) => changes)).toEqual([false, false]);
  });

  it('orders adapters by slot, then path, and groups only disks with several paths', async () => {
    expect((await scripted(BUSY_GUEST).read({ boot: true })).boot.value).toEqual({
      lists: { normal: ['/vdevice/v-scsi@30000002/disk@8100000000000000'], service: [] },
      maxEntries: 4,
      adapters: [
        { kind: 'scsi', path: '/vdevice/v-scsi@3000001a', slot: 26 },
        { kind: 'optical', path: '/pci@7/usb@0/storage@1/disk@0' },
        { kind: 'ethernet', path: '/pci@8/ethernet@4,1' },
        { kind: 'scsi', path: '/pci@9/raid@1/sas' },
      ],
      multipath: [['/a/disk@1', '/b/disk@1']],
    });
  });

  it('keeps 64-bit counters exact, and leaves out what the platform lacks', async () => {
    const { facts } = await scripted(BUSY_GUEST).read({ facts: true });
    expect(facts).toMatchObject({
      memory_faults: '18446744073709551615',
      memory_used_kb: 700,
      memory_backing_bytes: 4096,
      memory_loan_request_bytes: -8192,
      entitled_capacity: 0.2,
      energy_mode: 'Maximum Performance',
      frequency_max_mhz: 3900,
      eeh_devices: { '0000:01:00.0': '0x0000007c 0x00000000' },
      persistent_memory: { nmem0: { healthy: true }, nmem1: { healthy: false } },
      key_store: { total_size: 65536 },
      key_wrapping: false,
      secure_boot: true,
    });
    for (const name of ['memory_loaned_kb', 'kdump_loaded', 'hvcs_adapters']) expect(facts).not.toHaveProperty(name);
  });

  it('does not trust levels from a database that could not be refreshed', async () => {
    const guest = scripted(BUSY_GUEST);
    expect((await guest.read({ firmware: true })).firmware.value).toEqual({
      temporary: 'FW730.A1 (AA730_165)',
      permanent: 'FW730.91 (AA730_159)',
      booted: 'FW730.A1 (AA730_165)',
    });
    expect(guest.sent[0].line).toContain('vpdupdate && lsmcode');
  });

  it.each(['SMT=1: 0\nSMT=4: 1-3\n', 'Inconsistent state: mix of ST and SMT cores\n'])(
    'reports mixed SMT as a value, so that a plan can mend it (%#)',
    async (output) => {
      const { settings } = await scripted([['ppc64_cpu', output]]).read({ settings: ['smt'] });
      expect(settings.smt).toEqual({ value: 'mixed' });
    },
  );

  it("neither asks for a secret nor passes on one from a boot path's arguments", async () => {
    const guest = scripted([['nvram', '/pci@1/ethernet@1:iscsi,chapid=me,chappw=hunter2,ichappw=hunter3\n']]);
    expect(JSON.stringify(await guest.read({ boot: true }))).toMatch(/chapid=me,chappw=\*\*\*,ichappw=\*\*\*/);
    await expect(guest.read({ settings: ['nvram.security-password'] })).rejects.toThrow(/cannot be managed/);
    expect(guest.sent).toHaveLength(1);
  });

  it('never writes a boot entry back with its password hidden', async () => {
    const guest = scripted([['nvram', '/pci@1/ethernet@1:iscsi,chappw=hunter2\n']]);
    const paths = (await guest.read({ boot: true })).boot.value.lists.normal;
    await expect(guest.run({ action: 'guest.boot-list', list: 'normal', paths })).rejects.toThrow(/hidden/);
    expect(guest.sent.filter(({ changes }) => changes)).toEqual([]);
  });

  it('refuses a system that is neither Linux nor AIX', async () => {
    await expect(scripted([], { os: 'FreeBSD' }).read({})).rejects.toThrow(/FreeBSD[\s\S]*Linux or AIX/);
  });
});

describe('damaged output', () => {
  const texts = BUSY_GUEST.flatMap(([, answer], index) => (typeof answer === 'string' ? [index] : []));

  it('gives plain JSON or a typed error, never a crash', async () => {
    const damage = fc.tuple(
      fc.constantFrom(...texts),
      fc.nat(400),
      fc.nat(40),
      fc.string({ unit: 'binary', maxLength: 8 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 4 }), async (cuts) => {
        const script = structuredClone(BUSY_GUEST);
        for (const [index, at, length, noise] of cuts) {
          const text = script[index][1];
          const start = at % (text.length + 1);
          script[index][1] = text.slice(0, start) + noise + text.slice(start + length);
        }
        const state = await scripted(script)
          .read(EVERYTHING)
          .catch((error) => error);
        if (state instanceof Error) expect(state).toBeInstanceOf(DeviceError);
        else expect(JSON.parse(JSON.stringify(state))).toStrictEqual(state);
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  it('never turns text that is no number into one', async () => {
    const junk = fc.stringMatching(/^\d{0,3}[a-z.,+ ]\d{1,3}$/).filter((text) => !/^ \d+$/.test(text));
    await fc.assert(
      fc.asyncProperty(fc.oneof(junk, fc.constantFrom('', '9007199254740993')), async (text) => {
        const { facts, settings } = await scripted([
          ['cmm0', `/sys/devices/system/cmm/cmm0/loaned_kb:${text}\n`],
          ['cat ', `${text}\n`],
        ]).read({ facts: true, settings: ['cmm.oom_kb'] });
        expect(facts).not.toHaveProperty('memory_loaned_kb');
        expect(facts.obstacles.memory_loaned_kb).toMatch(/does not understand/);
        expect(settings['cmm.oom_kb']).toHaveProperty('obstacle');
      }),
      { seed: 6, numRuns: 100 },
    );
  });
});

describe('changing a guest', () => {
  it('takes a lost reply to a flash for the reboot, but not a guest that was never reached', async () => {
    await scripted([['-n -f', new DeviceError('lost-reply', 'dropped')]]).run(flash);
    await scripted([['-n -f', failing('', undefined)]]).run(flash);
    await expect(scripted([['update_flash', new DeviceError('unreachable', 'down')]]).run(flash)).rejects.toThrow(
      'down',
    );
  });

  it('waits for no reboot when the reply that is lost comes before the flash', async () => {
    const guest = scripted([['kexec_loaded', new DeviceError('lost-reply', 'dropped')]]);
    await expect(guest.run(flash)).rejects.toMatchObject({ kind: 'unreachable' });
    expect(guest.sent.filter(({ changes }) => changes)).toEqual([]);
  });

  it('takes a change whose answer is cut short for lost, not for done', async () => {
    const change = scripted([['nvram', failing('', undefined)]]).run({
      action: 'guest.set',
      key: 'nvram.a',
      value: 'b',
    });
    await expect(change).rejects.toMatchObject({ kind: 'lost-reply' });
  });

  it.each([
    ['sudo: sorry, you must have a tty to run sudo', /!requiretty/],
    ['nvram: cannot update a=b\nThe config var does not exist in the "common" partition', /Before 1\.2\.18/],
  ])('names the remedy for: %s', async (output, remedy) => {
    const guest = scripted([['nvram', failing(output, 1)]]);
    await expect(guest.run({ action: 'guest.set', key: 'nvram.a', value: 'b' })).rejects.toThrow(remedy);
  });

  it('warns that an image is staged when the reboot did not begin', async () => {
    const output = 'Flash image ready...rebooting the system...\nupdate_flash: Please stop kexec service and retry.';
    await expect(scripted([['update_flash', failing(output, 16)]]).run(flash)).rejects.toThrow(
      /next reboot flashes it/,
    );
  });

  it('judges a commit by its text, since it exits 8 either way', async () => {
    const commit = (output) =>
      scripted([['update_flash', failing(output, 8)]]).run({ action: 'firmware.commit', level: 'x' });
    await commit('success: Committed temporary firmware image');
    await expect(commit('update_flash: RTAS: manage() Partition does not have authority')).rejects.toThrow(/HMC/);
  });

  it("goes by the image's name where firmware projects no level, and fails where there is neither", async () => {
    const guest = scripted([
      ['update_flash', 'info: Current fixpack level is unknown\nNew T Image:     \n'],
      ['ls', ''],
    ]);
    await guest.run(check);
    await expect(guest.run({ ...check, image: { ...image, path: '/root/a.img' } })).rejects.toThrow(/gives no level/);
  });

  it('spells a switch as serv_config demands, under either name that a machine has for it', () => {
    const set = (name) => scripted([]).describe({ action: 'guest.set', key: `system_parameters.${name}`, value: true });
    expect(set('partition_auto_restart').commands[0]).toMatch(/-e partition_auto_restart=1$/);
    expect(set('remote_power_on').commands[0]).toMatch(/-e sp-remote-pon=on \|\| serv_config -e sp-ri-pon=on$/);
  });

  it('notices a boot list that NVRAM did not take', async () => {
    const write = scripted([['nvram', '/old\n']]).run({ action: 'guest.boot-list', list: 'normal', paths: ['/new'] });
    await expect(write).rejects.toThrow(/does not hold the normal boot list/);
  });

  it.each([[[]], [Array(6).fill('/a')], [['/a b']], [[`/${'a'.repeat(255)}`]]])(
    'sends nothing for a boot list that firmware would not keep (%#)',
    async (paths) => {
      const guest = scripted([]);
      const operation = { action: 'guest.boot-list', list: 'normal', paths };
      expect(guest.describe(operation, undefined).commands).toEqual([]);
      await expect(guest.run(operation)).rejects.toThrow(/entries|entry/);
      expect(guest.sent).toEqual([]);
    },
  );

  it('sends nothing to flash from AIX', async () => {
    const guest = scripted([], { os: 'AIX' });
    await expect(guest.run(flash)).rejects.toThrow(/does not flash from AIX/);
    expect(guest.sent).toEqual([]);
  });
});

describe("the platform's tables", () => {
  const problems = (fields) => shapeProblems(Guest, { ssh: { host: 'web.example.net' }, ...fields });

  it('refuses NVRAM variables that hold secrets or boot lists', () => {
    expect(problems({ nvram: { 'auto-boot?': 'true', 'ibm,fw-nbr-reboots': '1', 'screen-#rows': '24' } })).toEqual([]);
    for (const name of ['security-password', 'Admin-PASSWD', 'sp-retpw', 'boot-device', 'diag-device', 'a=b', '-p']) {
      expect(problems({ nvram: { [name]: 'x' } })).toMatchObject([{ code: 'invalid-name' }]);
    }
  });

  it('says which settings outlast a reboot', () => {
    const declared = declaredSettings({
      nvram: { a: 'b' },
      system_parameters: { surveillance: true },
      cmm: { debug: false },
      smt: 2,
    });
    expect(declared.map(({ key, persistent }) => [key, persistent])).toEqual([
      ['smt', false],
      ['cmm.debug', false],
      ['system_parameters.surveillance', true],
      ['nvram.a', true],
    ]);
  });

  it('meets no expectation with a fact that is absent or unread', () => {
    const expected = { kdump_loaded: false, max_waiting_dumps: 0, key_store: false, lockdown: 'none' };
    expect(unmetExpectations(expected, { obstacles: { lockdown: 'why' } })).toEqual([
      { field: 'kdump_loaded', expected: false },
      { field: 'max_waiting_dumps', expected: 0 },
      { field: 'lockdown', expected: 'none', obstacle: 'why' },
      { field: 'key_store', expected: false },
    ]);
  });

  it('checks limits from both sides, and an energy mode in any letter case', () => {
    const facts = { numa_nodes: { 0: {}, 1: {} }, platform_dumps: ['SYSDUMP.1'], energy_mode: 'Static' };
    expect(unmetExpectations({ max_numa_nodes: 2, max_waiting_dumps: 1, energy_mode: 'static' }, facts)).toEqual([]);
    const unmet = unmetExpectations({ max_numa_nodes: 1, max_waiting_dumps: 0, energy_mode: 'None' }, facts);
    expect(unmet.map(({ observed }) => observed)).toEqual([1, 2, 'Static']);
  });

  it('has a source for every fact', () => {
    const orphans = Object.entries(FACT_SOURCES).filter(([, { linux, aix }]) => linux.length + aix.length === 0);
    expect(orphans.map(([name]) => name)).toEqual(['obstacles']);
  });

  it('has evidence for every tool that a read runs', async () => {
    const guest = scripted([]);
    await guest.read({ ...EVERYTHING, settings: [...EVERYTHING.settings, 'cmm.debug'] });
    const words = guest.sent[0].line.matchAll(/(?:[{|;&(]|\bdo) ?([a-z][a-z_0-9]*)(?=[ ;])/g);
    const programs = new Set([...words].map(([, word]) => word));
    const known = new Set(RTAS_EVIDENCE.flatMap(({ command }) => command.split(' ')));
    expect([...programs].filter((word) => !known.has(word)).sort()).toEqual(['do', 'done', 'export', 'for', 'test']);
  });
});
