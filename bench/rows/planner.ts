import { IVM_TRAITS } from '../../src/adapters/ivm/traits';
import type { Machine, Resources } from '../../src/model/machine';
import type { Observation, SystemTarget } from '../../src/model/plan';
import type { SystemSpec } from '../../src/model/spec/system';
import { acceptedIdentities, plan } from '../../src/planner';
import { medians, type Row, withinTimes } from '../figures';
import { numbersTo } from '../lab';

const ROUNDS = 41;
const [MEMORY_MB, DISK_MB] = [2048, 4096];

const RESOURCES: Resources = {
  memory: { mode: 'dedicated', min: 512, desired: MEMORY_MB, max: 4096 },
  processors: {
    mode: 'shared',
    count: { min: 1, desired: 1, max: 2 },
    units: { min: 0.1, desired: 0.2, max: 1 },
    capped: false,
    weight: 128,
  },
};

interface Size {
  readonly ids: readonly number[];
  readonly disks: readonly { readonly name: string; readonly owner: number }[];
}

const nameOf = (id: number): string => `lpar${id}`;

/** A machine with no memory or pool space to spare, so that each step that takes some must wait for a release. */
function fullMachine({ ids, disks }: Size): Partial<Machine> {
  const all = [1, ...ids];
  const [memoryMb, poolMb] = [all.length * MEMORY_MB, disks.length * DISK_MB];
  const adapter = { slot: 4, vlan: 1, taggedVlans: [] };
  const profile = { autoStart: false, bootMode: 'normal', maxSlots: 10, otherSlots: [0, 1, 2, 3], extras: [] };
  return {
    identity: { name: 'large', model: '8233-E8B', serial: '1000000', maxPartitions: 256, sharesMemory: false },
    capacity: {
      memoryMb,
      freeMemoryMb: 0,
      firmwareMemoryMb: 0,
      regionMb: 256,
      units: 64,
      freeUnits: 64 - all.length * 0.2,
      minUnitsPerProcessor: 0.1,
      maxVirtualProcessors: 64,
    },
    partitions: all.map((id) => ({
      id,
      name: nameOf(id),
      environment: id === 1 ? 'vios' : 'client',
      state: 'running',
      stateText: 'Running',
      rmcActive: true,
      live: { memory: true, processors: true, io: true },
    })),
    profiles: all.map((id) => ({ id, ...RESOURCES, ...profile, networks: [adapter], scsiSlot: 2 })),
    allocations: all.map((id) => ({ id, ...RESOURCES })),
    ethernet: ids.map((partitionId) => ({ ...adapter, partitionId, mac: '02:00:00:00:00:04', trunk: false })),
    vioses: {
      vios: {
        viosId: 1,
        scsiHosts: ids.map((partitionId) => ({
          name: `vhost${partitionId}`,
          partitionId,
          mappings: disks
            .filter(({ owner }) => owner === partitionId)
            .map(({ name }, index) => ({ device: `vt${name}`, kind: 'disk', lun: `8${index + 1}`, backing: name })),
        })),
        physicalVolumes: [{ name: 'hdisk1', sizeMb: poolMb, pvid: '0'.repeat(16), pool: 'data' }],
        pools: [
          {
            name: 'data',
            kind: 'volumes',
            sizeMb: poolMb,
            freeMb: 0,
            unitMb: 128,
            volumes: disks.map(({ name }) => ({ name, sizeMb: DISK_MB, system: false })),
          },
        ],
      },
    },
  };
}

/** Half of the partitions give memory and half take it, some across a restart. Disks go, grow and come. */
function work({ ids, disks }: Size): SystemTarget {
  const declare = (found: Size['disks'], grown: (index: number) => boolean): SystemSpec['virtual_disks'] =>
    Object.fromEntries(
      found.map(({ name, owner }, index) => [
        name,
        { pool: 'data', size_gb: grown(index) ? 5 : 4, partition: nameOf(owner), on_remove: 'delete' },
      ]),
    );
  const partitions = Object.fromEntries(
    ids.map((id) => [nameOf(id), { memory_mb: id % 2 ? 3072 : 1024, max_memory_mb: id % 3 ? 4096 : 8192 }]),
  );
  const kept = disks.filter((_, index) => index % 10 !== 0);
  const added = disks.filter((_, index) => index % 20 === 1).map((disk) => ({ ...disk, name: `${disk.name}_new` }));
  const common = { ivm: { host: 'vios.example.net' }, allow: ['restart'], partitions };
  return {
    kind: 'system',
    name: 'large',
    owned: { ...common, virtual_disks: declare(disks, () => false) },
    declared: {
      ...common,
      virtual_disks: { ...declare(kept, (index) => index % 5 === 0), ...declare(added, () => false) },
    },
  };
}

function prepare(partitions: number, disks: number): { steps: number; measure: () => number } {
  const size: Size = {
    ids: numbersTo(partitions).map((number) => number + 1),
    disks: numbersTo(disks).map((number) => ({
      name: `disk${number}`,
      owner: 2 + Math.floor(((number - 1) * partitions) / disks),
    })),
  };
  const observation: Observation = { sources: {}, traits: { manager: IVM_TRAITS }, machine: fullMachine(size) };
  const wanted = work(size);
  const identities = acceptedIdentities({ ...wanted, declared: wanted.owned ?? {} }, observation);
  const target = { ...wanted, identities };
  const { steps, problems } = plan(target, observation);
  if (problems[0]) throw new Error(`The made-up machine cannot be planned: ${problems[0].message}`);
  const measure = (): number => {
    const start = performance.now();
    plan(target, observation);
    return performance.now() - start;
  };
  return { steps: steps.length, measure };
}

export async function planner(): Promise<Row[]> {
  const [large, small] = [prepare(254, 1000), prepare(25, 100)];
  const [value = Number.NaN, baseline = Number.NaN] = await medians(ROUNDS, large.measure, small.measure);
  return [
    {
      title: 'Planner alone, 254 partitions and 1,000 disks',
      terms: 'Baseline: 25 partitions and 100 disks. The observation is made up, and no device is asked.',
      figures: [
        withinTimes(15, { what: `median of ${ROUNDS}`, value, unit: 'ms', baseline }),
        { what: 'steps', value: large.steps, baseline: small.steps },
      ],
    },
  ];
}
