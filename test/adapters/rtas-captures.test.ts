import { describe, expect, it } from 'vitest';
import { listedNames } from '../../src/adapters/rtas/boot-aix';
import { resolveBootList } from '../../src/model/boot';
import { lacksShared } from '../support/needs';
import { captured, dumped, labelled, replayed, scripted, TREE } from './rtas-script';

const factsOf = async (script, options) => (await scripted(script, options).read({ facts: true })).facts;
const firmwareOf = async (script, options) => (await scripted(script, options).read({ firmware: true })).firmware;
const settingOf = async (key, script) => (await scripted(script).read({ settings: [key] })).settings[key];
const lparcfg = (text) => [['lparcfg', labelled('/proc/ppc64/lparcfg', text)]];
const refused = (command) => [command, replayed('09-qemu-refusals.txt', command)];
const imageCheck = (level, mayOverwritePermanent) => ({
  action: 'firmware.check',
  image: { path: '/tmp/image', level },
  mayOverwritePermanent,
});

describe.skipIf(lacksShared())('captured output of guests', () => {
  it('gives boot lists in their order, with a network entry kept whole', async () => {
    const stored = (file) => captured(file).trim().replaceAll('\n', ' ');
    const { boot } = await scripted([
      ['=boot-device', stored('01-bootlist-raw.txt')],
      ['=diag-device', stored('03-bootlist-network-raw.txt')],
    ]).read({ boot: true });
    expect(boot.value.lists.normal).toHaveLength(2);
    expect(boot.value.lists.normal[0]).toMatch(/disk@8100000000000000$/);
    expect(boot.value.lists.service).toEqual([expect.stringMatching(/,192\.0\.2\.1,,192\.0\.2\.2,/)]);
  });

  it('gives the values of NVRAM variables, and an empty list for an empty one', async () => {
    const script = [...captured('06-nvram-print-config.txt').matchAll(/^(auto-boot\?|\w+-device)=(.*\n)/gm)];
    const guest = scripted(script.map(([, name, value]) => [`=${name}`, value]));
    const { boot, settings } = await guest.read({ boot: true, settings: ['nvram.auto-boot?'] });
    expect([boot.value.lists.normal.length, boot.value.lists.service]).toEqual([2, []]);
    expect(settings['nvram.auto-boot?']).toEqual({ value: 'true' });
  });

  it('tells a variable that is not set from NVRAM that cannot be opened', async () => {
    const unset = captured('08-nvram-update.txt').match(/my-var\n\[exit (\d+)\]/)[1];
    expect(await settingOf('nvram.my-var', [['my-var', { output: '', status: Number(unset) }]])).toEqual({
      value: null,
    });
    const denied = replayed('05-bootlist-traps.txt', 'clear-groups nvram');
    const { boot } = await scripted([['nvram', denied]]).read({ boot: true });
    expect(boot.obstacle).toMatch(/needs root/);
  });

  it('fails a boot list write that complains and exits 0', async () => {
    const answer = replayed('05-bootlist-traps.txt', 'clear-groups bootlist -m service sdb');
    expect(answer.status).toBe(0);
    const write = scripted([['nvram', answer]]).run({ action: 'guest.boot-list', list: 'normal', paths: ['/a'] });
    await expect(write).rejects.toMatchObject({ kind: 'access' });
  });

  it("names each of QEMU's refusals, also those that exit 0", async () => {
    const script = ['lsmcode', 'usysident', 'usysattn', 'ppc64_cpu'].map(refused);
    const state = await scripted([...script, ['serv_config', refused('serv_config')[1]]]).read({
      firmware: true,
      facts: true,
      settings: ['smt', 'system_parameters.surveillance'],
    });
    expect(state.firmware.obstacle).toMatch(/refuses this platform/);
    expect(state.facts.identify_indicators).toBeUndefined();
    expect(state.facts.obstacles.identify_indicators).toMatch(/refuses this platform/);
    expect(state.facts.obstacles.attention_indicators).toMatch(/refuses this platform/);
    expect(state.settings.smt.obstacle).toMatch(/not SMT capable/);
    expect(state.settings['system_parameters.surveillance'].obstacle).toMatch(/refuses this platform/);
  });

  it('reads lparcfg, with its empty values and its units', async () => {
    expect(await factsOf(lparcfg(captured('11-lparcfg-qemu.txt')))).toMatchObject({
      memory_desired_mb: 2048,
      memory_sharing: false,
      lparcfg: { serial_number: '', MaxMem: '4294967296' },
    });
    const powervm = captured('24-lparcfg-powervm-head.txt') + captured('25-lparcfg-powervm-fragment.txt');
    expect(await factsOf(lparcfg(powervm))).toMatchObject({
      energy_mode_code: 1,
      partition_energy_mode_code: 1,
      lparcfg: { MaxMem: '1141924429824' },
    });
  });

  it('drops the factory digits from the serial number', async () => {
    const value = (key) => `${captured('24-lparcfg-powervm-head.txt').match(`${key}=(.*)`)[1]}\0`;
    const tree = dumped(`${TREE}/model`, value('system_type')) + dumped(`${TREE}/system-id`, value('serial_number'));
    const { identity } = await scripted([['system-id', tree]]).read({});
    expect(identity).toEqual({ os: 'linux', model: '8247-22L', serial: '21AB12C' });
  });

  it("reads the loaning driver's parameters and loans", async () => {
    const { output } = replayed('13-cmm.txt', 'grep . /sys/module');
    const facts = await factsOf([
      ['cmm/parameters', output.replace(/^\/sys\/devices.*\n/gm, '')],
      ['cmm0', replayed('13-cmm.txt', 'echo 65536').output],
    ]);
    expect(facts).toMatchObject({ cmm_parameters: { min_mem_mb: '256' }, memory_loaned_kb: 65536 });
    const disabled = labelled('/sys/devices/system/cmm/cmm0/loaned_kb', replayed('13-cmm.txt', 'echo 1 >').output);
    expect((await factsOf([['cmm0', disabled]])).memory_loaned_kb).toBe(0);
    expect(await settingOf('cmm.min_mem_mb', [['min_mem_mb', replayed('13-cmm.txt', 'echo 512')]])).toEqual({
      value: 512,
    });
  });

  it('reads NUMA nodes, one without CPUs, and associativity with and without a count', async () => {
    const tree = replayed('14-device-tree-numa.txt', 'cd /proc')
      .output.replace(/^od: .*\n|^== rtas\/ibm,current.*\n/gm, '')
      .replaceAll('== ', `${TREE}/`);
    const nodes = replayed('14-device-tree-numa.txt', 'grep .').output.replace(/^.*node\/(online|possible).*\n/gm, '');
    const facts = await factsOf([
      ['associativity', tree],
      ['/distance', nodes],
    ]);
    expect(facts.associativity_reference_points).toEqual([1]);
    expect(facts.max_associativity_domains).toEqual([2]);
    expect(facts.current_associativity_domains).toBeUndefined();
    expect(facts.associativity['memory@40000000']).toEqual([1]);
    expect(facts.numa_nodes).toEqual({ 0: { cpus: '0', distances: [10, 40] }, 1: { cpus: '', distances: [40, 10] } });
  });

  it("reads the hypervisor's features", async () => {
    const list = captured('15-hypertas-functions.txt').replaceAll('\n', '\0');
    const facts = await factsOf([['hypertas', dumped(`${TREE}/rtas/ibm,hypertas-functions`, list)]]);
    expect(facts.hypervisor_features).toHaveLength(17);
    expect(facts.hypervisor_features).toContain('hcall-splpar');
    expect(facts.block_remove).toBe(false);
  });

  it('reads EEH, kdump, and persistent memory whose flags file is empty', async () => {
    const facts = await factsOf([
      ['/proc/powerpc/eeh', labelled('/proc/powerpc/eeh', captured('16-eeh-disabled.txt'))],
      ['kexec', replayed('18-kdump.txt', 'grep').output.replace(/^.*kexec_loaded.*\n/m, '')],
      ['dirty_shutdown', replayed('19-papr-scm.txt', 'grep').output.replace(/^.*inject.*\n/m, '')],
      ['papr/flags', '/sys/bus/nd/devices/nmem0/papr/flags\n'],
    ]);
    expect(facts).toMatchObject({
      eeh_enabled: false,
      eeh_counters: { eeh_total_mmio_ffs: '0' },
      kdump_loaded: false,
      kdump_reserved_bytes: 268435456,
      persistent_memory: { nmem0: { healthy: true, flags: [], dirty_shutdowns: '0' } },
    });
  });

  it('reads the lockdown mode, and blames it for the debugfs file', async () => {
    const mode = labelled('/sys/kernel/security/lockdown', replayed('17-lockdown.txt', 'echo integrity').output);
    expect((await factsOf([['lockdown', mode]])).lockdown).toBe('integrity');
    const freezes = await settingOf('eeh_max_freezes', [['eeh_max', replayed('17-lockdown.txt', 'eeh_max')]]);
    expect(freezes.obstacle).toMatch(/lockdown/);
  });

  it('accepts a flash that announces its reboot', async () => {
    const guest = scripted([
      ['update_flash', captured('21-update-flash-apply.txt')],
      ['ls', ''],
    ]);
    await guest.run(imageCheck('FL350_039', false));
    await guest.run({ ...imageCheck('FL350_039', false), action: 'firmware.flash' });
    expect(guest.sent.filter(({ changes }) => changes)).toHaveLength(1);
  });

  it('holds an image to its projected level, and to the permanent side', async () => {
    const guest = scripted([
      ['update_flash', captured('22-update-flash-validate-commit.txt')],
      ['ls', ''],
    ]);
    await guest.run(imageCheck('01SV810_133_081', true));
    await expect(guest.run(imageCheck('SV810_133', false))).rejects.toThrow(/overwrite the permanent side/);
    await expect(guest.run(imageCheck('SV810_081', true))).rejects.toThrow(/holds level SV810_133, not/);
  });

  it("falls back to the device tree's one level, and then gives no sides", async () => {
    const property = dumped(`${TREE}/openprom/ibm,fw-vernum_encoded`, captured('27-fw-vernum-power9.txt'));
    expect(await firmwareOf([['fw-vernum', property], refused('update_flash -s')])).toEqual({
      value: { booted: 'FW950.30 (VL950_092)', flashObstacle: expect.stringMatching(/rtas_flash/) },
    });
  });

  it("reads AIX's levels, two-sided or not, and says why it does not flash", async () => {
    const sided = await firmwareOf([['lsmcode -A', captured('28-aix-lsmcode-A-line.txt')]], { os: 'AIX' });
    expect(sided.value).toMatchObject({ temporary: 'SV860_205', permanent: 'SV860_205', booted: 'SV860_205' });
    const single = await firmwareOf([['lsmcode -c', captured('29-aix-lsmcode-c-old.txt')]], { os: 'AIX' });
    expect(single.value).toEqual({ booted: '3F080425', flashObstacle: expect.stringMatching(/AIX/) });
  });

  it("finds one device in the four paths of AIX's boot list, and does not guess at paths without -v", async () => {
    const output = captured('30-aix-bootlist-mpio.txt');
    expect(listedNames(output)).toEqual(Array(4).fill('hdisk0'));
    const { boot } = await scripted([['bootlist', output]], { os: 'AIX' }).read({ boot: true });
    expect(boot.obstacle).toMatch(/does not understand.*hdisk0/);
  });

  it('finds a full list in five paths of one disk, and makes room in it with a path left through each adapter', async () => {
    const service = "'ibm,max-boot-devices' = 0x5\nNVRAM variable: (diag-device=)\n";
    const lan = '* ent0   U8406.70Y.10ABCDE-V3-C2-T1   Virtual I/O Ethernet Adapter (l-lan)\n';
    const script = [
      ['normal -ov', captured('40-aix-bootlist-ov-npiv.txt')],
      ['service -ov', service],
      ['lscfg', lan],
      ['bootlist', ''],
    ];
    const guest = scripted(script, { os: 'AIX' });
    const boot = (await guest.read({ boot: true })).boot.value;
    expect(boot.lists.normal).toHaveLength(5);
    expect(boot).toMatchObject({ maxEntries: 5, multipath: [boot.lists.normal] });

    const work = { action: 'guest.boot-list', list: 'normal', entries: [boot.lists.normal[0], 'network'] };
    await guest.run({ ...work, paths: resolveBootList(work, { boot }).value });
    expect(guest.sent.at(-1).line).toContain('bootlist -m normal hdisk7 blv=bos_hd5 pathid=0,1,2,4 ent0;');
  });

  it("reads AIX's memory in frames of 4 KiB", async () => {
    expect(await factsOf([['svmon', captured('31-aix-svmon-G.txt')]], { os: 'AIX' })).toMatchObject({
      memory_total_kb: 1003520 * 4,
      swap_free_kb: (2097152 - 829774) * 4,
      memory_sharing: false,
    });
  });
});
