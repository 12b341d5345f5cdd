import { describe, expect, it } from 'vitest';
import { validateSystem } from '../../src/model/spec/validate';
import { codes, explain, ids } from '../support/rig';
import { DATA, disk, running, stopped } from '../support/use-rig';
import { ageDebts, before, devicesOf, hasRecord, localFile, sha256, uploads, withGolden } from './support';

const copies = (rig) => rig.changes().filter((command) => command.startsWith('dd '));

/** Leaves `web_root` half filled. */
async function cutShort() {
  const site = await withGolden({ timings: { copyMs: 50 } });
  site.rig.lab.inject({ kind: 'drop', when: 'during', command: /^dd / });
  expect((await site.rig.apply(site.spec)).status).toBe('failed');
  site.blade.timings.copyMs = 0;
  expect([devicesOf(site.blade, 'web'), site.blade.partition('web').starts]).toEqual([[], 0]);
  return site;
}

describe('a disk from an image', () => {
  it('is filled whole, then mapped, and only at its creation', async () => {
    const { rig, blade, spec } = await withGolden();
    spec.virtual_disks.web_swap = disk(1, 'web');
    const plan = await rig.converge(spec);
    expect(ids(plan).filter((id) => /web_root|start/.test(id))).toEqual([
      'disk.create:web_root',
      'disk.copy:web_root',
      'disk.map:web_root',
      'partition.start:web',
    ]);
    expect(blade.contents('web_root')).toBe(blade.contents('golden'));
    expect(devicesOf(blade, 'web')).toEqual(['web_root', 'web_swap']);
    expect(hasRecord(blade)).toBe(false);

    await blade.run('ioscli rmlv -f golden');
    spec.virtual_disks.web_root.image = { local_file: '/no/such.raw' };
    expect(ids(await rig.converge(spec))).toEqual([]);
  });

  it('comes from a file on the VIOS, from one upload of a local file, or from another clone', async () => {
    const { rig, blade } = await withGolden();
    const data = Buffer.alloc(70_001, 'raw');
    const image = { local_file: localFile(rig, 'a.raw', data), sha256: sha256(data) };
    blade.files.put("/home/padmin/it's $HOME.raw", 'other');
    await rig.converge({
      partitions: { web: running(256) },
      storage_pools: DATA,
      virtual_disks: {
        a: disk(1, undefined, { image: { volume: 'c' } }),
        b: disk(1, undefined, { image }),
        c: disk(1, 'web', { image }),
        d: disk(1, undefined, { image: { file: "/home/padmin/it's $HOME.raw", sha256: sha256('other') } }),
      },
    });
    expect([...'abcd'].map(blade.contents)).toEqual([data, data, data, 'other'].map((it) => `sha256:${sha256(it)}`));
    expect(rig.changes().filter((command) => command.startsWith('sftp put'))).toHaveLength(1);
    expect(uploads(blade)).toEqual([]);
  });

  it('refuses a source that is larger, running, missing, blank or the VIOS', async () => {
    const { rig, blade, spec } = await withGolden();
    await blade.run('ioscli mkbdsp -sp data 3G -bd big');
    const base = { ...spec, virtual_disks: { busy: disk(1, 'web') } };
    await rig.converge(base);
    for (const [image, words] of [
      [{ volume: 'big' }, /3 GB, which is larger than the 2 GB/],
      [{ volume: 'busy' }, /in use by web/],
      [{ volume: 'typo' }, /no logical volume "typo"/],
      [{ volume: 'fresh' }, /would be blank/],
      [{ volume: 'hd5' }, /VIOS's own/],
      [{ file: '/home/padmin/typo.raw' }, /no file \/home\/padmin\/typo.raw/],
      [{ local_file: rig.lab.dir }, /not a file/],
    ]) {
      const virtual_disks = { ...base.virtual_disks, fresh: disk(1), copy: disk(2, undefined, { image }) };
      expect(await rig.refused({ ...base, virtual_disks })).toMatchObject([{ code: 'image-source', message: words }]);
    }
  });

  it('names what is wrong with its declaration', () => {
    const wrong = (image, rest = { pool: 'data', size_gb: 1 }) =>
      codes(validateSystem({ ivm: { host: 'vios.example.net' }, virtual_disks: { a: { ...rest, image } } }));
    expect(wrong({})).toEqual(['missing-field']);
    expect(wrong({ volume: 'b', file: '/b' })).toEqual(['conflicting-fields']);
    expect(wrong({ volume: 'b', sha256: sha256('') })).toEqual(['conflicting-fields']);
    expect(wrong({ volume: 'b' }, { physical_volume: 'hdisk1' })).toEqual(['conflicting-fields']);
    expect(wrong({ volume: 'a' })).toEqual(['no-order']);
    expect(wrong({ local_file: 'b.qcow2' })).toEqual(['invalid-value']);
  });

  it('begins no step for a packed image under another name', async () => {
    const { rig, spec } = await withGolden();
    spec.virtual_disks.web_root.image = { local_file: localFile(rig, 'a.img', Buffer.from('QFI\xfb....', 'latin1')) };
    expect(explain(await rig.apply(spec))).toMatch(/No step was begun.*a\.img is a qcow2 file/);
  });

  it("is copied before its source's partition starts, and before its source is deleted", async () => {
    const { rig, blade, spec } = await withGolden();
    const old = disk(1, undefined, { on_remove: 'delete' });
    await rig.converge({
      ...spec,
      partitions: { maker: stopped(256) },
      virtual_disks: { golden: disk(1, 'maker'), old },
    });
    const tokens = ['golden', 'old'].map(blade.contents);
    spec.partitions.maker = running(256);
    Object.assign(spec.virtual_disks, { golden: disk(1, 'maker'), heir: disk(1, 'web', { image: { volume: 'old' } }) });
    await rig.converge(spec);
    expect(['web_root', 'heir', 'old'].map(blade.contents)).toEqual([...tokens, undefined]);
  });

  it('is not mapped when somebody starts its source during the copy', async () => {
    const { rig, blade, spec } = await withGolden();
    await rig.converge({
      ...spec,
      partitions: { maker: { memory_mb: 256 } },
      virtual_disks: { golden: disk(1, 'maker') },
    });
    spec.partitions.maker = { memory_mb: 256 };
    spec.virtual_disks.golden = disk(1, 'maker');
    before(rig, /^dd /, () => blade.run('chsysstate -r lpar -o on -n maker'));
    expect(explain(await rig.apply(spec))).toMatch(/golden has come into use by maker/);
    expect(devicesOf(blade, 'web')).toEqual([]);

    spec.partitions.maker.power = 'running';
    expect(codes((await rig.plan(spec)).problems)).toEqual(['image-source']);
    await blade.run('chsysstate -r lpar -o shutdown --immed -n maker');
    await expect.poll(() => blade.partition('maker').state).toBe('Not Activated');
    await rig.converge(spec);
    expect(blade.contents('web_root')).toBe(blade.contents('golden'));
  });

  it('is not made by an apply that cannot write the record', async () => {
    const { rig, blade, spec } = await withGolden();
    blade.files.readOnly = true;
    expect(codes(await rig.refused(spec))).toEqual(['unlocked']);

    blade.files.readOnly = false;
    before(rig, /^mksyscfg/, () => Object.assign(blade.files, { readOnly: true }));
    expect(explain(await rig.apply(spec))).toMatch(/No disk is filled from an image unless/);
    expect(blade.contents('web_root')).toBeUndefined();
  });

  it('never overwrites a volume that somebody makes a moment before it', async () => {
    const { rig, blade, spec } = await withGolden({ rejections: true });
    before(rig, /-bd web_root/, () => blade.run('ioscli mkbdsp -sp data 2G -bd web_root'));
    expect(explain(await rig.apply(spec))).toMatch(/^failed\n.*already used/s);
    await rig.converge(spec);
    expect(copies(rig)).toEqual([]);
  });

  it('is not mapped while the record still calls it unfinished', async () => {
    const { rig, blade, spec } = await withGolden();
    before(rig, /^dd /, () => Object.assign(blade.files, { readOnly: true }));
    expect([(await rig.apply(spec)).status, devicesOf(blade, 'web')]).toEqual(['failed', []]);
  });

  it('does not overwrite a volume that takes its name between its creation and its copy', async () => {
    const { rig, blade, spec } = await withGolden();
    spec.virtual_disks.z = disk(1, undefined, { image: { volume: 'golden' } });
    before(rig, /-bd z/, () =>
      blade.run('ioscli rmlv -f web_root; ioscli mkbdsp -sp data 1G -bd pad; ioscli mkbdsp -sp data 2G -bd web_root'),
    );
    expect(explain(await rig.apply(spec))).toMatch(/web_root is not what the plan saw/);
    expect(copies(rig)).toEqual([]);
  });
});

describe('a copy that was cut short', () => {
  it('is drift, and is made again into the same volume', async () => {
    const { rig, blade, spec } = await cutShort();
    const plan = await rig.converge(spec);
    expect(ids(plan)).toEqual(['disk.copy:web_root', 'disk.map:web_root', 'partition.start:web']);
    expect(plan.owed).toMatchObject([{ path: ['virtual_disks', 'web_root'] }]);
    expect([blade.contents('web_root'), hasRecord(blade)]).toEqual([blade.contents('golden'), false]);
  });

  it('is neither mapped nor copied from, however old, and whatever is declared', async () => {
    const { rig, blade, spec } = await cutShort();
    const declaring = (virtual_disks) => ({ ...spec, virtual_disks });
    expect(codes(await rig.refused(declaring({ web_root: disk(2, 'web') })))).toEqual(['debt']);
    const heir = disk(2, 'web', { image: { volume: 'web_root' } });
    expect(codes(await rig.refused(declaring({ heir })))).toEqual(['debt']);
    ageDebts(blade);
    expect(await rig.refused(spec)).toMatchObject([
      { code: 'debt', remedy: expect.stringContaining('rmlv -f web_root') },
    ]);

    await blade.run('ioscli rmlv -f web_root');
    await rig.converge(spec);
    expect(blade.contents('web_root')).toBe(blade.contents('golden'));
  });

  it.each([
    ['mapped', 'ioscli mkvdev -vdev web_root -vadapter vhost0', /mapped to web/],
    ['made larger', 'ioscli rmlv -f web_root; ioscli mkbdsp -sp data 3G -bd web_root', /another size/],
  ])('is not overwritten once it has been %s', async (_, command, message) => {
    const { rig, blade, spec } = await cutShort();
    await blade.run(command);
    expect(await rig.refused(spec, { identities: {} })).toMatchObject([{ code: 'debt', message }]);
  });

  it("gives no right to another's volume of that name", async () => {
    const { rig, blade, spec } = await cutShort();
    await blade.run(
      'ioscli rmlv -f web_root; ioscli mkbdsp -sp data 1G -bd pad; ioscli mkbdsp -sp data 2G -bd web_root',
    );
    const theirs = blade.contents('web_root');
    await rig.converge(spec, { owned: undefined, identities: undefined });
    expect([blade.contents('web_root'), copies(rig).length]).toEqual([theirs, 1]);
  });
});
