import { entries, type Path, setValueAt, valueAt } from './path';
import type { SystemSpec } from './spec/system';

// The files on our own side that a declaration or an operation names. Where they lie differs between the machine that
// reviews a plan and the one that applies it, so no fingerprint covers their paths.

/** A file whose size a plan needs. */
export interface FileRef {
  readonly path: string;
  /** It is here, and not on the VIOS. */
  readonly local: boolean;
}

export const fileKey = ({ path, local }: FileRef): string => `${local ? 'local' : 'vios'} ${path}`;

export function fileOf({ file, local_file }: { file?: string; local_file?: string } = {}): FileRef | undefined {
  const path = local_file ?? file;
  return path === undefined ? undefined : { path, local: local_file !== undefined };
}

function rewritten<T>(root: T, places: readonly Path[], rewrite: (path: string) => string | undefined): T {
  const named = places.filter((place) => typeof valueAt(root, place) === 'string');
  const copy = named.length > 0 ? structuredClone(root) : root;
  for (const place of named) setValueAt(copy, place, rewrite(String(valueAt(root, place))));
  return copy;
}

export function withLocalFiles(spec: SystemSpec, rewrite: (path: string) => string | undefined): SystemSpec {
  const places = [
    ['firmware', 'local_image'],
    ...entries(spec.media_library?.images).map(([name]) => ['media_library', 'images', name, 'local_file']),
    ...entries(spec.virtual_disks).map(([name]) => ['virtual_disks', name, 'image', 'local_file']),
    ...entries(spec.partitions).flatMap(([name]) =>
      ['user_data_file', 'network_config_file'].map((field) => ['partitions', name, 'first_boot', field]),
    ),
  ];
  return rewritten(spec, places, rewrite);
}

const OPERATION_FIELDS: Readonly<Record<string, readonly string[]>> = {
  'firmware.upload': ['file'],
  'file.upload': ['file'],
  'first-boot.upload': ['userDataFile', 'networkConfigFile'],
};

export function withLocalPaths<T extends { readonly action: string }>(
  operation: T,
  rewrite: (path: string) => string,
): T {
  const places = (OPERATION_FIELDS[operation.action] ?? []).map((field) => [field]);
  return rewritten(operation, places, rewrite);
}
