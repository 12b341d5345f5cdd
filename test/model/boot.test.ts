import { expect, it } from 'vitest';
import { sameBootList } from '../../src/model/boot';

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
