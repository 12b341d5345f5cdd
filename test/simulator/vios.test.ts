import { describe, expect, test } from 'vitest';
import { firmwareImage } from '../../src/simulator';
import { capture, lacksShared } from '../support/needs';
import { connect, eventually, exec, mksyscfg, openLab, start } from './client';

const IMAGE = '/home/padmin/mb-240.470.014_anyos_ppc64.img';
const BRIDGE = '-vadapter ent2 -default ent2 -defaultid 1';

async function withDisk(options = {}) {
  const opened = await openLab(options);
  await opened.blade.run(`${mksyscfg('web')} && ioscli mksp data hdisk1`);
  await opened.blade.run('ioscli mkbdsp -sp data 200M -bd root -vadapter vhost0');
  return opened;
}

describe('storage', () => {
  test('sizes round up, and extendlv adds, with a warning that is no failure', async () => {
    const { blade } = await withDisk();
    const contents = blade.contents('root');
    expect(await blade.tryRun('ioscli extendlv root 1')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('0516-622'),
    });
    expect(await blade.run('ioscli lslv root -field pps ppsize -fmt :')).toBe('3:128 megabyte(s)\n');
    expect(await blade.run('ioscli lssp -field pool free bds -fmt , | tail -1')).toBe('data,69504,1\n');
    expect(blade.contents('root')).toBe(contents);
  });

  test('lsmap puts adapter fields first, targets out of LUN order, and a space for nothing', async () => {
    const { blade } = await withDisk();
    await blade.run(`ioscli mkvdev -fbo -vadapter vhost0 && ${mksyscfg('db', { lpar_id: 10 })}`);
    expect(await blade.run('ioscli lsmap -all -field backing LUN clientid -fmt :')).toBe(
      '0x00000002: :0x8200000000000000:root:0x8100000000000000\n0x0000000a: : \n',
    );
  });

  test('a volume outlives its partition, but not rmlv', async () => {
    const { blade } = await withDisk();
    const contents = blade.contents('root');
    await expect(blade.run('ioscli rmlv -f root')).rejects.toThrow(/must be closed/);
    await blade.run('rmsyscfg -r lpar -n web');
    await expect(blade.run('ioscli rmlv root')).rejects.toThrow(/Not confirmed/);
    expect(blade.contents('root')).toBe(contents);
    await blade.run('echo y | ioscli rmlv root && ioscli mklv -lv root data 1G');
    expect(blade.contents('root')).not.toBe(contents);
  });

  test('a disk can be pulled from a running partition, and the lab notes it', async () => {
    const { blade } = await withDisk();
    await start(blade, 'web');
    await blade.run('ioscli rmvdev -vdev root');
    expect(blade.pulledDisks).toEqual(['root']);
  });

  test('pooling erases a disk, and a pool goes with its last disk', async () => {
    const { blade } = await openLab();
    const contents = blade.contents('hdisk1');
    await blade.run('ioscli mksp data hdisk1');
    expect(blade.contents('hdisk1')).not.toBe(contents);
    expect(await blade.run('ioscli chsp -rm -sp data hdisk1 && ioscli lsvg')).toBe('rootvg\n');
  });

  test('a disk too large for a pool is refused, but gets a PVID', async () => {
    const { blade } = await withDisk();
    const disk = blade.addDisk({ sizeMb: 300_000 });
    await expect(blade.run(`ioscli chsp -add -sp data ${disk}`)).rejects.toThrow(/Unable to extend/);
    expect(await blade.run('ioscli lspv -fmt : | tail -1')).toMatch(/^hdisk2:[\da-f]{16}:None: \n$/);
  });

  test.each([
    ['mklv -lv big data 69G', /0516-404/],
    ['mklv -lv sixteen_letters_ data 1G', /15 characters/],
    ['mklv -lv hd4 data 1G', /already used/],
    ['extendlv root 511', /0516-787/],
    ['mksp -f other hdisk0', /member of/],
    ['chsp -rm -sp data hdisk1', /allocated partitions/],
    ['chsp -rm -f -sp rootvg hdisk0', /must be closed/],
    ['rmsp data', /not a file storage pool/],
    ['mkvdev -vdev root -vadapter vhost0', /already being used/],
    ['mkvdev -vdev hdisk1 -vadapter vhost0', /belongs to/],
    ['lsmap -all -fmt2 :', /not valid/],
    ['lsmap -all -field size', /Invalid field/],
  ])('%s is refused', async (command, message) => {
    const { blade } = await withDisk();
    await expect(blade.run(`ioscli ${command}`)).rejects.toThrow(message);
  });

  test('only read-only media go into two drives', async () => {
    const { blade } = await withDisk();
    await blade.run(`set -e; ioscli mkrep -sp data -size 1G
      for drive in 0 1; do ioscli mkvdev -fbo -vadapter vhost0; done
      ioscli mkvopt -name rw -file install.iso; ioscli mkvopt -name ro -file install.iso -ro
      ioscli loadopt -disk rw -vtd vtopt0`);
    await expect(blade.run('ioscli loadopt -disk rw -vtd vtopt1')).rejects.toThrow(/not read-only/);
    await expect(blade.run('ioscli loadopt -disk ro -vtd vtopt0')).rejects.toThrow(/already has/);
    await blade.run('ioscli loadopt -f -disk ro -vtd vtopt0 && ioscli loadopt -disk ro -vtd vtopt1');
    expect(await blade.run('ioscli lsvopt -fmt ,; ioscli lsrep -field free -fmt ,')).toBe(
      'vtopt0,ro,1\nvtopt1,ro,1\n1013\n',
    );
  });
});

describe('network', () => {
  test('a new trunk has no device until cfgdev, and cannot go while it is bridged', async () => {
    const { blade } = await openLab();
    const trunk = 'chhwres -r virtualio --rsubtype eth --id 1 -s 20 -o';
    const settings = 'ieee_virtual_eth=1,port_vlan_id=10,is_trunk=1,trunk_priority=1';
    await expect(blade.run(`${trunk} a -a ${settings},addl_vlan_ids=2`)).rejects.toThrow(/another trunk/);
    await blade.run(`${trunk} a -a '${settings},"addl_vlan_ids=11,12"'`);
    const bridge = 'ioscli mkvdev -sea ent1 -vadapter ent6 -default ent6 -defaultid 10';
    await expect(blade.run(bridge)).rejects.toThrow(/Unable to find/);
    expect(await blade.run(`ioscli cfgdev -dev vio0 && ${bridge}`)).toBe('ent7 Available\nen7\net7\n');
    expect(await blade.run('ioscli lsmap -vadapter ent6 -net -field sea backing svea -fmt :')).toBe('ent6:ent7:ent1\n');
    await expect(blade.run(`${trunk} r`)).rejects.toThrow(/in use by ent7/);
  });

  test('a bridge stands on an aggregate, which is then busy', async () => {
    const { blade } = await openLab();
    await blade.run(
      `ioscli mkvdev -lnagg ent1,${blade.addAdapter()} -attr mode=8023ad && ioscli mkvdev -sea ent7 ${BRIDGE}`,
    );
    await expect(blade.run('ioscli rmdev -dev ent7')).rejects.toThrow(/0514-062/);
    expect(await blade.run('ioscli lsdev -dev ent7 -attr adapter_names')).toBe('value\n\nent1,ent6\n');
  });

  test('a JS21 cannot bridge the adapter that has the management address', async () => {
    const { blade } = await openLab();
    expect(await blade.run('ioscli mkvdev -h')).not.toContain('-migrate');
    await expect(blade.run(`ioscli mkvdev -sea ent0 ${BRIDGE}`)).rejects.toThrow(/0514-062/);
    await expect(blade.run(`ioscli mkvdev -sea ent0 ${BRIDGE} -migrate`)).rejects.toThrow(/not valid/);
  });

  test('-migrate moves the address to the bridge and loses the reply', async () => {
    const { ivm } = await openLab({ model: 'ps700' });
    expect((await exec(await connect(ivm), `ioscli mkvdev -sea ent0 ${BRIDGE} -migrate`)).status).toBeUndefined();
    const { stdout } = await exec(await connect(ivm), 'ioscli lstcpip -stored | grep -p "State = up"');
    expect(stdout).toMatch(/^en6\n.*192\.0\.2\.101/s);
  });
});

describe('maintenance', () => {
  const flash = `echo y | ioscli ldfware -file ${IMAGE}`;

  test('a flash silences the blade, cuts off its partitions, and starts those with auto_start', async () => {
    const { blade, ivm } = await openLab({ partitions: 2, timings: { rebootMs: 500 } });
    blade.partition('lpar1').autoStart = true;
    expect((await exec(await connect(ivm), flash)).status).toBeUndefined();
    await expect(connect(ivm)).rejects.toThrow();
    await eventually(() => blade.partition('lpar1').state === 'Running');
    expect(blade.partition('lpar2').state).toBe('Not Activated');
    expect(blade.events.filter(({ how }) => how === 'power-loss')).toHaveLength(2);
    expect(await blade.run('ioscli lsfware')).toBe('system:MB240_470_014 (t) MB240_470_013 (p) MB240_470_014 (t)\n');
    await expect(blade.run('ioscli ldfware -reject')).rejects.toThrow(/permanent/);
    await blade.run('ioscli ldfware -commit');
    expect(blade.firmware.permanent).toBe('MB240_470_014');
  });

  test('a flash can come back on the old level', async () => {
    const { blade } = await openLab();
    blade.firmware.flashFails = true;
    blade.vios.lsfwareForm = 'one-level';
    await blade.run(flash);
    await eventually(() => blade.boots === 1);
    expect(await blade.run('ioscli lsfware')).toBe('System Firmware level is MB240_470_013\n');
  });

  test('an image is judged by what it holds, not by its name', async () => {
    const { blade } = await openLab();
    blade.files.put(IMAGE, firmwareImage('AA730_165'));
    await expect(blade.run(flash)).rejects.toThrow(/not valid/);
  });

  test('updateios asks twice on a later level', async () => {
    const { blade } = await openLab({ model: 'ps700' });
    const update = 'ioscli updateios -dev /home/padmin/update -install -accept; ioscli ioslevel';
    expect((await blade.tryRun(update, 'y\n')).stdout).toMatch(/\n2\.2\.5\.00\n$/);
    expect((await blade.tryRun(update, 'y\ny\n')).stdout).toMatch(/\n2\.2\.6\.10\n$/);
    expect((await blade.tryRun('ioscli updateios -commit && ioscli updateios -commit')).status).toBe(19);
  });
});

describe.skipIf(lacksShared())('beside real output', () => {
  const words = (text) => text.trim().split(/\s+/);
  const heading = (text) => text.split('\n')[0].trimEnd();
  const labels = (text) => text.split('\n').map((line) => line.slice(0, 22).trim());
  const names = (text) => [...text.matchAll(/(\w+)=/g)].map((match) => match[1]);

  test.each([
    ['07-ivm-lshwres-mem-lpar.txt', 'lshwres -r mem --level lpar --filter lpar_ids=2', names],
    ['18-ivm-lstcpip-before-sea.txt', 'ioscli lstcpip', (text) => words(heading(text))],
    ['21-lspv.txt', 'ioscli lspv', heading],
    ['24-lsvg-lv.txt', 'ioscli lsvg -lv data', (text) => text.split('\n')[1]],
    ['29-lsrep-none.txt', 'ioscli lsrep', String],
    ['30-mkrep.txt', 'ioscli mkrep -sp data -size 1G', String],
    ['31-lsrep-empty.txt', 'x=$(ioscli mkrep -sp data -size 1G); ioscli lsrep', heading],
    ['34-lsmap-vadapter-optical.txt', 'ioscli lsmap -vadapter vhost0', (text) => labels(text).slice(3, 10)],
    ['35-lsmap-all.txt', 'ioscli lsmap -all', heading],
    ['36-lsmap-net.txt', 'ioscli lsmap -all -net', heading],
    ['37-lsdev-virtual.txt', 'ioscli lsdev -virtual', (text) => text.split('\n').slice(0, 5)],
    ['40-lssp.txt', 'ioscli lssp', (text) => words(heading(text))],
    ['60-hmc-lshwres-scsi.txt', 'lshwres -r virtualio --rsubtype scsi --level lpar', (text) => names(heading(text))],
  ])('the layout is that of %s', async (file, command, shape) => {
    const { blade } = await withDisk();
    expect(shape(await blade.run(command))).toEqual(shape(capture('ivm', file)));
  });
});
