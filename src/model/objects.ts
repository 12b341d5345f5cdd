import type { SystemSpec } from './spec/system';

/** The kinds of object that a system can own. The planner, the import and the provider's claims each have a row for all. */
export type KindName = 'partition' | 'pool' | 'disk' | 'bridge' | 'library' | 'media' | 'memory-pool';

/** What each field of a system is. A new field must be listed, and so a new kind cannot be forgotten. */
const FIELDS: Readonly<Record<keyof SystemSpec, readonly KindName[] | 'managed' | 'own'>> = {
  name: 'own',
  ivm: 'own',
  blade: 'own',
  guest: 'own',
  allow: 'own',
  firmware: 'own',
  partitions: ['partition'],
  virtual_disks: ['disk'],
  storage_pools: ['pool'],
  sea_bridges: ['bridge'],
  vios: 'managed',
  memory_pool: ['memory-pool'],
  media_library: ['library', 'media'],
};

/** The fields that need a manager. */
export const MANAGED_FIELDS = (Object.keys(FIELDS) as (keyof SystemSpec)[]).filter((field) => FIELDS[field] !== 'own');
