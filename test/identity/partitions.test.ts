import { describe, expect, it } from 'vitest';
import { codes, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';
import { create, harmsOf, lunsOf, map, remove, rename, replacePartition, useSharedRig, words } from './by-hand';

const web = { partitions: { web: running(256) } };
const db = { partitions: { db: { memory_mb: 256 } } };

describe('a partition that has the name of ours and another id', () => {
  it.each([
    ['a destroy', {}],
    ['an update', db],
    ['a destroy that allows its replacement', { allow: ['replaced:web'] }],
  ])('is left alone by %s, with a warning', async (_, declared) => {
    const rig = await useRig();
    await rig.converge(web);
    await replacePartition(rig.blade, 'web');
    const plan = await rig.converge(declared);
    expect(codes(plan.warnings)).toEqual(['object-kept']);
    expect(words(plan.warnings)).toMatch(/web was recorded with id 2.*id 9.*left alone/);
    expect(harmsOf(rig.blade)).toEqual([]);
  });

  it('is a problem while declared, which only its own name in allow ends', async () => {
    const rig = await useRig();
    await rig.converge(web);
    await replacePartition(rig.blade, 'web');
    const resized = { partitions: { web: running(128) } };
    const problems = await rig.refused({ ...resized, allow: ['restart', 'replaced:db'] });
    expect(codes(problems)).toEqual(['object-replaced']);
    expect(words(problems)).toContain('"replaced:web"');

    const plan = await rig.converge({ ...web, allow: ['replaced:web'] });
    expect([ids(plan), plan.notes.join()]).toEqual([[], expect.stringContaining('is adopted')]);
    expect(rig.identities).toEqual({ 'partition:web': { id: 9 } });
    await rig.converge({});
    expect(harmsOf(rig.blade)).toEqual(['stop web', 'partition-removed web']);
  });

  it('keeps a disk of ours that it was given, whatever its on_remove', async () => {
    const rig = await useRig();
    await rig.converge({
      ...web,
      storage_pools: DATA,
      virtual_disks: { root: disk(1, 'web', { on_remove: 'delete' }) },
    });
    await replacePartition(rig.blade, 'web');
    await map(rig.blade, 'root', 'web');
    expect(ids(await rig.converge({}))).toEqual([]);
    expect(lunsOf(rig.blade, 'web')).toEqual(['81 root']);
  });

  it('makes an approval stale, with no state too', async () => {
    const rig = await useRig();
    await create(rig.blade, 'web', 2);
    const target = { ...rig.system({}), prune: ['web'] };
    const approval = await rig.plan(target);
    await replacePartition(rig.blade, 'web');
    expect(codes(await rig.refused(target, { approval }))).toEqual(['stale-plan']);
  });

  it.each([
    ['stop', {}],
    ['remove', {}],
    ['stop', { partitions: { web: running(128) }, allow: ['restart'] }],
  ])('is not touched when it appears just before the %s of %j, nor by the next apply', async (action, declared) => {
    const rig = await useSharedRig();
    await rig.converge(web);
    rig.before(new RegExp(`partition.${action}`), () => replacePartition(rig.blade, 'web'));
    const { status, failed } = await rig.apply(declared);
    expect([status, failed[0].error]).toEqual(['failed', expect.stringContaining('is not what the plan saw')]);
    await rig.converge({});
    expect(rig.blade.partition('web')).toMatchObject({ id: 9, state: 'Running', stops: 0 });
  });
});

describe('a partition of ours that has another name', () => {
  async function useRenamed() {
    const rig = await useRig();
    await rig.converge(web);
    await rename(rig.blade, 'web', 'web_old');
    return rig;
  }
  const names = ({ blade }) => blade.partitions.slice(1).map(({ name }) => name);

  it('is a problem that gives that name and the ways on', async () => {
    const problems = await (await useRenamed()).refused(web);
    expect(codes(problems)).toEqual(['object-renamed']);
    expect(words(problems)).toMatch(/renamed_from: web_old.*declare it as web_old.*"replaced:web"/);
  });

  it.each([
    ['gets its name back', { partitions: { web: running(256, { renamed_from: 'web_old' }) } }, ['web'], []],
    ['is declared as it is', { partitions: { web_old: running(256) } }, ['web_old'], []],
    ['is made again, and let go', { ...web, allow: ['replaced:web'] }, ['web_old', 'web'], ['web_old']],
    ['is left alone by a destroy', {}, ['web_old'], ['web_old']],
  ])('%s', async (_, declared, after, afterDestroy) => {
    const rig = await useRenamed();
    await rig.converge(declared);
    expect([names(rig), harmsOf(rig.blade)]).toEqual([after, []]);
    await rig.converge({});
    expect(names(rig)).toEqual(afterDestroy);
  });

  it('is not removed when it is renamed during the apply', async () => {
    const rig = await useSharedRig();
    await rig.converge(db);
    rig.before(/partition.remove/, () => rename(rig.blade, 'db', 'db_old'));
    expect((await rig.apply({})).status).toBe('failed');
    await rig.converge({});
    expect(names(rig)).toEqual(['db_old']);
  });

  it('is told from one that has changed names with it', async () => {
    const rig = await useRig();
    const both = { partitions: { ...web.partitions, ...db.partitions } };
    await rig.converge(both);
    for (const [from, to] of [
      ['web', 'x'],
      ['db', 'web'],
      ['x', 'db'],
    ])
      await rename(rig.blade, from, to);
    expect(codes(await rig.refused(both))).toEqual(['object-renamed', 'object-renamed']);
    expect(codes(await rig.refused(db))).toEqual(['object-renamed']);
  });
});

it('makes again, with no allowance, a partition that is simply gone', async () => {
  const rig = await useRig();
  await rig.converge(web);
  await remove(rig.blade, 'web');
  expect(ids(await rig.converge(web))).toEqual(['partition.create:web', 'partition.start:web']);
});

it('does not take for its own a partition that someone makes, under the same name, while it runs', async () => {
  const rig = await useRig({ model: 'ps700' });
  const declared = { partitions: { first: { memory_mb: 256 }, web: { memory_mb: 256 } } };
  rig.owned = {};
  const remove = rig.lab.intercept(({ command }) => {
    if (!command.startsWith('mksyscfg')) return undefined;
    remove();
    return rig.blade.run(command.replace('name=first', 'name=web'));
  });
  expect((await rig.apply(declared)).failed[0].error).toContain('has appeared since');
  await rig.converge({});
  expect(rig.blade.partitions.slice(1).map(({ name }) => name)).toEqual(['web']);
});

it('does not take for its own a partition that replaces one which it has just renamed', async () => {
  const rig = await useRig({ rejections: true });
  await rig.converge(db);
  const declared = { partitions: { web: { memory_mb: 512, renamed_from: 'db' } } };
  const remove = rig.lab.intercept(({ command }) => {
    if (!command.startsWith('chsyscfg -r prof')) return undefined;
    remove();
    return replacePartition(rig.blade, 'web');
  });
  expect((await rig.apply(declared)).status).toBe('failed');
  expect(codes(await rig.refused(declared))).toEqual(['object-replaced']);
  await rig.converge({});
  expect(rig.blade.partitions.slice(1).map(({ name }) => name)).toEqual(['web']);
});
