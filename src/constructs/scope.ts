import type { TerraformResource } from 'cdktf';
import type { Construct } from 'constructs';
import { type Place, placeOf } from './declaration';

interface Holder extends Place {
  readonly construct: Construct;
  /** `system`, `chassis`, or the field of the spec that it stands under, such as `partitions`. */
  readonly kind: string;
}

const WORDS: Readonly<Record<string, string>> = {
  system: 'a PowerSystem',
  chassis: 'a Chassis',
  partitions: 'a Partition',
  media_library: 'a MediaLibrary',
};

function holderAt(construct: Construct): Holder[] {
  const place = placeOf(construct);
  if (!place) return [];
  const kind = place.path[0] ?? (construct as TerraformResource).terraformResourceType.replace('lparform_', '');
  return [{ ...place, construct, kind: String(kind) }];
}

/** The nearest construct of one of these kinds around `part`. Users' own constructs may stand between them. */
export function holderOf(part: Construct, ...kinds: string[]): Holder {
  const holder = part.node.scopes.flatMap(holderAt).findLast(({ kind }) => kinds.includes(kind));
  if (holder) return holder;
  const expected = kinds.map((kind) => WORDS[kind]).join(' or ');
  throw new Error(`${part.node.path} belongs in ${expected}. Pass one as its first argument.`);
}

/** Fails the synth with this message, together with every other error. */
export function reject(part: Construct, message: string): void {
  part.node.addValidation({ validate: () => [message] });
}
