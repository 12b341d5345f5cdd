import { isFields } from '../../model/json';
import { entries, type Path, valueAt } from '../../model/path';
import type { Target } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { SPEC_VERSION, Spec } from '../../model/spec';
import { schemaNode } from '../../model/spec/fields';
import { validateSpec } from '../../model/spec/validate';
import { sourceProblem } from '../../reports/problems';
import type { Text } from '../input/files';
import { type Dialect, normalise } from '../input/normalise';
import { YamlDocument } from '../input/yaml-document';
import { TextFault } from '../input/yaml-syntax';
import { systemsOf } from './implied';
import { InvalidSource, type Source, withAnchoredFiles } from './source';

/** Locating a problem takes a walk through the document, and nobody reads past this many. */
const MOST_PROBLEMS = 1000;

const DIALECT: Dialect = {
  // A heading whose entries are all commented out. Any other empty value is more likely a slip.
  isUnset: (field) => field?.type === 'array' || Boolean(field?.additionalProperties),
  // `x-` fields are a home for anchors, and `$schema` is for editors.
  isForeign: (name) => name.startsWith('x-') || name === '$schema',
};

function problemsOf(spec: unknown): Problem[] {
  const only = (path: Path, message: string, remedy: string): Problem[] => [
    { code: 'invalid-value', path, message, remedy },
  ];
  if (!isFields(spec)) return only([], 'The file is not a map of fields.', 'A spec begins with "version: 1".');
  const version = valueAt(spec, ['version']);
  if (typeof version === 'number' && version > SPEC_VERSION) {
    const message = `The spec has version ${version}, which is newer than version ${SPEC_VERSION} that this lparform reads.`;
    return only(['version'], message, 'Upgrade lparform.');
  }
  return validateSpec(spec);
}

/** Throws `InvalidSource`, with the file, line and column of each problem. */
export function parseSpec(text: string, file: string): Spec {
  const document = new YamlDocument(text);
  let spec: unknown;
  try {
    spec = normalise(document.read(), schemaNode(Spec), DIALECT);
  } catch (error) {
    if (!(error instanceof TextFault)) throw error;
    const { message, remedy, offset } = error;
    const problem: Problem = { code: 'invalid-value', path: [], message, remedy };
    throw new InvalidSource([sourceProblem(problem, `${file}:${document.position(offset)}`)]);
  }
  const located = problemsOf(spec)
    .slice(0, MOST_PROBLEMS)
    .map((problem) => {
      const part = ['unknown-field', 'invalid-name'].includes(problem.code) ? 'key' : 'value';
      return { problem, offset: document.offsetOf(problem.path, part) };
    })
    .sort((a, b) => a.offset - b.offset)
    .map(({ problem, offset }) => sourceProblem(problem, `${file}:${document.position(offset)}`));
  if (located.length > 0) throw new InvalidSource(located);
  return spec as Spec;
}

export function specSource({ text, guessed }: Text, file: string, baseDir: string): Source {
  const { version: _version, chassis, systems, ...settings } = parseSpec(text, file);
  if (!chassis && !systems) {
    const remedy = 'Add "systems" or "chassis", and check that the file was not cut short.';
    const problem: Problem = { code: 'missing-field', path: [], message: 'The spec declares no machine.', remedy };
    throw new InvalidSource([sourceProblem(problem, `${file}:1:1`)]);
  }
  const targets: Target[] = [
    ...entries(chassis).map(([name, declared]): Target => ({ kind: 'chassis', name, declared: { ...declared, name } })),
    ...systemsOf({ chassis, systems }).map(
      ([name, declared]): Target => ({
        kind: 'system',
        name,
        declared: withAnchoredFiles({ ...declared, name }, baseDir),
      }),
    ),
  ];
  const notes = guessed ? [`${file} is not UTF-8 or UTF-16, so it was read as Windows-1252.`] : [];
  return { settings, baseDir, targets, notes };
}
