import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import type { Spec } from '../src/model/spec';
import type { ConnectionSpec } from '../src/model/spec/connection';
import type { SystemSpec } from '../src/model/spec/system';
import type { Endpoint, LabOptions, Manifest } from '../src/simulator';
import type { Activity } from './lab-process';

export type { Activity };

/** What a device command is taken to cost on hardware. */
export const COMMAND_MS = 300;

export interface BenchLab {
  readonly manifest: Manifest;
  /** Since the last call. */
  activity(): Promise<Activity>;
  /** Writes a YAML spec with the lab's credentials, and gives its path. */
  save(machines: Pick<Spec, 'chassis' | 'systems'>): string;
}

function reply<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    child.once('message', (message) => resolve(message as T));
    child.once('exit', () => reject(new Error('The lab has ended.')));
  });
}

export async function withLab<T>(options: LabOptions, use: (lab: BenchLab) => Promise<T>): Promise<T> {
  const child = fork(join(__dirname, 'lab-process.ts'), [JSON.stringify(options)]);
  const exited = once(child, 'exit');
  const manifest = await reply<Manifest>(child);
  const { known_hosts } = manifest;
  const password = manifest.chassis[0]?.amm.password;
  const credentials = { default: { user: 'padmin', password }, amm: { user: 'USERID', password } };
  try {
    return await use({
      manifest,
      activity: () => {
        child.send('activity');
        return reply(child);
      },
      save: (machines) => {
        const path = join(dirname(known_hosts), 'spec.yaml');
        const spec = { version: 1, known_hosts, credentials, ...machines };
        writeFileSync(path, stringify(spec, { aliasDuplicateObjects: false }));
        return path;
      },
    });
  } finally {
    if (child.connected) child.disconnect();
    await exited;
  }
}

export function connectionTo({ host, port, user }: Endpoint): ConnectionSpec {
  return { host, port, ...(user === 'USERID' && { credentials: 'amm' }) };
}

export function firstIvm({ manifest }: BenchLab): Endpoint {
  const ivm = manifest.chassis[0]?.blades[0]?.ivm;
  if (!ivm) throw new Error('The lab has no blade with IVM.');
  return ivm;
}

export const numbersTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** Declares what the lab's `partitions` option puts on a blade. */
export function populated(count: number): Required<Pick<SystemSpec, 'storage_pools' | 'partitions' | 'virtual_disks'>> {
  const names = numbersTo(count).map((number) => `lpar${number}`);
  return {
    storage_pools: { data: { physical_volumes: ['hdisk1'] } },
    partitions: Object.fromEntries(
      names.map((name) => [name, { memory_mb: 128, processing_units: 0.1, networks: [{ vlan: 1 }], power: 'running' }]),
    ),
    virtual_disks: Object.fromEntries(
      names.map((partition) => [`${partition}_root`, { pool: 'data', size_gb: 1, partition }]),
    ),
  };
}

/** Every chassis, and every blade with its management module. */
export function wholeLab({ manifest }: BenchLab, system: SystemSpec): Required<Pick<Spec, 'chassis' | 'systems'>> {
  const [chassis, systems]: [NonNullable<Spec['chassis']>, NonNullable<Spec['systems']>] = [{}, {}];
  for (const [index, rack] of manifest.chassis.entries()) {
    const amm = connectionTo(rack.amm);
    chassis[`rack${index + 1}`] = { amm };
    for (const { bay, ivm } of rack.blades) {
      systems[`rack${index + 1}-${bay}`] = { ...system, ivm: ivm && connectionTo(ivm), blade: { amm, bay } };
    }
  }
  return { chassis, systems };
}

export function roundTrips({ commands }: Activity): number {
  return new Set(commands.map(({ port, connection, exec }) => `${port} ${connection} ${exec}`)).size;
}
