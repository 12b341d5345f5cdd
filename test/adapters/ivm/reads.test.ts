import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { MACHINE_TOPICS } from '../../../src/model/machine';
import { openBlade } from './lab';

const roundTrips = (commands) => new Set(commands.map(({ connection, exec }) => `${connection}/${exec}`)).size;

describe('reading a blade', () => {
  it.each([
    ['js21', '8844-51X', 'MB240_470_013', '1.5.2.1-FP-11.1', false],
    ['ps700', '8406-70Y', 'AA730_159', '2.2.5.00', true],
  ])('gives every topic of a new %s, past a banner', async (model, type, booted, viosLevel, isLater) => {
    const { lab, blade, ivm } = await openBlade({ model });
    blade.vios.banner = 'Authorised use only.\nYour password will expire soon.\n';
    expect(await ivm.read(MACHINE_TOPICS)).toMatchObject({
      identity: { model: type, maxPartitions: 40, sharesMemory: isLater },
      capacity: { memoryMb: 8192, freeMemoryMb: 6656, regionMb: 32, units: 4, freeUnits: 3.6 },
      partitions: [{ id: 1, environment: 'vios', state: 'running' }],
      profiles: [{ id: 1 }],
      allocations: [{ id: 1, processors: { units: { desired: 0.4 } } }],
      ethernet: [1, 2, 3, 4].map((vlan) => ({ partitionId: 1, vlan, trunk: true })),
      scsiHosts: [],
      physicalVolumes: [
        { name: 'hdisk0', pool: 'rootvg' },
        { name: 'hdisk1', sizeMb: 70006 },
      ],
      pools: [
        { name: 'rootvg', volumes: expect.toSatisfy((all) => all.length > 0 && all.every(({ system }) => system)) },
      ],
      network: { physicalAdapters: ['ent0', 'ent1'], bridges: [], aggregations: [], addressed: ['ent0'] },
      migratesAddress: isLater,
      firmware: { booted },
      viosLevel,
      memoryPool: null,
      mediaLibrary: null,
    });
    expect(roundTrips(lab.commands)).toBe(2);
    expect(new Set(lab.commands.map(({ command }) => command)).size).toBe(lab.commands.length);
    expect(lab.commands.filter(({ changes }) => changes)).toEqual([]);
    expect(lab.rejected).toEqual([]);
  });

  it.each([2, 30])('takes two round trips and 19 commands for %i partitions', async (partitions) => {
    const { lab, blade, ivm } = await openBlade({ partitions });
    await blade.run('ioscli mkvdev -sea ent1 -vadapter ent3 -default ent3 -defaultid 2');
    const machine = await ivm.read(MACHINE_TOPICS.slice(0, MACHINE_TOPICS.indexOf('network') + 1));
    expect([machine.scsiHosts.length, machine.pools.length, machine.network.bridges.length]).toEqual([
      partitions,
      2,
      1,
    ]);
    expect([roundTrips(lab.commands), lab.commands.length]).toEqual([2, 19]);
  });

  it("counts paging volumes as the VIOS's own, with one more command where a partition shares memory", async () => {
    const { lab, blade, ivm } = await openBlade({ model: 'ps700', partitions: 1 });
    await blade.run('ioscli mkvdev -sea ent1 -vadapter ent3 -default ent3 -defaultid 2; ioscli mklv -lv kept data 1G');
    await blade.run('chhwres -r mempool -o a -a pool_mem=1024,max_pool_mem=2048,paging_storage_pool=data');
    await blade.run('chsysstate -r lpar -o shutdown --immed -n lpar1');
    await expect.poll(() => blade.partition('lpar1').state).toBe('Not Activated');
    await blade.run('chsyscfg -r prof -i name=lpar1,mem_mode=shared');
    const { pools } = await ivm.read(MACHINE_TOPICS.slice(0, MACHINE_TOPICS.indexOf('network') + 1));
    expect(pools[1].volumes).toMatchObject([
      { name: 'lpar1_root', system: false },
      { name: 'kept', system: false },
      { system: true },
    ]);
    expect([roundTrips(lab.commands), lab.commands.length]).toEqual([2, 20]);
  });

  it('makes no second round trip when there are no details to read', async () => {
    const { lab, ivm } = await openBlade();
    await ivm.read(['partitions', 'network', 'memoryPool']);
    expect(roundTrips(lab.commands)).toBe(1);
  });

  it('gives the limits of volumes', async () => {
    const { ivm } = await openBlade({ partitions: 2 });
    expect(await ivm.readVolumeLimits(['lpar1_root', 'lpar2_root'])).toEqual({ lpar1_root: 512, lpar2_root: 512 });
    await expect(ivm.readVolumeLimits(['absent'])).rejects.toMatchObject({ kind: 'rejected' });
  });

  it.each([
    [{ licenseAccepted: false }, /licence is not accepted/],
    [{ passwordExpired: true }, /password has expired. Log in/],
    [{ hmcManaged: true }, /managed by an HMC, so/],
  ])('says plainly what is in the way: %j', async (state, words) => {
    const { blade, ivm } = await openBlade();
    Object.assign(blade.vios, state);
    const expected = { kind: 'access', message: expect.stringMatching(words) };
    await expect(ivm.read(MACHINE_TOPICS)).rejects.toMatchObject(expected);
    await expect(ivm.execute({ action: 'vios.backup' }, {}, () => {})).rejects.toMatchObject(expected);
  });

  it('never takes a failed listing for an empty one', async () => {
    const { lab, read } = await openBlade({ partitions: 1 });
    lab.inject({ kind: 'fail', command: 'lsmap' });
    await expect(read('scsiHosts')).rejects.toMatchObject({ kind: 'rejected' });
  });
});

describe('a console', () => {
  it('carries keys to the partition, and is taken over only by force', async () => {
    const { blade, ivm } = await openBlade({ partitions: 1 });
    const { id, console: far } = blade.partition('lpar1');
    const first = (await ivm.openConsole(id, true)).resume();
    first.write('root\r');
    await expect.poll(() => far.typed).toContain('root');

    const refused = await ivm.openConsole(id, false);
    expect((await refused.toArray()).join('')).toContain('already connected');

    const ended = once(first, 'close');
    const second = (await ivm.openConsole(id, true)).resume();
    await ended;
    second.write('again\r');
    await expect.poll(() => far.typed).toContain('again');
  });
});
