import { describe, expect, it } from 'vitest';
import { codes, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';

const LAN = '/vdevice/l-lan@30000004';
const pathsOf = (lun, routes, suffix = '') =>
  routes.map((route) => `/vdevice/v-scsi@30000${route}02/disk@${lun}00000000000000${suffix}`);

const spec = (boot_order, more = {}) => ({
  storage_pools: DATA,
  virtual_disks: { root: disk(1, 'web'), spare: disk(1, 'web'), ...more },
  partitions: { web: running(512, { networks: [{ vlan: 2 }], guest: boot_order && { boot_order } }) },
});

/** A running guest whose disks are `root` at LUN 81 and `spare` at 82. */
async function guestWith(fields, stored) {
  const rig = await useRig({ guests: ['web'] });
  await rig.converge(spec());
  const state = Object.assign(rig.blade.guest('web'), fields);
  const store = (paths) => Object.assign(state.nvram, { 'boot-device': paths.join(' ') });
  store(stored);
  return { rig, state, store, list: () => state.nvram['boot-device'].split(' ') };
}

describe.each([
  ['linux', ''],
  ['aix', ':2'],
])('a boot list on %s', (system, suffix) => {
  const root = (...routes) => pathsOf(81, routes, suffix);

  it('keeps every path of a disk, in its order, and a path that goes missing is drift', async () => {
    const { rig, list, store } = await guestWith({ system, pathsPerDisk: 2 }, root(1, 0));
    expect(ids(await rig.plan(spec(['root'])))).toEqual([]);
    const plan = await rig.converge(spec(['root', 'network']));
    expect(list()).toEqual([...root(1, 0), LAN]);
    expect(plan.warnings).toEqual([]);
    const shown = pathsOf(81, [1, 0]);
    expect(plan.steps[0].changes[1]).toMatchObject({ before: shown, after: [...shown, LAN] });

    store([...root(1), LAN]);
    const { findings } = await rig.converge(spec(['root', 'network']));
    expect(findings).toMatchObject([{ kind: 'changed', observed: [...pathsOf(81, [1]), 'network'] }]);
    expect(list()).toEqual([...root(1, 0), LAN]);
  });

  it("shares firmware's limit among its entries, and the plan names each path that goes", async () => {
    const { rig, list } = await guestWith({ system, pathsPerDisk: 6 }, root(0, 1, 2, 3, 4));
    expect(ids(await rig.plan(spec(['root'])))).toEqual([]);
    const { warnings } = await rig.converge(spec(['root', 'network']));
    expect(list()).toEqual([...root(0, 1, 2, 3), LAN]);
    expect(warnings).toMatchObject([{ code: 'boot-list', message: expect.stringContaining(pathsOf(81, [4])[0]) }]);
    await rig.converge(spec(['spare', 'root', 'network']));
    expect(list()).toEqual([...pathsOf(82, [0, 1], suffix), ...root(0, 1), LAN]);
  });
});

describe('a boot list', () => {
  it('is planned by its names alone where each disk has one path', async () => {
    const { rig } = await guestWith({}, pathsOf(81, [0]));
    const { steps } = await rig.converge(spec(['root', 'network']));
    expect(steps.map(({ changes }) => changes)).toEqual([
      [{ path: ['partitions', 'web', 'guest', 'boot_order'], before: ['root'], after: ['root', 'network'] }],
    ]);
  });

  it('loses no more paths than the plan said to a disk that the plan makes', async () => {
    const { rig, list } = await guestWith({ pathsPerDisk: 4 }, pathsOf(81, [0, 1, 2, 3]));
    const { warnings } = await rig.converge(spec(['fresh', 'root'], { fresh: disk(1, 'web') }));
    expect(list()).toEqual([...pathsOf(83, [0, 1, 2]), ...pathsOf(81, [0, 1])]);
    expect(warnings[0].message).toContain(pathsOf(81, [2, 3]).join(' and '));
  });

  it('makes a saved plan stale when it has gained a path since', async () => {
    const { rig, store } = await guestWith({ pathsPerDisk: 5 }, pathsOf(81, [0, 1, 2]));
    const approval = await rig.plan(spec(['root', 'network']));
    store(pathsOf(81, [0, 1, 2, 4]));
    expect(codes(await rig.refused(spec(['root', 'network']), { approval }))).toEqual(['stale-plan']);
  });
});

describe('a boot list on AIX', () => {
  it('keeps both systems of a disk that holds two', async () => {
    const both = [...pathsOf(81, [0], ':4'), ...pathsOf(81, [0], ':2')];
    const { rig, list } = await guestWith({ system: 'aix' }, both);
    expect(ids(await rig.plan(spec(['root'])))).toEqual([]);
    await rig.converge(spec(['network', 'root']));
    expect(list()).toEqual([LAN, ...both]);
  });

  it('is refused in the plan where AIX would cut it short, or has no name for a path', async () => {
    const old = { system: 'aix', aixLevel: '5300-12-09-1341', pathsPerDisk: 2 };
    const { rig, state, list } = await guestWith(old, pathsOf(81, [0], ':2'));
    await rig.converge(spec(['root', 'network']));
    expect(list()).toEqual([...pathsOf(81, [0, 1], ':2'), LAN]);
    state.pathsPerDisk = 5;
    expect(await rig.refused(spec(['network', 'root']))).toMatchObject([
      { code: 'boot-list', message: expect.stringMatching(/6 paths, and firmware keeps 5/) },
    ]);
    const fresh = spec(['root', 'fresh'], { fresh: disk(1, 'web') });
    expect(codes(await rig.refused(fresh))).toEqual(['boot-list']);
    expect(codes(await rig.refused(spec(pathsOf(89, [0]))))).toEqual(['boot-list']);
  });
});
