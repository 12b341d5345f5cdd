import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { firmwareImage } from '../../src/simulator';
import { connect, exec, openLab } from './client';

const DISK = '/vdevice/v-scsi@30000002/disk@8100000000000000';
const IMAGE = '/root/mb-240.470.014_anyos_ppc64.img';
const DT = '/proc/device-tree';

/** `run` gives a command's result and `say` its output, each over a new connection, so both outlast a reboot. */
function shellAt(endpoint, user = 'root') {
  async function run(command) {
    const client = await connect({ ...endpoint, user });
    onTestFinished(() => client.end());
    return exec(client, command);
  }
  return { run, say: async (command) => (await run(command)).stdout };
}

async function openPartition(model = 'js21') {
  const { lab, blade, guests } = await openLab({ blades: 1, model, partitions: 1, guests: ['lpar1'] });
  const partition = blade.partition('lpar1');
  partition.pending.ethernet = [{ slot: 4, vlan: 1, tagging: false, taggedVlans: [], trunkPriority: 0 }];
  partition.current = structuredClone(partition.pending);
  const admin = shellAt(guests.lpar1, 'admin');
  return { lab, blade, partition, state: blade.guest('lpar1'), admin, ...shellAt(guests.lpar1) };
}

async function openBlade() {
  const { lab, blade, chassis, os } = await openLab({ blades: 1, osBays: [1] });
  return { lab, blade, chassis, state: blade.guest(), ...shellAt(os) };
}

const changesOf = (lab) => lab.commands.filter(({ changes }) => changes).map(({ command }) => command);

describe('kernel files', () => {
  test('the device tree is binary, big-endian and laid out by slot', async () => {
    const { say, partition } = await openPartition();
    expect(await say(`cat ${DT}/model ${DT}/openprom/ibm,fw-vernum_encoded`)).toBe('IBM,8844-51X\0MB240_470_013\0');
    expect(await say(`od -An -v -tx1 ${DT}/ibm,partition-no`)).toBe(' 00 00 00 02\n');
    expect(await say(`cd ${DT}/vdevice; ls -d *@*`)).toBe('l-lan@30000004\nv-scsi@30000002\nvty@30000000\n');
    const mac = await say(`od -An -tx1 ${DT}/vdevice/l-lan@*/local-mac-address | tr -d ' \\n'`);
    expect(mac).toBe(`${partition.macBase}04`.toLowerCase());
  });

  test('od folds repeated lines unless it is given -v', async () => {
    const { say } = await openPartition();
    expect(await say(`od -An -tx1 -j 32 -N 64 ${IMAGE}`)).toBe(`${' 00'.repeat(16)}\n*\n`);
    expect(await say(`od -An -v -tx1 -j 32 -N 64 ${IMAGE} | wc -l`)).toBe('4\n');
  });

  test('sharing figures appear only with shared memory, move, and pass 2^53', async () => {
    const { say, partition, state } = await openPartition('ps700');
    const keys = 'grep -e ^cmo_ /proc/ppc64/lparcfg';
    expect(await say(`${keys}; ls /sys/devices/system/cmm`)).toBe('cmo_enabled=0\n');
    Object.assign(partition.current, { memoryMode: 'shared', memoryMb: 2048 });
    const loaned = 'cat /sys/devices/system/cmm/cmm0/loaned_kb';
    const before = await say(loaned);
    state.kernel.bootedAt -= 7000;
    expect(await say(loaned)).not.toBe(before);
    expect(BigInt(/cmo_fault_time_usec=(\d+)/.exec(await say(keys))[1])).toBeGreaterThan(2n ** 53n);
    expect(await say(`echo 1 > /sys/module/cmm/parameters/disable; ${loaned}`)).toBe('0\n');
  });

  test('what a blade could not have is absent until a test supplies it', async () => {
    const { say, state } = await openPartition();
    const script = `for f in /sys/firmware/papr/energy_scale_info/*/value /sys/firmware/plpks/config/used_space \\
      /sys/bus/nd/devices/nmem*/papr/flags /sys/bus/vio/drivers/hvcs/*/vterm_state /sys/kernel/fadump/enabled \\
      /sys/devices/hv_24x7/interface/sockets /var/log/dump/* /dev/papr-*; do
      if [ -e "$f" ]; then echo "$(basename "$f") $(cat "$f" 2>/dev/null | wc -c)"; fi; done`;
    expect(await say(script)).toBe('');
    Object.assign(state, {
      energy: [{ id: 1, description: 'Power and Performance Mode', value: 3 }],
      keyStore: { place: 'plpks', totalBytes: 4096, usedBytes: 512 },
      persistentMemory: [{ flags: [], dirtyShutdowns: 0 }],
      hvcs: [{ slot: 5, partner: 'U8844.51X.10A0011-V3-C0', connected: true }],
      fadump: { enabled: true, registered: true, bytes: 2 ** 30 },
      modules: { sockets: 2, chipsPerSocket: 1, coresPerChip: 8 },
      dumps: ['SYSDUMP.1'],
      paprDevices: ['sysparm'],
    });
    expect(await say(script)).toBe(
      'value 2\nused_space 4\nflags 0\nvterm_state 2\nenabled 2\nsockets 2\nSYSDUMP.1 4096\npapr-sysparm 0\n',
    );
  });

  test('a reboot resets cmm, SMT and the EEH limit, and keeps NVRAM and system parameters', async () => {
    const { say, run, partition } = await openPartition('ps700');
    const knobs = '/sys/module/cmm/parameters/delay /sys/kernel/debug/powerpc/eeh_max_freezes';
    const read = `cat ${knobs}; ppc64_cpu --smt; nvram --print-config=a; serv_config -e sp-sti`;
    await say(`echo 9 | tee ${knobs}; ppc64_cpu --smt=off; nvram --update-config a=b; serv_config -e sp-sti=7`);
    expect(await say(read)).toBe('9\n9\nSMT is off\nb\n7\n');
    await run('reboot');
    await vi.waitUntil(() => partition.state === 'Running');
    expect(await say(read)).toBe('1\n5\nSMT=4\nb\n7\n');
  });

  test('lockdown only rises, and shuts debugfs and librtas but not NVRAM', async () => {
    const { run, say, state } = await openPartition();
    await run('echo integrity > /sys/kernel/security/lockdown');
    expect((await run('echo none > /sys/kernel/security/lockdown')).status).toBe(1);
    expect((await run('cat /sys/kernel/debug/powerpc/eeh_max_freezes')).stderr).toContain('Operation not permitted');
    expect((await run('serv_config -e sp-sen')).status).toBe(2);
    expect(await say("nvram '--print-config=auto-boot?'")).toBe('true\n');
    state.paprDevices = ['sysparm'];
    expect(await say('serv_config -e sp-sen')).toBe('off\n');
  });

  test('a write through tee is a change that a fault can strike, and reads are not', async () => {
    const { lab, run, state } = await openPartition('ps700');
    lab.inject({ kind: 'fail', change: 1 });
    await run('vpdupdate; lsmcode; bootlist -m normal -o; nvram --print-config; serv_config -l; update_flash -s');
    expect((await run('echo 3 | tee /sys/module/cmm/parameters/delay')).status).not.toBe(0);
    expect(changesOf(lab)).toEqual(['tee /sys/module/cmm/parameters/delay']);
    expect(state.kernel.cmm.delay).toBe(1);
  });

  test('a write by redirection is a change that a fault can strike', async () => {
    const { lab, run, state } = await openPartition('ps700');
    const write = 'echo 3 > /sys/module/cmm/parameters/delay';
    lab.inject({ kind: 'fail', change: 1 });
    expect((await run(`uname > /dev/null; ${write}`)).status).toBe(1);
    expect(changesOf(lab)).toEqual([write]);
    expect(state.kernel.cmm.delay).toBe(1);
  });
});

describe('users', () => {
  test('the tools are off an ordinary PATH, and need root once found', async () => {
    const { admin } = await openPartition();
    expect((await admin.run('nvram --print-config')).status).toBe(127);
    expect((await admin.run('env PATH=/sbin nvram --print-config')).status).toBe(255);
    expect(await admin.run('PATH=$PATH:/usr/sbin; bootlist -m normal -r')).toMatchObject({ status: 0, stdout: '' });
    expect(await admin.say("sudo -n sh -c 'id -u; bootlist -m normal -r'")).toBe(`0\n${DISK}\n`);
    expect((await admin.run('cat /sys/kernel/debug/powerpc/eeh_enable')).stderr).toContain('Permission denied');
  });

  test('sudo can be denied, and a tool or a kernel file removed', async () => {
    const { admin, run, state } = await openPartition();
    Object.assign(state, { sudo: 'password', missingTools: ['nvram'], missingPaths: ['/proc/ppc64/lparcfg'] });
    expect(await admin.run('sudo -n true')).toMatchObject({ status: 1, stderr: 'sudo: a password is required\n' });
    expect((await run('/usr/sbin/nvram --print-config')).status).toBe(127);
    expect((await run('test -e /proc/powerpc/lparcfg')).status).toBe(1);
  });

  test('a partition with no system does not answer', async () => {
    const { run, state } = await openPartition();
    state.installed = false;
    await expect(run('true')).rejects.toThrow();
  });

  test.each(['nvram --bogus', 'bootlist -m normal -x', 'update_flash -d', 'serv_config -x', 'ppc64_cpu --x', 'od -w'])(
    '%s is refused',
    async (command) => {
      const { lab, run } = await openPartition();
      expect((await run(command)).status).not.toBe(0);
      expect(changesOf(lab)).toEqual([]);
    },
  );
});

describe('boot lists', () => {
  test('a sixth entry is dropped, and a failed write reported, with exit 0', async () => {
    const { run, say, state } = await openPartition();
    expect((await run('bootlist -m service sda sda sda sda sda eth0')).status).toBe(0);
    state.nvramWritesFail = true;
    expect(await run('bootlist -m service eth0')).toMatchObject({ status: 0, stderr: 'Could not update bootlist!\n' });
    expect(await say('bootlist -m service -o')).toBe('sda\n'.repeat(5));
  });

  test('a network entry keeps its addresses, and a stale path is left out of -o', async () => {
    const { run, say, state } = await openPartition();
    expect(await say('bootlist -m normal -r eth0 client=192.0.2.8 bserver=192.0.2.7')).toBe(
      '/vdevice/l-lan@30000004:speed=auto,duplex=auto,192.0.2.7,,192.0.2.8,\n',
    );
    const stale = DISK.replace('@81', '@85');
    expect((await run(`bootlist -m normal ${stale}`)).status).toBe(1);
    state.nvram['boot-device'] = `${stale} ${DISK}`;
    expect(await run('bootlist -m normal -o')).toMatchObject({ status: 0, stdout: 'sda\n' });
  });

  test('a multipath disk takes an entry for each path', async () => {
    const { say, state } = await openPartition();
    state.pathsPerDisk = 2;
    expect(await say('ls /sys/block/dm-0/slaves')).toBe('sda\nsdb\n');
    expect(await say('bootlist -m normal -r /dev/mapper/mpatha')).toBe(await say('ofpathname sda; ofpathname sdb'));
    expect(await say('readlink -f /sys/block/sdb')).toContain('/vio/30000102/');
  });

  test("on a JS21's own system the management module and boot-device hold one list", async () => {
    const { say, blade, chassis } = await openBlade();
    await say('bootlist -m normal eth0 sdb');
    expect(blade.bootOrder).toEqual(['nw', 'hd1']);
    await chassis.run('bootseq cd hd0 -T blade[1]');
    expect(await say('bootlist -m normal -o')).toBe('sr0\nsda\n');
  });
});

describe('firmware', () => {
  test('a flash reboots, lsmcode lags until vpdupdate, and a commit exits 8', async () => {
    const { run, say, blade } = await openBlade();
    expect(await run(`update_flash -f ${IMAGE}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('rebooting'),
    });
    await vi.waitUntil(() => blade.boots === 1);
    expect(await say('lsmcode')).toContain('MB240_470_013 (t)');
    expect(await say('vpdupdate; lsmcode')).toContain('MB240_470_014 (t) MB240_470_013 (p) MB240_470_014 (b)');
    expect((await run(`update_flash -n -f ${IMAGE}`)).status).toBe(10);
    expect((await run('update_flash -r')).stderr).toContain('Cannot Overwrite the Active');
    expect(await run('update_flash -c')).toMatchObject({ status: 8, stderr: '' });
    expect(blade.firmware.permanent).toBe('MB240_470_014');
    await run(`update_flash -f ${IMAGE}`);
    await vi.waitUntil(() => blade.boots === 2);
  });

  test.each([
    [firmwareImage('MB240_470_012'), 0, 'downlevel'],
    [firmwareImage('MB240_470_014').subarray(0, 4096), 0, 'New T Image:     MB240_470_014'],
    [firmwareImage('MB240_470_014').subarray(0, 100), 8, 'Unknown validate-flash-image'],
    [firmwareImage('AA730_165'), 8, 'Invalid candidate image'],
  ])('validation judges the start of the image and changes nothing (%#)', async (image, status, text) => {
    const { lab, run, blade } = await openBlade();
    blade.guestFiles().put('/tmp/image', image);
    expect(await run('update_flash -v -f /tmp/image 2>&1')).toMatchObject({
      status,
      stdout: expect.stringContaining(text),
    });
    expect(changesOf(lab)).toEqual([]);
  });

  test('neither a client partition nor a machine under an HMC may flash', async () => {
    const own = await openBlade();
    own.state.hmcManaged = true;
    for (const { run } of [own, await openPartition()]) {
      expect((await run(`update_flash -f ${IMAGE}`)).stderr).toContain('does not have authority');
      expect((await run('update_flash -s')).status).toBe(1);
    }
  });
});

test('AIX has its own tools and none of the kernel files', async () => {
  const { say, run, state, partition } = await openPartition();
  Object.assign(state, { system: 'aix', pathsPerDisk: 2 });
  expect(await say('uname; uname -L')).toBe('AIX\n2 lpar1\n');
  expect(await say('bootlist -m normal -o hdisk0')).toBe('hdisk0 blv=hd5 pathid=0\nhdisk0 blv=hd5 pathid=1\n');
  state.pathsPerDisk = 6;
  expect(await say('bootlist -m normal -o hdisk0 ent0')).toMatch(/^(hdisk0 .*\n){5}$/);
  expect(await say('lsmcode -A')).toMatch(/^sys0!system:MB240_470_013 \(t\) .* \(p\) .* \(t\)\n$/);
  expect(await say('svmon -G')).toMatch(new RegExp(`^memory +${partition.current.memoryMb * 256} .* Ded$`, 'm'));
  expect((await run(`test -d ${DT} || command -v nvram`)).status).toBe(1);
});
