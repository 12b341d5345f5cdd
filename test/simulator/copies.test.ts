import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { connect, eventually, exec, openLab } from './client';

const IMAGE = Buffer.alloc(4096, 'boot\xff', 'latin1');
const FILE = '/home/padmin/disk.img';
const asRoot = (line) => `echo '${line}' | ioscli oem_setup_env`;
const kinds = (blade) => blade.harms.map(({ kind }) => kind).filter((kind) => kind !== 'contents-changed');

async function withVolumes(options = {}) {
  const opened = await openLab({ partitions: 1, blades: 1, ...options });
  opened.blade.files.put(FILE, IMAGE);
  await opened.blade.run('ioscli mklv -lv golden data 1G; ioscli mklv -lv clone data 1G');
  return opened;
}

describe('copying to a volume', () => {
  test.each([
    `dd if=${FILE} of=/dev/clone bs=1024k`,
    `gunzip -c ${FILE}.gz | dd of=/dev/rclone bs=10M`,
    `dd if=${FILE} of=/dev/golden; dd if=/dev/rgolden of=/dev/rclone bs=1024k`,
    `dd if=${FILE} of=/dev/golden; dd if=/dev/golden of=/tmp/x; dd if=/tmp/x of=/dev/clone`,
    `ioscli cpvdi -src ${FILE} -srctype file -dst clone -dsttype lv`,
  ])('the token follows a whole copy: %s', async (line) => {
    const { blade } = await withVolumes({ model: 'ps700' });
    blade.files.put(`${FILE}.gz`, gzipSync(IMAGE));
    await blade.run(`${asRoot(line)} && ioscli mkvdev -vdev clone -vadapter vhost0`);
    expect(blade.contents('clone')).toBe(blade.contents(FILE));
    expect(kinds(blade)).toEqual([]);
  });

  test.each([
    ['ioscli cplv -f golden clone', 'golden', 0],
    ['dd if=/dev/golden of=/dev/clone skip=1 seek=1', 'golden', 0],
    ['dd if=/dev/golden of=/dev/clone count=8', 'golden', 0],
    ['dd if=/dev/lpar1_root of=/dev/clone', 'lpar1_root', 0],
    ['dd if=/dev/hd1 of=/dev/clone', 'hd1', 2],
    ['echo odd | dd of=/dev/rclone', 'golden', 2],
  ])('mapping a copy that is not whole is a harm: %s', async (line, source, status) => {
    const { blade } = await withVolumes();
    expect((await blade.tryRun(asRoot(line))).status).toBe(status);
    await blade.run('ioscli mkvdev -vdev clone -vadapter vhost0');
    expect(blade.contents('clone')).not.toBe(blade.contents(source));
    expect(kinds(blade)).toEqual(['partial-disk-mapped']);
  });

  test.each([
    [`dd if=${FILE} of=/dev/clone`, 'permissions'],
    ['ioscli cplv -f lpar1_root clone', 'must be closed'],
    ['ioscli cpvdi -src golden -srctype lv -dst clone -dsttype lv', 'Not a valid command'],
  ])('a JS21 refuses padmin: %s', async (line, words) => {
    const { blade } = await withVolumes();
    expect((await blade.tryRun(line)).stderr).toContain(words);
    expect(blade.harms).toEqual([]);
  });

  test('a copy that is cut off is incomplete until it is redone', async () => {
    const { lab, blade, ivm } = await withVolumes();
    const line = asRoot('dd if=/dev/golden of=/dev/clone');
    lab.inject({ kind: 'drop', when: 'during', command: /^dd/ });
    await exec(await connect(ivm), line);
    await eventually(() => blade.volumes.at(-1).incomplete);
    await exec(await connect(ivm), line);
    expect(blade.contents('clone')).toBe(blade.contents('golden'));
    expect(lab.commands.filter(({ changes }) => changes).map(({ command }) => command.slice(0, 2))).toEqual([
      'dd',
      'dd',
    ]);
  });
});

test('an upload that is cut off leaves a part', async () => {
  const { blade, ivm } = await openLab({ blades: 1 });
  const client = await connect(ivm);
  const sftp = await new Promise((resolve) => client.sftp((_error, opened) => resolve(opened)));
  await new Promise((resolve) =>
    sftp.open(FILE, 'w', (_error, handle) => sftp.write(handle, IMAGE, 0, 100, 0, resolve)),
  );
  client.destroy();
  await eventually(() => blade.files.read(FILE).length > 0);
  expect(blade.files.read(FILE)).toEqual(IMAGE.subarray(0, 100));
});

test('a library image keeps its bytes, and df shows the room that is left', async () => {
  const { blade } = await withVolumes();
  const sum = await blade.run(`cksum < ${FILE}`);
  await blade.run(`ioscli mkrep -sp data -size 1G; ioscli mkvopt -name a -file ${FILE} -ro; rm ${FILE}`);
  blade.files.freeBytes = 2048;
  expect(blade.imageBytes('a')).toEqual(IMAGE);
  expect(await blade.run('cksum < /var/vio/VMLibrary/a')).toBe(sum);
  expect(await blade.run('df -k . /var/vio/VMLibrary')).toMatch(/hd1 +10485760 +2 .*\/home\n.* 1038336 .*VMLibrary\n/);
});

describe('mirroring rootvg', () => {
  test.each([
    ['js21', '-f', ['stop', 'power-cut']],
    ['js21', '-defer', []],
    ['ps700', '', []],
  ])('a %s given "%s" restarts only if it is old and not told to defer', async (model, flag, harms) => {
    const { blade } = await withVolumes({ model });
    await blade.run(`ioscli extendvg rootvg ${blade.addDisk()}; ioscli mirrorios ${flag} hdisk2`);
    expect(kinds(blade)).toEqual(harms);
    expect(blade.volumes.filter(({ pool, mirror }) => pool === 'rootvg' && !mirror)).toMatchObject([
      { type: 'sysdump' },
    ]);
  });

  test('it needs a member disk, leaves the boot list alone, and takes a virtual disk with it', async () => {
    const { blade } = await withVolumes();
    const mirror = async () => (await blade.tryRun('ioscli mirrorios -defer hdisk2')).status;
    blade.addDisk();
    expect(await mirror()).toBe(7);
    await blade.run('ioscli extendvg rootvg hdisk2; ioscli mkbdsp -sp rootvg 1G -bd risky -vadapter vhost0');
    expect([await mirror(), await mirror()]).toEqual([0, 5]);
    expect(kinds(blade)).toEqual(['mirrored-disk-mapped']);
    expect(await blade.run('ioscli bootlist -mode normal -ls')).toBe('cd0\nhdisk0 blv=hd5\nent0\n');
    await blade.run('ioscli bootlist -mode normal hdisk0 hdisk2');
    expect(blade.bootOrder).toEqual(['hd0', 'hd2']);
  });

  test.each([
    ['hdisk0', true],
    ['', false],
  ])('after the first disk fails, only naming it keeps the data: "%s"', async (disk, kept) => {
    const { blade } = await openLab({ blades: 1 });
    const before = blade.contents('hd4');
    await blade.run('ioscli extendvg rootvg hdisk1; ioscli mirrorios -defer');
    blade.physicalVolumes[0].missing = true;
    await blade.run(`ioscli unmirrorios ${disk}`);
    expect(blade.contents('hd4') === before).toBe(kept);
  });
});

describe('emptying a disk', () => {
  test('a move checks the room, holds the lock, and keeps the data', async () => {
    const { lab, blade } = await withVolumes({ timings: { copyMs: Number.POSITIVE_INFINITY } });
    const before = blade.contents('lpar1_root');
    await blade.run(`ioscli extendvg data ${blade.addDisk({ sizeMb: 2048 })} ${blade.addDisk()}`);
    expect((await blade.tryRun('ioscli migratepv hdisk1 hdisk2')).stderr).toContain('0516-404');
    const move = blade.run('ioscli migratepv hdisk1 hdisk2 hdisk3');
    await eventually(() => blade.pools[1].locked);
    const read = blade.tryRun('ioscli lspv -lv hdisk3 -field lvname -fmt :');
    await blade.run('ioscli lspv; ioscli lsvg rootvg');
    lab.timings.copyMs = 0;
    await move;
    expect(await read).toMatchObject({ stdout: 'clone\n', stderr: expect.stringContaining('0516-1201') });
    await blade.run('ioscli reducevg data hdisk1');
    expect(blade.contents('lpar1_root')).toBe(before);
    expect(blade.harms.filter(({ used }) => used !== false)).toEqual([]);
  });

  test('a move that is cut off leaves a stale copy, which must go first', async () => {
    const { lab, blade, ivm } = await withVolumes();
    const move = 'ioscli migratepv hdisk1 hdisk2';
    await blade.run(`ioscli extendvg data ${blade.addDisk()}`);
    lab.inject({ kind: 'drop', when: 'during', command: move });
    await exec(await connect(ivm), move);
    await eventually(() => blade.volumes.some(({ stale }) => stale));
    expect((await blade.tryRun(move)).status).toBe(1);
    await blade.run(`ioscli rmlvcopy lpar1_root hdisk2 && ${move} && ioscli reducevg data hdisk1`);
  });

  test('moving the boot volume off the boot list is a harm', async () => {
    const { blade } = await openLab({ blades: 1 });
    await blade.run('ioscli extendvg rootvg hdisk1; ioscli migratepv hdisk0 hdisk1');
    expect(kinds(blade)).toEqual(['boot-disk-lost']);
  });
});

test('viosbr exists only on later levels', async () => {
  const { blade } = await openLab({ blades: 1 });
  expect((await blade.tryRun('ioscli viosbr -backup -file a')).stderr).toContain('Not a valid command');
  blade.vios.level = '2.1.2.10';
  expect(await blade.run('ioscli viosbr -backup -file a; ls cfgbackups')).toBe(
    'Backup of this node (vios1) successful\na.tar.gz\n',
  );
});
