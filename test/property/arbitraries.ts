import fc from 'fast-check';

// Sizes are chosen so that the machine is often full, and names so that the two declarations often overlap.

const NAMES = ['a', 'b', 'c', 'd'];
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const seldom = (arbitrary) => fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const some = (keys, arbitrary) => fc.record(Object.fromEntries(keys.map((key) => [key, maybe(arbitrary, 4)])));
const defined = (value) => JSON.parse(JSON.stringify(value));

const machine = fc.record({
  model: fc.constantFrom('js21', 'ps700'),
  partitions: fc.integer({ min: 0, max: 2 }),
  usedDisk: fc.boolean(),
  paging: fc.constantFrom('rootvg', 'main'),
  withoutRmc: fc.subarray(NAMES, { maxLength: 1 }),
});

/** Faults that no time-out has to reveal, so that a case stays quick. */
const fault = fc
  .tuple(
    fc.oneof(
      { weight: 2, arbitrary: fc.constant({ kind: 'fail', when: 'before' }) },
      fc.constantFrom({ kind: 'fail', when: 'after' }, { kind: 'drop', when: 'after' }),
    ),
    fc.constantFrom(1, 2, 3, 4, 5, 6, 7, 9, 12),
  )
  .map(([how, change]) => ({ ...how, change }));

const NEWER = {
  js21: { firmware: 'mb-240.470.014_anyos_ppc64.img', level: 'MB240_470_014', vios: '1.5.2.6' },
  ps700: { firmware: '01AA730_165_035.img', level: 'AA730_165', vios: '2.2.6.10' },
};

/** What takes the whole machine down, beside the second declaration's other changes. */
const outages = fc.record(
  Object.fromEntries(['flash', 'update', 'off'].map((key) => [key, seldom(fc.constant(true))])),
);

function withOutages(declared, { flash, update, off }, { firmware, level, vios }) {
  return defined({
    ...declared,
    firmware: flash && { level, image: `/home/padmin/${firmware}`, commit: true },
    vios: update ? { ...declared.vios, level: vios, image: '/home/padmin/update' } : declared.vios,
    blade: off && { power: 'stopped' },
  });
}

const processors = fc.oneof(
  { weight: 3, arbitrary: fc.constant({}) },
  fc.record({ dedicated_processors: fc.integer({ min: 1, max: 2 }) }),
  fc.record({ processing_units: fc.constantFrom(0.1, 0.35, 0.8, 1.3), capped: rarely(fc.boolean()) }),
  fc.record({
    processing_units: fc.constantFrom(0.2, 0.7, 1.5),
    virtual_processors: fc.constant(2),
    max_processing_units: fc.constant(2),
    weight: rarely(fc.integer({ min: 1, max: 255 })),
  }),
);

const partition = fc
  .tuple(
    processors,
    fc.record({
      memory_mb: fc.constantFrom(256, 512, 1024, 1536, 2048, 3072),
      max_memory_mb: maybe(fc.constant(4096)),
      memory_mode: maybe(fc.constantFrom('dedicated', 'shared')),
      networks: maybe(fc.array(fc.record({ vlan: fc.integer({ min: 1, max: 4 }) }), { maxLength: 2 })),
      power: maybe(fc.constantFrom('running', 'running', 'running', 'stopped'), 4),
      auto_start: rarely(fc.boolean()),
      optical: seldom(fc.constantFrom({}, { media: 'installer' })),
      start_after: rarely(fc.subarray(NAMES)),
      renamed_from: rarely(fc.constantFrom(...NAMES)),
    }),
  )
  .map(([cpu, rest]) => ({ ...cpu, ...rest }));

const disk = fc.record({
  size_gb: fc.constantFrom(1, 1, 1, 2.3, 2.3, 20, 33),
  partition: maybe(fc.constantFrom(...NAMES), 5),
  on_remove: maybe(fc.constantFrom('retain', 'delete')),
});

const bridge = fc.record({
  width: fc.constantFrom(1, 1, 2),
  tagged_vlans: maybe(fc.subarray([4, 10, 11])),
});

const parts = fc.record({
  partitions: some(NAMES, partition),
  disks: some(['d1', 'd2', 'd3', 'd4'], disk),
  raw: rarely(fc.constantFrom(...NAMES)),
  volumes: fc.oneof(
    { weight: 5, arbitrary: fc.constant(['hdisk2']) },
    fc.shuffledSubarray(['hdisk2', 'hdisk3', 'hdisk4'], { minLength: 1 }),
  ),
  bridges: some(['lan', 'san'], bridge),
  adapters: fc.shuffledSubarray(['ent1', 'ent6', 'ent7', 'ent8'], { minLength: 4 }),
  vlans: fc.shuffledSubarray([2, 3, 7], { minLength: 2 }),
  poolMb: maybe(fc.constantFrom(256, 512, 1024)),
  viosMb: fc.oneof({ weight: 12, arbitrary: fc.constant(undefined) }, fc.constantFrom(768, 1280)),
  allow: fc.oneof(
    { weight: 6, arbitrary: fc.constant(['restart', 'outage', 'hard-stop', 'data-loss:hdisk3']) },
    fc.subarray(['restart', 'restart:a', 'outage', 'hard-stop', 'data-loss:hdisk2', 'data-loss:hdisk4']),
  ),
});

/** Mends the references in a random draw, so that it is a valid declaration. */
function assemble(draw) {
  const { partitions, disks, raw, volumes, bridges, adapters, vlans, poolMb, paging, viosMb, allow } = defined(draw);
  const earlierNames = new Set(Object.keys(partitions));
  for (const [name, spec] of Object.entries(partitions)) {
    spec.start_after &&= spec.start_after.filter((other) => other < name && other in partitions);
    if (earlierNames.has(spec.renamed_from)) spec.renamed_from = undefined;
    else if (spec.renamed_from) earlierNames.add(spec.renamed_from);
    if (spec.memory_mode === 'shared' && (!poolMb || spec.dedicated_processors)) spec.memory_mode = undefined;
  }
  const owner = (name) => (name in partitions ? name : undefined);
  const virtual_disks = Object.fromEntries(
    Object.entries(disks).map(([name, spec]) => [name, { ...spec, pool: 'main', partition: owner(spec.partition) }]),
  );
  if (raw && !volumes.includes('hdisk4')) virtual_disks.raw = { physical_volume: 'hdisk4', partition: owner(raw) };
  const tagged = new Set();
  const sea_bridges = Object.fromEntries(
    Object.entries(bridges).map(([name, { width, tagged_vlans }]) => {
      const own = adapters.splice(0, width);
      const link = width === 1 ? { adapter: own[0] } : { link_aggregation: { adapters: own } };
      return [
        name,
        {
          ...link,
          vlan: vlans.pop(),
          tagged_vlans: tagged_vlans?.filter((tag) => !tagged.has(tag) && tagged.add(tag)),
        },
      ];
    }),
  );
  const pooled = Object.keys(disks).length > 0 || (poolMb && paging === 'main');
  const images = { installer: { file: '/home/padmin/install.iso', on_remove: 'delete' } };
  const loads = Object.values(partitions).some(({ optical }) => optical?.media);
  return defined({
    allow,
    partitions,
    virtual_disks,
    sea_bridges,
    storage_pools: pooled ? { main: { physical_volumes: volumes } } : undefined,
    memory_pool: poolMb && { size_mb: poolMb, paging_pool: paging },
    media_library: loads ? { pool: 'rootvg', size_gb: 2, images } : undefined,
    vios: viosMb && { memory_mb: viosMb },
  });
}

/** Two declarations. A disk that both have mostly does not shrink, since that is always refused. */
export const journey = fc
  .tuple(machine, parts, parts, fc.nat(9), outages, maybe(fault, 4))
  .map(([site, from, to, shrink, outage, fault]) => {
    const sharing = site.model === 'ps700';
    const [first, second] = [from, to].map((draw) =>
      assemble({ ...draw, paging: site.paging, poolMb: sharing ? draw.poolMb : undefined }),
    );
    for (const [name, spec] of Object.entries(second.virtual_disks)) {
      if (shrink > 0 && spec.size_gb) spec.size_gb = Math.max(spec.size_gb, first.virtual_disks[name]?.size_gb ?? 0);
    }
    const last = withOutages(second, outage, NEWER[site.model]);
    // A failure in a roll holds back its chassis for the rest of the run, and the rig is one run.
    const rolls = last.blade && (last.firmware || last.vios);
    return { site, first, second: last, fault: rolls ? undefined : fault };
  });
