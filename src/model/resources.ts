import { sameItems } from './lists';
import type { EthernetAdapter, Memory, Processors, Range } from './machine';
import type { NetworkSpec, ResourceSpec } from './spec/partition';

// Observed values in the spec's words, to compare them with a declaration or to write one.

function rangeFields(field: string, { min, desired, max }: Range): ResourceSpec {
  return { [field]: desired, [`min_${field}`]: min, [`max_${field}`]: max };
}

export function memoryFields(memory: Memory): ResourceSpec {
  const weight = memory.mode === 'shared' ? { memory_weight: memory.weight } : {};
  return { ...rangeFields('memory_mb', memory), memory_mode: memory.mode, ...weight };
}

export function processorFields(processors: Processors): ResourceSpec {
  if (processors.mode === 'dedicated') return rangeFields('dedicated_processors', processors.count);
  return {
    ...rangeFields('processing_units', processors.units),
    ...rangeFields('virtual_processors', processors.count),
    capped: processors.capped,
    weight: processors.capped ? 0 : processors.weight,
  };
}

export function networkFields({ slot, vlan, taggedVlans }: EthernetAdapter): NetworkSpec {
  return { vlan, ...(taggedVlans.length > 0 && { tagged_vlans: [...taggedVlans] }), slot };
}

export function sameAdapter(a: EthernetAdapter, b: EthernetAdapter): boolean {
  return a.slot === b.slot && a.vlan === b.vlan && sameItems(a.taggedVlans, b.taggedVlans);
}
