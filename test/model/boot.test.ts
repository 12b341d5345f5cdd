import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nameBootList, previewBootList, resolveBootList, sameBootList } from '../../src/model/boot';

const boot = { multipath: [['/a/disk@1', '/b/disk@1']] };

it("folds a multipath disk's paths into one entry", () => {
  expect(sameBootList(['/a/disk@1', '/lan'], ['/b/disk@1:2', '/a/disk@1:2', '/lan'], boot)).toBe(true);
  expect(sameBootList(['/a/disk@1', '/lan'], ['/lan', '/b/disk@1'], boot)).toBe(false);
});

it('compares arguments only where they are declared', () => {
  expect(sameBootList(['/lan'], ['/lan:speed=auto'], boot)).toBe(true);
  expect(sameBootList(['/lan:192.0.2.1'], ['/lan:192.0.2.9'], boot)).toBe(false);
  expect(sameBootList(['/disk@1'], ['/disk@10'], boot)).toBe(false);
});

const pathsOf = (lun, count) => Array.from({ length: count }, (_, adapter) => `/scsi@${adapter}/disk@${lun}`);

/** A guest whose disks `d0`, `d1`... have these numbers of paths. */
function guestWith(counts, normal) {
  const mappings = counts.map((_, lun) => ({ kind: 'disk', backing: `d${lun}`, lun: String(lun) }));
  return {
    partitionId: 2,
    machine: { profiles: [{ id: 2, scsiSlot: 2 }], vioses: { vios: { scsiHosts: [{ partitionId: 2, mappings }] } } },
    boot: {
      lists: { normal, service: [] },
      maxEntries: 5,
      adapters: [
        { kind: 'scsi', path: '/scsi@0', slot: 2 },
        { kind: 'ethernet', path: '/lan', slot: 4 },
      ],
      multipath: counts.map((count, lun) => pathsOf(lun, count)).filter((paths) => paths.length > 1),
    },
  };
}

const workFor = (entries) => ({ action: 'guest.boot-list', list: 'normal', entries });

it.each([
  [
    'keeps the arguments that an installer gave',
    ['d1', 'network'],
    ['/scsi@0/disk@1:2,boot'],
    ['/scsi@0/disk@1:2,boot', '/lan'],
  ],
  [
    'gives a new path the arguments of the others',
    ['d0'],
    ['/scsi@1/disk@0:2'],
    ['/scsi@1/disk@0:2', '/scsi@0/disk@0:2'],
  ],
  [
    'keeps the stored paths beside a declared one',
    ['network', '/scsi@1/disk@0'],
    pathsOf(0, 2),
    ['/lan', ...pathsOf(0, 2)],
  ],
  ['adds no path beside a declared one', ['/scsi@1/disk@0', 'network'], [], ['/scsi@1/disk@0', '/lan']],
  ['lets declared arguments replace the stored ones', ['/scsi@0/disk@1:3'], ['/scsi@0/disk@1:2'], ['/scsi@0/disk@1:3']],
])('%s', (_rule, entries, stored, written) => {
  expect(resolveBootList(workFor(entries), guestWith([2, 1], stored))).toEqual({ value: written });
});

it('writes a list that fits, has every entry, loses a path only when it is full, and then stays', () => {
  const counts = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 3, maxLength: 3 });
  const cases = counts.chain((some) => {
    const paths = [...some.flatMap((count, lun) => pathsOf(lun, count)), '/lan'];
    const entries = fc.uniqueArray(fc.constantFrom('d0', 'd1', 'd2', 'network', ...paths), {
      minLength: 1,
      maxLength: 5,
    });
    return fc.tuple(fc.constant(some), entries, fc.uniqueArray(fc.constantFrom(...paths), { maxLength: 5 }));
  });
  const deviceOf = (entry) => (entry === 'network' ? 'n' : entry.at(-1));
  const order = (entries) => [...new Set(entries.map(deviceOf))];
  fc.assert(
    fc.property(cases, ([some, entries, stored]) => {
      const [work, context] = [workFor(entries), guestWith(some, stored)];
      const written = resolveBootList(work, context).value;
      expect(written.length).toBeLessThanOrEqual(5);
      expect(order(written)).toEqual(order(entries));
      expect(written).toEqual(expect.arrayContaining(entries.filter((entry) => entry.startsWith('/'))));
      const lost = stored.filter((path) => !written.includes(path) && order(entries).includes(deviceOf(path)));
      expect(previewBootList(work, context).value.lost).toEqual(lost);
      if (lost.length > 0) expect(written).toHaveLength(5);
      expect(resolveBootList(work, guestWith(some, written)).value).toEqual(written);

      // What an import makes of any list plans no change.
      const imported = nameBootList(workFor(['d0', 'd1', 'd2']), context);
      expect(resolveBootList(workFor(imported), context).value).toEqual(stored);
    }),
    { seed: 14, numRuns: 300 },
  );
});
