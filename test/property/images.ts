import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';

// How partitions get their systems: clones, uploads, first-boot discs and network installs.

const RAW = '/home/padmin/system.raw';
const [THERE, HERE] = ['a system on the VIOS', 'a system from here'];
const tokenOf = (text) => `sha256:${createHash('sha256').update(text).digest('hex')}`;
const sometimes = (arbitrary) => fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, arbitrary);
const four = (arbitrary) => fc.array(sometimes(arbitrary), { minLength: 4, maxLength: 4 });

const draw = fc.record({
  /** Of d1 to d4. */
  sources: four(fc.constantFrom('golden', 'golden', 'file', 'local_file', 'd1')),
  /** Of a to d. */
  firstBoots: four(fc.constantFrom({}, { format: 'config_drive' })),
  installs: four(fc.constant({ server: '192.0.2.10', client: '192.0.2.21' })),
  uploadsIso: fc.boolean(),
});

/** One for each case of a journey. Every other journey has none, so that machines with no media library stay common. */
export const imageDrawsOf = (seed, numRuns) => (seed % 2 ? fc.sample(draw, { seed, numRuns, unbiased: true }) : []);

export async function equipImages({ blade, lab }) {
  await blade.run('ioscli mkbdsp -sp rootvg 1G -bd golden');
  blade.files.put(RAW, THERE);
  writeFileSync(join(lab.dir, 'system.raw'), HERE);
}

export function withImages(declared, drawn, { lab }) {
  if (!drawn) return declared;
  const { sources, firstBoots, installs, uploadsIso } = drawn;
  const { virtual_disks: disks, partitions } = declared;
  const files = { file: RAW, local_file: join(lab.dir, 'system.raw') };
  for (const [index, source] of sources.entries()) {
    const disk = disks[`d${index + 1}`];
    if (!disk || !source || (source === 'd1' && (index === 0 || !disks.d1))) continue;
    disk.image = source in files ? { [source]: files[source] } : { volume: source };
  }
  for (const [index, name] of [...'abcd'].entries()) {
    const spec = partitions[name];
    if (spec && firstBoots[index]) {
      spec.first_boot = firstBoots[index];
      declared.media_library ??= { pool: 'rootvg', size_gb: 2, images: {} };
    }
    if (spec?.networks?.length && spec.power !== 'stopped' && installs[index]) spec.network_install = installs[index];
  }
  const { images = {} } = declared.media_library ?? {};
  if (images.installer && uploadsIso) images.installer = { local_file: files.local_file, on_remove: 'delete' };
  return declared;
}

/** After any apply, failed or not. Gives the volumes that it made for an image and did not fill. */
export function checkUnfinished(blade, steps, done) {
  const copies = steps.filter(({ action }) => action === 'disk.copy').map(({ target }) => target);
  const unfilled = copies.filter((name) => !done.some((step) => step.action === 'disk.copy' && step.target === name));
  for (const { name } of blade.volumes.filter(({ incomplete }) => incomplete))
    assert.ok(
      !done.some(({ action, target }) => action === 'disk.map' && target === name),
      `${name} is mapped half filled`,
    );
  for (const { name, networkBoots = [] } of blade.partitions)
    assert.ok(networkBoots.length <= 1, `${name} was installed twice`);
  return unfilled;
}

/** Once the machine is as declared. `before` is from `snapshot`. Gives what there was to judge. */
export function checkImages(blade, before, { virtual_disks, partitions }) {
  const judged = [];
  for (const [name, { image }] of Object.entries(virtual_disks)) {
    if (!image || before.volumes.has(name)) continue;
    const source = image.volume ? blade.contents(image.volume) : tokenOf(image.file ? THERE : HERE);
    assert.equal(blade.contents(name), source, `${name} is no copy of its image`);
    judged.push(`filled from ${Object.keys(image)}`);
  }
  const loaded = blade.vhosts.flatMap(({ partitionId, targets }) =>
    targets.filter(({ backing }) => backing?.startsWith('lpf_boot')).map(({ backing }) => ({ partitionId, backing })),
  );
  for (const [name, { first_boot, network_install }] of Object.entries(partitions)) {
    const partition = blade.partition(name);
    const isNew = !before.partitions.some(({ object }) => object === partition);
    const own = loaded.filter(({ partitionId }) => partitionId === partition.id);
    assert.equal(own.length, first_boot ? 1 : 0, `the first-boot discs of ${name}`);
    if (first_boot && isNew) {
      assert.match(blade.imageBytes(own[0].backing).toString(), new RegExp(`hostname"?: ?"?${name}\\b`));
      judged.push('first boot');
    }
    if (!network_install || !isNew) continue;
    assert.deepEqual([partition.networkBoots?.length, partition.bootMode], [1, 'norm'], `the install of ${name}`);
    judged.push('installed');
  }
  assert.doesNotMatch(blade.files.list('/home/padmin').join(), /upload/);
  return judged;
}
