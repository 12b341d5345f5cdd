import { isFields } from '../model/json';
import { entries, type Path, valueAt } from '../model/path';
import type { Observation, Target } from '../model/plan';
import { wwpnExports } from '../reconciler';
import { type Attributes, isUnknown, UNKNOWN } from './wire/values';

// The `wwpns` of a Fibre Channel adapter, which are exported where they are not declared. In the state they also say
// which adapter a label means.

function mapAt(value: unknown, field: string, change: (child: Attributes, key: string) => Attributes): Attributes {
  const parent = value as Attributes;
  const children = parent[field];
  if (!isFields(children)) return parent;
  const changed = entries(children).map(([key, child]) => [key, isFields(child) ? change(child, key) : child]);
  return { ...parent, [field]: Object.fromEntries(changed) };
}

/** Replaces the `wwpns` that are absent or unknown. `find` gets the names of the partition and the adapter. */
function fill(state: Attributes, find: (place: Path) => unknown): Attributes {
  return mapAt(state, 'partitions', (partition, name) =>
    mapAt(partition, 'fibre_channel', ({ wwpns: given, ...adapter }, label) => {
      const wwpns = given === undefined || isUnknown(given) ? find([name, label]) : given;
      return wwpns === undefined ? adapter : { ...adapter, wwpns };
    }),
  );
}

export const withoutUnknownWwpns = (state: Attributes): Attributes => fill(state, () => undefined);
export const withUnknownWwpns = (config: Attributes): Attributes => fill(config, () => UNKNOWN);

export function withFoundWwpns(state: Attributes, target: Target, observation: Observation | undefined): Attributes {
  const found = target.kind === 'system' && observation ? wwpnExports(target, observation) : {};
  return fill(state, (place) => valueAt(found, place));
}

/** For a machine that cannot be seen. */
export function withPriorWwpns(config: Attributes, prior: Attributes | null): Attributes {
  return fill(config, ([name = '', label = '']) =>
    valueAt(prior, ['partitions', name, 'fibre_channel', label, 'wwpns']),
  );
}
