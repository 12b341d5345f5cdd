import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openBlade } from './lab';
import { PROFILE, range } from './support';

const web = { name: 'web' };
const create = (profile = {}, name = 'web') => ({
  action: 'partition.create',
  name,
  profile: { ...PROFILE, ...profile },
});
const configure = (change, live = false) => ({ action: 'partition.configure', partition: web, change, live });
const start = { action: 'partition.start', partition: web };
const last = (list) => list.at(-1);
const state = (partitions) => last(partitions).state;

describe('partitions', () => {
  it('are created, changed, started, stopped and removed', async () => {
    const { lab, apply, read, eventually } = await openBlade();
    await apply(create());
    expect(last(await read('profiles'))).toMatchObject({ ...PROFILE, scsiSlot: 2, extras: [] });

    const changes = [
      { memory: { mode: 'dedicated', ...range(128, 1024, 4096) } },
      { processors: { mode: 'dedicated', count: range(1, 1, 2) } },
      { processors: { ...PROFILE.processors, weight: 64 } },
      {
        networks: [
          { slot: 4, vlan: 3, taggedVlans: [10, 11] },
          { slot: 25, vlan: 4, taggedVlans: [12] },
        ],
        maxSlots: 30,
      },
      { networks: [] },
      { autoStart: true, bootMode: 'open_firmware' },
    ];
    for (const change of changes) {
      const before = last(await read('profiles'));
      await apply(configure(change));
      expect(last(await read('profiles'))).toEqual({ ...before, ...change });
    }

    for (const [bootMode, reached, method] of [
      [undefined, 'firmware', 'cut'],
      ['normal', 'running', 'ask'],
    ]) {
      await apply({ ...start, bootMode });
      await eventually('partitions', state).toBe(reached);
      await apply({ action: 'partition.stop', partition: web, method });
      await apply({ action: 'partition.stop', partition: web, method: 'wait' });
      await eventually('partitions', state).toBe('stopped');
    }
    await apply({ action: 'partition.remove', partition: web });
    expect(await read('partitions')).toHaveLength(1);
    expect(lab.rejected).toEqual([]);
  });

  it.each(['my server', 'a,b=c', 'say "hi"', "it's", 'none', '$(x);,lpar_id=1'])('may be named %s', async (name) => {
    const { apply, read } = await openBlade();
    await apply(create({}, name));
    expect(last(await read('partitions')).name).toBe(name);
    await apply({ action: 'partition.rename', partition: { name: `${name}2` }, from: name });
    expect(last(await read('partitions'))).toMatchObject({ id: 2, name: `${name}2` });
  });

  it('change while they run', async () => {
    const { lab, apply, read, eventually } = await openBlade({ model: 'ps700' });
    await apply(create(), start);
    await eventually('partitions', last).toMatchObject({ rmcActive: true, live: { memory: true, io: true } });
    const resized = { ...PROFILE.processors, count: range(1, 2, 4), units: range(0.1, 0.35, 2), weight: 200 };
    const changes = [
      [{ memory: { ...PROFILE.memory, desired: 1024 } }, 1],
      [{ processors: resized }, 2],
      [{ processors: { ...resized, capped: true, weight: 0 } }, 1],
      [{ processors: resized }, 1],
    ];
    const changing = () => lab.commands.filter((command) => command.changes).length;
    for (const [change, commands] of changes) {
      const before = changing();
      await apply(configure(change, true));
      expect(changing() - before).toBe(commands);
      await eventually('allocations', last).toMatchObject(change);
      expect(last(await read('profiles'))).toMatchObject(change);
    }
    const adapter = { slot: 5, vlan: 3, taggedVlans: [7, 20] };
    await apply({ action: 'partition.add-network', partition: web, adapter });
    expect(last(await read('ethernet'))).toMatchObject({ ...adapter, partitionId: 2, trunk: false });
  });

  it('keep the old allocation while a change is pending', async () => {
    const { apply, read, eventually } = await openBlade();
    await apply(create(), start);
    await eventually('partitions', state).toBe('running');
    await apply(configure({ memory: { ...PROFILE.memory, desired: 1024 } }));
    expect([last(await read('profiles')).memory.desired, last(await read('allocations')).memory.desired]).toEqual([
      1024, 512,
    ]);
  });

  it('share memory from a pool', async () => {
    const { apply, read } = await openBlade({ model: 'ps700' });
    const pool = { sizeMb: 1024, maxSizeMb: 2048, pagingPool: 'rootvg' };
    const memory = { ...PROFILE.memory, mode: 'shared', weight: 64 };
    await apply({ action: 'memory-pool.create', pool }, create({ memory }));
    expect([await read('memoryPool'), last(await read('profiles')).memory]).toEqual([pool, memory]);
    await apply({ action: 'memory-pool.resize', sizeMb: 2048, maxSizeMb: 4096 });
    expect(await read('memoryPool')).toEqual({ ...pool, sizeMb: 2048, maxSizeMb: 4096 });
    await apply(configure({ memory: PROFILE.memory }), { action: 'memory-pool.remove' });
    expect([await read('memoryPool'), last(await read('profiles')).memory]).toEqual([null, PROFILE.memory]);
  });
});

describe('storage', () => {
  const pool = (action, physicalVolumes, force = false) => ({ action, pool: 'data', physicalVolumes, force });

  it('is pooled, carved, grown, mapped and given back', async () => {
    const { lab, blade, apply, read } = await openBlade();
    const second = blade.addDisk();
    await apply(create(), pool('pool.create', ['hdisk1']), pool('pool.extend', [second]));
    expect((await read('physicalVolumes')).map((disk) => disk.pool)).toEqual(['rootvg', 'data', 'data']);

    await apply(
      { action: 'disk.create', disk: 'root', pool: 'data', sizeMb: 1024, partition: web },
      { action: 'disk.create', disk: 'spare', pool: 'data', sizeMb: 256 },
      { action: 'disk.grow', disk: 'root', fromMb: 1024, toMb: 2048 },
      { action: 'disk.map', disk: 'spare', partition: web },
    );
    expect(last(await read('pools')).volumes).toEqual([
      { name: 'root', sizeMb: 2048, system: false },
      { name: 'spare', sizeMb: 256, system: false },
    ]);
    const [{ mappings }] = await read('scsiHosts');
    expect(mappings).toMatchObject([
      { backing: 'root', kind: 'disk', lun: '8100000000000000' },
      { backing: 'spare', kind: 'disk', lun: '8200000000000000' },
    ]);

    for (const { backing: disk, device } of mappings) {
      await apply({ action: 'disk.unmap', disk, partition: web, device }, { action: 'disk.delete', disk });
    }
    await apply(pool('pool.reduce', ['hdisk1', second]));
    expect([(await read('pools')).length, (await read('scsiHosts'))[0].mappings]).toEqual([1, []]);
    expect(lab.rejected).toEqual([]);
  });

  it("takes a disk with another's PVID only by force", async () => {
    const { blade, apply, read } = await openBlade();
    const used = blade.addDisk({ pvid: '00c0ffee00c0ffee' });
    await expect(apply(pool('pool.create', [used]))).rejects.toMatchObject({ kind: 'rejected' });
    await apply(pool('pool.create', [used], true));
    expect(last(await read('physicalVolumes')).pool).toBe('data');
  });

  it('neither grows a volume twice nor loses one that appeared in a pool', async () => {
    const { blade, apply, read } = await openBlade();
    const grow = { action: 'disk.grow', disk: 'root', fromMb: 128, toMb: 256 };
    await apply(pool('pool.create', ['hdisk1']));
    await blade.run('ioscli mklv -lv root data 128M');
    await apply(grow);
    await expect(apply(grow)).rejects.toThrow(/was not sent/);
    await expect(apply(pool('pool.reduce', ['hdisk1']))).rejects.toThrow(/holds root/);
    expect(last(await read('pools')).volumes).toMatchObject([{ sizeMb: 256 }]);
  });

  it('holds install media', async () => {
    const { apply, read } = await openBlade();
    await apply(
      create(),
      { action: 'library.create', pool: 'rootvg', sizeMb: 2048 },
      { action: 'media.add', media: 'dvd', file: '/home/padmin/install.iso' },
      { action: 'optical.create', partition: web },
      { action: 'optical.load', partition: web, media: 'dvd' },
    );
    expect(await read('mediaLibrary')).toMatchObject({ pool: 'rootvg', images: [{ name: 'dvd', readOnly: true }] });
    const drive = async () => (await read('scsiHosts'))[0].mappings[0];
    const { backing, ...empty } = await drive();
    expect([backing, empty.kind]).toEqual(['dvd', 'optical']);
    await apply(
      { action: 'optical.unload', partition: web, device: empty.device },
      { action: 'media.remove', media: 'dvd' },
    );
    expect([await drive(), (await read('mediaLibrary')).images]).toEqual([empty, []]);
  });
});

describe('bridges', () => {
  it('are built on trunks and aggregations, and taken apart', async () => {
    const { lab, blade, apply, read } = await openBlade();
    const aggregation = { adapters: ['ent1', blade.addAdapter()], mode: '8023ad', backup: blade.addAdapter() };
    const before = await read('network');
    const adapter = { slot: 15, vlan: 50, taggedVlans: [51, 52] };
    const { slot } = before.virtualAdapters[1];
    await apply(
      { action: 'trunk.create', adapter },
      { action: 'trunk.discover', slot: 15 },
      { action: 'aggregation.create', aggregation },
      { action: 'bridge.create', vlan: 50, adapter: 'ent1', aggregated: true, slots: [15, slot], migrate: false },
    );
    expect(last(await read('ethernet'))).toMatchObject({ ...adapter, trunk: true });
    const { bridges, aggregations, usedSlots } = await read('network');
    expect(aggregations).toMatchObject([aggregation]);
    expect(bridges).toMatchObject([{ backing: aggregations[0].name, vlan: 50, slots: [15, slot] }]);
    expect(usedSlots).toEqual([...before.usedSlots, 15]);

    await apply({ action: 'bridge.set-trunks', device: bridges[0].name, slots: [15] });
    expect((await read('network')).bridges[0].slots).toEqual([15]);
    await apply(
      { action: 'bridge.remove', device: bridges[0].name },
      { action: 'aggregation.remove', device: aggregations[0].name },
      { action: 'trunk.forget', slot: 15 },
      { action: 'trunk.remove', slot: 15 },
    );
    expect(await read('network')).toEqual(before);
    expect(lab.rejected).toEqual([]);
  });

  it('take over the management address, at the cost of the reply', async () => {
    const { apply, read, eventually } = await openBlade({ model: 'ps700' });
    const slots = [(await read('network')).virtualAdapters[0].slot];
    const bridge = { action: 'bridge.create', vlan: 1, adapter: 'ent0', aggregated: false, slots, migrate: true };
    await expect(apply(bridge)).rejects.toMatchObject({ kind: 'lost-reply' });
    await eventually('network').toMatchObject({ bridges: [{ name: 'ent6', backing: 'ent0' }], addressed: ['ent6'] });
  });
});

describe('maintenance', () => {
  const [old, level] = ['MB240_470_013', 'MB240_470_014'];
  const image = { path: '/home/padmin/mb-240.470.014_anyos_ppc64.img', level };
  const check = (edit) => ({ action: 'firmware.check', image: { ...image, ...edit }, mayOverwritePermanent: false });
  const flash = { ...check(), action: 'firmware.flash' };

  it('flashes firmware and commits it', async () => {
    const { blade, apply, read, eventually } = await openBlade();
    blade.vios.lsfwareForm = 'three-level';
    await apply(check(), { action: 'vios.backup' }, flash);
    await eventually('firmware').toEqual({ booted: level, temporary: level, permanent: old });
    await apply({ action: 'firmware.commit', level });
    expect((await read('firmware')).permanent).toBe(level);
  });

  it('rejects firmware from the permanent side', async () => {
    const { blade, apply, read } = await openBlade();
    blade.vios.lsfwareForm = 'three-level';
    Object.assign(blade.firmware, { temporary: level, bootedSide: 'permanent' });
    expect(await read('firmware')).toEqual({ booted: old, temporary: level, permanent: old });
    await apply({ action: 'firmware.reject', level: old });
    expect((await read('firmware')).temporary).toBe(old);
  });

  it('uploads an image, and refuses one that is absent, misnamed or not the declared one', async () => {
    const { apply } = await openBlade();
    const path = '/home/padmin/my 01MB240_470_014.img';
    const sha256 = createHash('sha256').update(readFileSync(__filename)).digest('hex');
    await expect(apply(check({ path }))).rejects.toMatchObject({ kind: 'rejected' });
    await apply({ action: 'firmware.upload', file: __filename, path }, check({ path, sha256 }));
    await expect(apply(check({ sha256 }))).rejects.toThrow(/has the SHA-256 checksum/);
    await expect(apply(check({ level: old }))).rejects.toThrow(/is not named for level/);
  });

  it('updates and restarts the VIOS', async () => {
    const { blade, apply, eventually } = await openBlade();
    const [path, boots] = ['/home/padmin/update', blade.boots];
    await blade.run('mkdir /home/padmin/empty');
    for (const wrong of ['/home/padmin/empty', '/home/padmin/absent', '/home/padmin/install.iso']) {
      await expect(apply({ action: 'vios.check', path: wrong })).rejects.toMatchObject({ kind: 'rejected' });
    }
    await apply(
      { action: 'vios.check', path, level: '1.5.2.6' },
      { action: 'vios.update', path, level: '1.5.2.6' },
      { action: 'vios.restart' },
    );
    await eventually('viosLevel').toBe('1.5.2.6-FP-11.1');
    expect(blade.boots).toBe(boots + 1);
  });
});
