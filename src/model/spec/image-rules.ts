import { isFirstBootName } from '../first-boot';
import { entries, entry, type Path } from '../path';
import type { DiskImageSpec } from './images';
import { type Breach, breach } from './rules';
import type { SystemSpec } from './system';

const SOURCES = ['volume', 'file', 'local_file'] as const;
const NOT_RAW = /\.(gz|xz|bz2|zst|zip|qcow2?|ova|vmdk|vhdx?)$/i;

function* oneSource(path: Path, spec: DiskImageSpec): Generator<Breach> {
  const [first, second] = SOURCES.filter((field) => spec[field] !== undefined);
  if (second) {
    yield breach('conflicting-fields', [...path, second], 'An image has one source.', `Remove ${first} or ${second}.`);
  } else if (spec.sha256 !== undefined && (first ?? 'volume') === 'volume') {
    const files = SOURCES.map((field) => [...path, field]);
    yield breach('conflicting-fields', [...path, 'sha256'], 'Only a file has a checksum.', 'Remove sha256.', ...files);
  }
}

function comesFromItself({ virtual_disks }: SystemSpec, name: string): boolean {
  const sources = new Set([entry(virtual_disks, name)?.image?.volume]);
  for (const source of sources) sources.add(entry(virtual_disks, source)?.image?.volume);
  return sources.has(name);
}

function* diskImageRules(system: SystemSpec): Generator<Breach> {
  for (const [name, { image, pool }] of entries(system.virtual_disks)) {
    if (!image) continue;
    const path = ['virtual_disks', name, 'image'];
    yield* oneSource(path, image);
    if (SOURCES.every((field) => image[field] === undefined)) {
      const fields = SOURCES.map((field) => [...path, field]);
      yield breach('missing-field', path, 'The image has no source.', 'Give volume, file or local_file.', ...fields);
    }
    if (pool === undefined) {
      const message = 'Only a new logical volume is filled from an image; a whole disk may hold data.';
      const remedy = 'Remove image, or give pool and size_gb.';
      yield breach('conflicting-fields', path, message, remedy, ['virtual_disks', name, 'pool']);
    }
    for (const field of ['file', 'local_file'] as const) {
      const [ending] = NOT_RAW.exec(image[field] ?? '') ?? [];
      if (!ending) continue;
      const message = `A file that ends in ${ending} is no raw disk image.`;
      yield breach('invalid-value', [...path, field], message, 'Unpack it, or run "qemu-img convert -O raw".');
    }
    if (comesFromItself(system, name)) {
      yield breach('no-order', [...path, 'volume'], `"${name}" would be a copy of itself.`, 'Name another volume.');
    }
  }
}

export function* imageRules(system: SystemSpec): Generator<Breach> {
  yield* diskImageRules(system);
  for (const [name, image] of entries(system.media_library?.images)) {
    const path = ['media_library', 'images', name];
    yield* oneSource(path, image);
    if (isFirstBootName(name)) {
      yield breach('invalid-name', path, `"${name}" is the name of a first-boot disc.`, 'Choose another name.');
    }
  }
  for (const [name, { optical }] of entries(system.partitions)) {
    if (!isFirstBootName(optical?.media)) continue;
    const message = `"${optical?.media}" is a first-boot disc, which stays in a drive of its own.`;
    yield breach('invalid-name', ['partitions', name, 'optical', 'media'], message, 'Name another image.');
  }
}
