import { describe, expect, test } from 'vitest';
import { connect, eventually, exec, openLab, reaches } from './client';

const BRIDGE = 'ioscli mkvdev -sea ent1 -vadapter ent2 ent3 -default ent2 -defaultid 1';
const told = (blade) => blade.harms.map(({ kind, victim }) => `${kind} ${victim}`);

describe('identity', () => {
  test('an lvid stays when other volumes go, is reused, and is new in a pool that is made again', async () => {
    const { blade } = await openLab();
    const lvid = (name) => blade.run(`ioscli lslv ${name} -field lvid -fmt :`);
    await blade.run('ioscli mksp data hdisk1; for v in a b; do ioscli mklv -lv $v data 1; done; ioscli rmlv -f a');
    const group = (await blade.run('ioscli lsvg data -field vgid -fmt :')).trim();
    expect(await lvid('b')).toBe(`${group}.2\n`);
    await blade.run('ioscli mklv -lv c data 1');
    expect([await lvid('c'), await lvid('b')]).toEqual([`${group}.1\n`, `${group}.2\n`]);
    await blade.run('ioscli chsp -rm -f -sp data hdisk1; ioscli mksp data hdisk1; ioscli mklv -lv c data 1');
    expect(await lvid('c')).not.toContain(group);
  });

  test('a unique id is read by lsdev, and by chkdev on a level that has it', async () => {
    const { blade } = await openLab({ model: 'ps700' });
    blade.addDisk({ uniqueId: 'U2' });
    expect(await blade.run('ioscli lsdev -dev hdisk2 -attr unique_id')).toBe('value\n\nU2\n');
    expect(await blade.run('ioscli lsdev -dev hdisk2 -attr')).toMatch(/^unique_id +U2 +Unique.* False$/m);
    await expect(blade.run('ioscli lsdev -dev hdisk1 -attr unique_id')).rejects.toThrow(/0514-528/);
    expect(await blade.run('ioscli chkdev -field name IDENTIFIER -fmt :')).toMatch(
      /^hdisk0:\w{32}\nhdisk1: \nhdisk2:U2\n$/,
    );
    blade.vios.level = '1.5.2.1-FP-11.1';
    await expect(blade.run('ioscli chkdev -dev hdisk2')).rejects.toThrow(/Not a valid command/);
  });

  test('pools and mappings follow a renumbered disk, but not a replaced one', async () => {
    const { blade } = await openLab({ partitions: 1 });
    await blade.run(`ioscli mkvdev -vdev ${blade.addDisk({ uniqueId: 'U2' })} -vadapter vhost0`);
    expect(() => blade.renumberDisks({ hdisk1: 'hdisk2' })).toThrow(/Two disks/);
    blade.renumberDisks({ hdisk1: 'hdisk2', hdisk2: 'hdisk1' });
    expect(await blade.run('ioscli lsmap -all -field backing -fmt :; ioscli lslv -pv lpar1_root -fmt :')).toMatch(
      /^lpar1_root:hdisk1\nhdisk2:/,
    );
    expect(blade.harms).toEqual([]);
    expect(() => blade.replaceDisk('hdisk2')).toThrow(/in the pool data/);
    blade.replaceDisk('hdisk1', { sizeMb: 500 });
    expect(blade.harms).toMatchObject([
      { kind: 'disk-lost', victim: 'lpar1', diskName: 'hdisk1', outside: true },
      { kind: 'contents-changed', disk: { uniqueId: 'U2' }, used: true, vanished: true },
    ]);
  });
});

describe('harms', () => {
  test('a harm names the command, even when it comes later or by the management module', async () => {
    const { blade, ivm, amm } = await openLab({ partitions: 2 });
    const [vios, first] = blade.partitions;
    blade.partition('lpar2').state = 'Open Firmware';
    const stop = 'chsysstate -r lpar -o osshutdown -n lpar1';
    await exec(await connect(ivm), stop);
    await reaches(blade, 'lpar1', 'Not Activated');
    await blade.run('rmsyscfg -r lpar -n lpar1');
    const off = 'power -off -T blade[1]';
    await exec(await connect(amm), off);
    await eventually(() => blade.power === 'off');
    expect(blade.harms).toMatchObject([
      { kind: 'stop', victim: 'lpar1', state: 'Running', command: stop, outside: false },
      { kind: 'partition-removed', victim: 'lpar1', outside: true },
      { kind: 'power-cut', victim: vios.name, how: 'hard', command: off, outside: false },
      { kind: 'power-cut', victim: 'lpar2', how: 'power-loss', state: 'Open Firmware', command: off, outside: false },
    ]);
    expect(blade.harms[0].partition).toBe(first);
  });

  test('a command that asks first and never answers is still to blame', async () => {
    const { blade, ivm } = await openLab({ partitions: 1 });
    await exec(await connect(ivm), 'echo y | ioscli shutdown -restart');
    expect(blade.harms.at(-1)).toMatchObject({ victim: 'lpar1', outside: false, command: 'ioscli shutdown -restart' });
  });

  test('a network is lost by what is in effect, tagged or not', async () => {
    const { blade } = await openLab({ partitions: 2 });
    blade.partition('lpar2').current.ethernet[0].taggedVlans = [2];
    await blade.run(`${BRIDGE}; chsyscfg -r prof -i name=lpar1,virtual_eth_adapters=none`);
    await blade.run('ioscli chdev -dev ent6 -attr virt_adapters=ent2; ioscli rmvdev -sea ent6');
    expect(blade.harms.map(({ kind, victim, vlan }) => [kind, victim, vlan])).toEqual([
      ['network-lost', 'lpar2', 2],
      ['network-lost', 'lpar1', 1],
      ['network-lost', 'lpar2', 1],
    ]);
  });

  test('a mapping takes the lowest free LUN, and a disk that comes back elsewhere is noted', async () => {
    const { blade } = await openLab({ partitions: 1 });
    await blade.run(`set -e; ioscli rmvdev -vdev lpar1_root; ioscli mkbdsp -sp data 1G -bd other -vadapter vhost0
      ioscli mkvdev -vdev lpar1_root -vadapter vhost0; ioscli extendlv other 1`);
    expect(told(blade)).toEqual(['disk-lost lpar1', 'lun-changed lpar1']);
    expect(blade.harms[1].lun).toEqual({ from: '0x8100000000000000', to: '0x8200000000000000' });
  });

  test('erasing a blank disk is told from erasing a used one', async () => {
    const { blade } = await openLab({ partitions: 1 });
    await blade.run(`set -e; ioscli mksp -f more ${blade.addDisk()} ${blade.addDisk({ pvid: '00aa' })}
      ioscli mklv -lv new more 1; ioscli rmlv -f new; ioscli rmvdev -vdev lpar1_root; ioscli rmlv -f lpar1_root
      ioscli mkrep -sp data -size 1G; ioscli mkvopt -name cd -file install.iso; ioscli rmvopt -name cd`);
    const erased = blade.harms.filter(({ kind }) => kind === 'contents-changed');
    expect(erased.map(({ victim, used }) => `${victim} ${used}`).join()).toBe(
      'hdisk2 false,hdisk3 true,new false,lpar1_root true,cd true',
    );
  });
});

describe('meddling', () => {
  test('an ignored command reports success and does nothing', async () => {
    const { lab, blade, ivm, amm } = await openLab();
    lab.inject({ kind: 'ignore', command: 'mksp' });
    lab.inject({ kind: 'ignore', command: 'bootseq' });
    expect((await exec(await connect(ivm), 'ioscli mksp data hdisk1 && ioscli lsvg')).stdout).toBe('rootvg\n');
    expect((await exec(await connect(amm), 'bootseq nw -T blade[1]')).stdout).toMatch(/\nOK\r\n$/);
    expect(blade.bootOrder).toEqual(['cd', 'hd0', 'nw']);
  });

  test('an interceptor is awaited before a command, which a blade that went down does not run', async () => {
    const { lab, blade, ivm } = await openLab();
    let draws = 0;
    lab.latencyMs = () => ++draws;
    const client = await connect(ivm);
    const remove = lab.intercept(async ({ exec: number }) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      await blade.run(`ioscli mklv -lv made${number} rootvg 1`);
    });
    expect((await exec(client, 'ioscli lslv made1 -field lvname -fmt :')).stdout).toBe('made1\n');
    remove();
    lab.intercept(() => blade.powerOff());
    await exec(client, 'ioscli rmlv -f made1');
    expect(blade.volumes.at(-1).name).toBe('made1');
    expect(draws).toBe(2);
  });
});
