import type { Adoption, Note } from '../model/adoption';
import { UserError } from '../model/errors';
import { type Fleet, type FoundChassis, type FoundSystem, sameMachine } from '../model/fleet';
import { gapsIn } from '../model/gaps';
import { type Path, startsWith } from '../model/path';
import { placeOf, type Target } from '../model/plan';
import { type ProviderSpec, SPEC_VERSION, type Spec } from '../model/spec';
import { declareChassis, declareSystem } from './machines';
import { declareProvider } from './provider';
import { settle } from './settle';

/** A copy with no undefined fields, and no object in two places. */
const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** Two entries that lead to one machine, as in two stacks, would each claim all of it. */
function onePerMachine<T extends FoundChassis | FoundSystem>(
  all: readonly T[],
  merge: (first: T, other: T) => T,
  notes: Note[],
): T[] {
  const kept: T[] = [];
  for (const found of all) {
    const index = found.error ? -1 : kept.findIndex((other) => !other.error && sameMachine(other, found));
    const first = kept[index];
    if (!first) kept.push(found);
    else {
      kept[index] = merge(first, found);
      notes.push({
        path: placeOf(found.target),
        text: `The same machine as ${first.target.name}, and declared there.`,
      });
    }
  }
  return kept;
}

function mergeSystems(first: FoundSystem, other: FoundSystem): FoundSystem {
  const inside = first.observation?.machine || first.observation?.os ? first : other;
  const seated = first.seat ? first : other;
  const partitions = { ...other.target.declared.partitions, ...first.target.declared.partitions };
  return {
    ...first,
    target: { ...first.target, declared: { ...inside.target.declared, partitions } },
    seat: seated.seat,
    observation: {
      sources: {},
      ...inside.observation,
      blade: seated.observation?.blade,
      guests: { ...other.observation?.guests, ...first.observation?.guests },
    },
  };
}

/**
 * One spec for all that was found. `failures` counts the machines that had to be left out.
 * `anchor` makes a local path mean the same from any folder.
 */
export function adopt(
  provider: ProviderSpec,
  anchor: (path: string) => string,
  fleet: Fleet,
): Adoption & { failures: number } {
  const notes: Note[] = [];
  let failures = 0;

  const declare = <T extends FoundChassis | FoundSystem>(
    machines: readonly T[],
    declaration: (found: T, notes: Note[]) => Target['declared'],
  ): object | undefined => {
    const declared = machines.flatMap((found) => {
      const { kind, name } = found.target;
      const place: Path = placeOf(found.target);
      try {
        if (found.error || !found.observation) throw new UserError(found.error);
        const own: Note[] = [];
        const target = { kind, name, declared: plain(declaration(found, own)) } as Target;
        const removed = settle(target, found.observation);
        const moot = ({ path }: Note): boolean =>
          removed.some((gone) => startsWith(path, gone.path) && path.length > gone.path.length);
        for (const note of [...removed, ...own.filter((note) => !moot(note))]) {
          notes.push({ ...note, path: [...place, ...note.path] });
        }
        for (const { path, message, hidesBlades, hidesObjects } of gapsIn(found.observation)) {
          const unread = hidesObjects === false ? 'A detail is not known' : 'Not read, so not declared';
          const loss = hidesBlades ? 'A blade may be missing' : unread;
          notes.push({ path: [...place, ...path], text: `${loss}. ${message.replace(/\s+/g, ' ')}` });
          if (hidesBlades || hidesObjects) failures++;
        }
        return [[name, target.declared]];
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        notes.push({ path: place, text: `Not imported. ${error.message.replace(/\s+/g, ' ')}` });
        failures++;
        return [];
      }
    });
    return declared.length > 0 ? Object.fromEntries(declared) : undefined;
  };

  const spec = {
    version: SPEC_VERSION,
    ...declareProvider(provider, anchor, notes),
    chassis: declare(
      onePerMachine(fleet.chassis, (first) => first, notes),
      declareChassis,
    ),
    systems: declare(onePerMachine(fleet.systems, mergeSystems, notes), declareSystem),
  };
  return { spec: plain(spec) as Spec, notes, failures };
}
