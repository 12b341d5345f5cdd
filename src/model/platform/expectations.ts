import type { Static } from '@sinclair/typebox';
import { choice, flag, freeText, integer, object, optional } from '../spec/fields';
import type { FactName, Facts, FactValue } from './facts';

const UNCHECKED = 'Default: not checked.';

export const Expectations = object('What cannot be set but must hold; drift checks it. Default: nothing.', {
  kdump_loaded: optional(flag(`A crash kernel is loaded. ${UNCHECKED}`)),
  fadump_registered: optional(flag(`Firmware will take a dump after a crash. ${UNCHECKED}`)),
  eeh_enabled: optional(flag(`PCI error recovery is on. ${UNCHECKED}`)),
  persistent_memory_healthy: optional(flag(`There is persistent memory, and none reports a fault. ${UNCHECKED}`)),
  max_waiting_dumps: optional(integer(`Most platform dumps that may be waiting; 0 for none. ${UNCHECKED}`, 0, 65_535)),
  max_numa_nodes: optional(integer(`Most NUMA nodes that the partition may span. ${UNCHECKED}`, 1, 65_535)),
  energy_mode: optional(freeText(`The energy mode as inspect names it, in any letter case. ${UNCHECKED}`)),
  lockdown: optional(choice(`The kernel's lockdown mode. ${UNCHECKED}`, ['none', 'integrity', 'confidentiality'])),
  key_store: optional(flag(`The partition has a platform key store. ${UNCHECKED}`)),
  key_wrapping: optional(flag(`The key store can wrap keys. ${UNCHECKED}`)),
});

type Declared = Static<typeof Expectations>;

interface Check {
  readonly fact: FactName;
  /** What is compared. Default: the fact itself. */
  readonly observe?: (facts: Facts) => FactValue | undefined;
  /** Default: equality. */
  readonly holds?: (observed: FactValue, expected: FactValue) => boolean;
}

const atMost: Check['holds'] = (observed, expected) => Number(observed) <= Number(expected);

/** The fact behind each expectation. */
export const EXPECTATION_CHECKS: Readonly<Record<keyof Declared, Check>> = {
  kdump_loaded: { fact: 'kdump_loaded' },
  fadump_registered: { fact: 'fadump_registered' },
  eeh_enabled: { fact: 'eeh_enabled' },
  persistent_memory_healthy: {
    fact: 'persistent_memory',
    observe: ({ persistent_memory: devices }) => devices && Object.values(devices).every(({ healthy }) => healthy),
  },
  max_waiting_dumps: { fact: 'platform_dumps', observe: (facts) => facts.platform_dumps?.length, holds: atMost },
  max_numa_nodes: {
    fact: 'numa_nodes',
    observe: ({ numa_nodes: nodes }) => nodes && Object.keys(nodes).length,
    holds: atMost,
  },
  energy_mode: {
    fact: 'energy_mode',
    holds: (observed, expected) => String(observed).toLowerCase() === String(expected).toLowerCase(),
  },
  lockdown: { fact: 'lockdown' },
  key_store: {
    fact: 'key_store',
    // Absence counts as "no" only where the hypervisor's features could be seen at all.
    observe: (facts) => (facts.key_store ? true : facts.hypervisor_features && false),
  },
  key_wrapping: { fact: 'key_wrapping' },
};

interface UnmetExpectation {
  /** The field of `expect`. */
  readonly field: string;
  readonly expected: FactValue;
  /** Absent when the platform does not have the fact, or it could not be read. */
  readonly observed?: FactValue;
  /** Why the fact could not be read. */
  readonly obstacle?: string;
}

export function unmetExpectations(expect: Declared, facts: Facts): UnmetExpectation[] {
  return Object.entries(EXPECTATION_CHECKS).flatMap(
    ([field, { fact, observe, holds = Object.is }]): UnmetExpectation[] => {
      const expected = expect[field as keyof Declared];
      if (expected === undefined) return [];
      const obstacle = facts.obstacles?.[fact];
      if (obstacle) return [{ field, expected, obstacle }];
      const observed = observe ? observe(facts) : facts[fact];
      if (observed === undefined) return [{ field, expected }];
      return holds(observed, expected) ? [] : [{ field, expected, observed }];
    },
  );
}
