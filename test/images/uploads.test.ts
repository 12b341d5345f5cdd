import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { codes, explain, ids } from '../support/rig';
import { useRig } from '../support/use-rig';
import { before, discs, hasRecord, LIBRARY, localFile, sha256, uploads } from './support';

const DATA = Buffer.alloc(300_000, 'iso');
const library = (images) => ({ media_library: { ...LIBRARY, images } });

function sparse(rig, name, mb) {
  const file = localFile(rig, name, 'x');
  truncateSync(file, mb * 2 ** 20);
  return file;
}

describe('a local ISO', () => {
  it('arrives whole, with progress, and leaves nothing in the home folder', async () => {
    const said = [];
    const rig = await useRig({ onEvent: ({ type, message }) => type === 'step-progress' && said.push(message) });
    const plan = await rig.converge(library({ aix: { local_file: localFile(rig, 'aix.iso', DATA) } }));
    expect(plan.capacity).toContainEqual({
      resource: 'media library',
      unit: 'MB',
      total: 1015,
      freeBefore: 1015,
      freeAfter: 1014,
    });
    expect(rig.blade.imageBytes('aix').equals(DATA)).toBe(true);
    expect(said.at(-1)).toMatch(/uploading aix.iso: 100%/);
    expect([uploads(rig.blade), hasRecord(rig.blade)]).toEqual([[], false]);
    expect(ids(await rig.converge(library({ aix: { local_file: '/gone/since.iso' } })))).toEqual([]);
  });

  it("counts against the library's space, with files on the VIOS and what the plan deletes", async () => {
    const rig = await useRig();
    await rig.converge(library({}));
    await rig.blade.run('ioscli mkvopt -name old -size 1000M');
    rig.blade.files.put('/home/padmin/there.iso', Buffer.alloc(6 * 2 ** 20));
    const spec = library({
      here: { local_file: sparse(rig, 'here.iso', 10) },
      there: { file: '/home/padmin/there.iso' },
    });
    const [{ code, message }] = await rig.refused(spec);
    expect([code, message]).toEqual(['over-capacity', expect.stringMatching(/takes 16 MB .*but 15 MB of 1015 MB/)]);
    expect((await rig.plan(spec, { prune: ['old'], allow: ['data-loss:old'] })).problems).toEqual([]);
  });

  it('has one fingerprint wherever the file lies, and another when its size changes', async () => {
    const rig = await useRig();
    const of = async (...file) =>
      (await rig.plan(library({ aix: { local_file: localFile(rig, ...file) } }))).fingerprint;
    expect(await of('a.iso', DATA)).toBe(await of('b.iso', DATA));
    expect(await of('a.iso', 'other')).not.toBe(await of('b.iso', DATA));
  });

  it('is refused when it is missing, and not uploaded when its checksum is wrong', async () => {
    const rig = await useRig();
    expect(codes(await rig.refused(library({ aix: { local_file: '/no/such.iso' } })))).toEqual(['image-source']);
    const outcome = await rig.apply(
      library({ aix: { local_file: localFile(rig, 'a.iso', DATA), sha256: sha256('') } }),
    );
    expect(explain(outcome)).toContain(`has the SHA-256 checksum ${sha256(DATA)}`);
    expect(rig.changes().filter((command) => /sftp|mkvopt/.test(command))).toEqual([]);
  });

  it.each([
    ['SHA-256', false, /has the SHA-256 checksum/],
    ['cksum, where OpenSSL has no SHA-256', true, /another checksum \(cksum\)/],
  ])('that is damaged on the way is found out by %s', async (_, isOld, words) => {
    const rig = await useRig();
    const { blade, lab } = rig;
    const spec = library({ aix: { local_file: localFile(rig, 'a.iso', DATA) } });
    const age = () => isOld && lab.inject({ kind: 'fail', command: /^openssl/, message: "unknown option '-sha256'" });
    age();
    before(rig, /^ls -lL .*upload/, () =>
      blade.files.put(`/home/padmin/${uploads(blade)[0]}`, Buffer.alloc(DATA.length)),
    );
    expect(explain(await rig.apply(spec))).toMatch(words);
    expect([discs(blade), uploads(blade)]).toEqual([[], []]);
    age();
    await rig.converge(spec);
  });

  it('is not taken to be deleted until it is seen to be', async () => {
    const rig = await useRig();
    rig.lab.inject({ kind: 'ignore', command: /^rm -f .*upload/ });
    const outcome = await rig.apply(library({ aix: { local_file: localFile(rig, 'a.iso', DATA) } }));
    expect([explain(outcome), uploads(rig.blade)]).toEqual([expect.stringContaining('is still there'), []]);
  });

  it('is deleted again when the home folder fills', async () => {
    const rig = await useRig({ rejections: true });
    rig.blade.files.freeBytes = 100_000;
    const outcome = await rig.apply(library({ aix: { local_file: localFile(rig, 'a.iso', DATA) } }));
    expect([outcome.status, uploads(rig.blade), discs(rig.blade)]).toEqual(['failed', [], []]);
  });
});
