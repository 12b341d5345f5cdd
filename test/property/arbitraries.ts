import fc from 'fast-check';

// Sizes are chosen so that the machine is often full, and names so that declarations often overlap.
// What depends on the plan, such as the step that a fault strikes, is drawn as a number and picked when it is known.

export const CASES_IN_A_JOURNEY = 5;
const NAMES = ['a', 'b', 'c', 'd'];
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const seldom = (arbitrary) => fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const each = (keys, arbitrary) => fc.record(Object.fromEntries(keys.map((key) => [key, arbitrary])));
const some = (keys, arbitrary) => each(keys, maybe(arbitrary, 4));
const choice = fc.nat(719);

export const pick = (items, number) => items[number % items.length];

const physicalDisk = fc.record({ used: fc.boolean(), hasUniqueId: fc.boolean(), small: rarely(fc.constant(true)) });

const machine = fc.record({
  model: fc.constantFrom('js21', 'ps700'),
  partitions: fc.integer({ min: 0, max: 2 }),
  /** hdisk2 to hdisk5. */
  disks: fc.array(physicalDisk, { minLength: 4, maxLength: 4 }),
  paging: fc.constantFrom('rootvg', 'main'),
  withoutRmc: fc.subarray(NAMES, { maxLength: 2 }),
});

const processors = fc.oneof(
  { weight: 5, arbitrary: fc.constant({}) },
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
      memory_mb: fc.constantFrom(256, 256, 512, 512, 1024, 1536, 2048, 3072),
      max_memory_mb: maybe(fc.constant(4096)),
      memory_mode: maybe(fc.constantFrom('dedicated', 'shared')),
      networks: maybe(fc.array(fc.record({ vlan: fc.constantFrom(1, 2, 2, 3, 3, 4) }), { maxLength: 2 }), 4),
      power: maybe(fc.constantFrom('running', 'running', 'running', 'stopped'), 4),
      auto_start: rarely(fc.boolean()),
      optical: seldom(fc.constantFrom({}, { media: 'installer' })),
      start_after: rarely(fc.subarray(NAMES)),
      renamed_from: rarely(fc.constantFrom(...NAMES)),
    }),
  )
  .map(([cpu, rest]) => ({ ...cpu, ...rest }));

const disk = fc.record({
  size_gb: fc.constantFrom(1, 1, 1, 1, 2.3, 2.3, 20, 33),
  partition: maybe(fc.constantFrom('a', 'a', 'b', ...NAMES), 8),
  on_remove: fc.constantFrom(undefined, 'retain', 'delete', 'delete'),
  order: seldom(fc.integer({ min: 1, max: 3 })),
});

const bridge = fc.record({
  width: fc.constantFrom(1, 1, 2),
  tagged_vlans: maybe(fc.subarray([4, 10, 11])),
});

const parts = fc.record({
  partitions: some(NAMES, partition),
  disks: some(['d1', 'd2', 'd3', 'd4'], disk),
  /** The partition that has each whole disk. */
  wholeDisks: each(['hdisk4', 'hdisk5'], maybe(fc.constantFrom(...NAMES))),
  volumes: fc.oneof(
    { weight: 8, arbitrary: fc.constant(['hdisk2']) },
    fc.shuffledSubarray(['hdisk2', 'hdisk3', 'hdisk4'], { minLength: 1 }),
  ),
  /** The disk of a pool that stays empty, and so can come and go. */
  spare: maybe(fc.constantFrom('hdisk3', 'hdisk4', 'hdisk5')),
  bridges: some(['lan', 'san'], bridge),
  adapters: fc.shuffledSubarray(['ent1', 'ent6', 'ent7', 'ent8'], { minLength: 4 }),
  vlans: fc.shuffledSubarray([2, 3, 7], { minLength: 2 }),
  poolMb: maybe(fc.constantFrom(256, 512, 1024)),
  viosMb: fc.oneof({ weight: 19, arbitrary: fc.constant(undefined) }, fc.constantFrom(768, 1280)),
});

const fault = fc.record({
  how: fc.constantFrom(
    { kind: 'fail', when: 'before' },
    { kind: 'fail', when: 'before' },
    { kind: 'fail', when: 'after' },
    { kind: 'drop', when: 'after' },
    { kind: 'ignore' },
    { kind: 'ignore' },
  ),
  step: choice,
});

const outsider = fc.record({
  when: fc.constantFrom('before the plan', 'after the plan', 'after the plan', ...Array(3).fill('between steps')),
  act: choice,
  victim: choice,
  variant: choice,
  step: choice,
});

const change = (twists) =>
  fc.record({
    parts,
    /** Which parts are drawn anew: those whose number is below `share`. The others stay as last applied. */
    share: fc.constantFrom(2, 3, 4, 10),
    numbers: fc.array(fc.nat(9), { minLength: 20, maxLength: 20 }),
    /** Every disk of one partition goes to another. */
    handover: rarely(fc.tuple(choice, choice)),
    shrinks: seldom(fc.constant(true)),
    outages: each(
      ['flash', 'update', 'off'],
      fc.nat(17).map((number) => number === 0 || undefined),
    ),
    /** Allow whole kinds of hazard, and not only each one by name. */
    blanket: fc.boolean(),
    withhold: fc.oneof(fc.constant(undefined), fc.constant(undefined), choice),
    ...twists,
  });

/** A machine and the changes made to it in turn. The outsider comes last, because he leaves strangers behind. */
const journey = fc.record({
  site: machine,
  changes: fc.tuple(...Array(CASES_IN_A_JOURNEY - 1).fill(change({ fault: maybe(fault) })), change({ outsider })),
});

const ports = some(['x', 'y'], fc.record({ port: fc.constantFrom('fcs0', 'fcs1') }));

const redundancy = fc.record({
  /** Of rootvg, on two of hdisk0, hdisk1 and the last local disk. */
  mirror: rarely(
    fc.record({
      mirrored: fc.constantFrom(true, true, true, false),
      physical_volumes: fc.shuffledSubarray(['hdisk0', 'hdisk1', 'hdisk6'], { minLength: 2, maxLength: 2 }),
    }),
  ),
  fibreChannel: each(NAMES, rarely(ports)),
  /** The partition that has the SAN's disk. */
  sanDisk: rarely(fc.constantFrom(...NAMES)),
  /** The pool of the volumes gives up its disks for this one. */
  movesTo: rarely(fc.constantFrom('hdisk3', 'hdisk4')),
});

export function journeyOf(seed) {
  const [{ site, changes }] = fc.sample(journey, { seed, numRuns: 1, unbiased: true });
  const more = fc.sample(redundancy, { seed, numRuns: CASES_IN_A_JOURNEY, unbiased: true });
  return { site, changes: changes.map((it, index) => ({ ...it, redundancy: more[index] })) };
}
