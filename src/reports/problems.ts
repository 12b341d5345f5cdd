import { formatPath, type Path } from '../model/path';
import type { Problem } from '../model/problems';
import type { ReportedProblem } from '../model/saved-plan';
import { type Colors, plain, plainLines } from './terminal';

export function reportedProblem({ code, message, path, remedy }: Problem, place: Path): ReportedProblem {
  return { code, message, path: formatPath([...place, ...path]), remedy };
}

/** A fault in the source itself. `place` is the machine that it is part of, if any. */
export interface SourceProblem extends ReportedProblem {
  readonly place: Path;
}

export function sourceProblem(problem: Problem, location: string, prefix: Path = []): SourceProblem {
  // A slip among credentials can put a password in any place.
  const mayBeSecret = problem.path[0] === 'credentials' && problem.code === 'invalid-value';
  const message = mayBeSecret ? problem.message.replace(/^".* is /, 'The value is ') : problem.message;
  return {
    ...reportedProblem({ ...problem, message }, prefix),
    location,
    place: [...prefix, ...problem.path].slice(0, 2),
  };
}

/** Indented lines for a terminal. */
export function problemLines(
  { problems, warnings }: { problems: readonly Problem[]; warnings: readonly Problem[] },
  place: Path,
  colors: Colors,
): string[] {
  const lines = (label: string, problem: Problem): string[] => {
    const { code, path, message, remedy } = reportedProblem(problem, place);
    const body = [message, remedy].filter(Boolean).map((text) => `    ${plainLines(text, '    ')}`);
    return [`  ${label} ${plain(path)} ${colors.dim(`[${code}]`)}`, ...body];
  };
  return [
    ...problems.flatMap((problem) => lines(colors.red('Problem:'), problem)),
    ...warnings.flatMap((warning) => lines(colors.yellow('Warning:'), warning)),
  ];
}
