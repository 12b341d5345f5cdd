import { isAbsolute, resolve } from 'node:path';
import { UserError } from '../../model/errors';
import { withLocalFiles } from '../../model/local-files';
import type { Target } from '../../model/plan';
import type { ReportedProblem } from '../../model/saved-plan';
import type { ProviderSpec } from '../../model/spec';
import type { SystemSpec } from '../../model/spec/system';
import type { SourceProblem } from '../../reports/problems';

/** What any kind of SOURCE comes to. All of it has been validated. */
export interface Source {
  readonly settings: ProviderSpec;
  /** The folder that relative paths in `settings` start from. */
  readonly baseDir: string;
  /** Chassis, then systems. Names are unique within each kind. */
  readonly targets: readonly Target[];
  /** What a reader of the result should know about how the source was read. */
  readonly notes: readonly string[];
}

export interface ReadOptions {
  readonly stack?: readonly string[];
  /** A state file, or false to read none. Default: the stack's backend. */
  readonly state?: string | false;
  /** A file of provider settings, for a Terraform plan that does not hold them. */
  readonly settings?: string;
}

const MOST_SHOWN = 50;

function describe({ location, path, message, remedy, code }: ReportedProblem): string {
  return `${location}: ${path && `${path}: `}${message} ${remedy} [${code}]`;
}

/** A source that cannot be used, with every reason. */
export class InvalidSource extends UserError {
  constructor(readonly problems: readonly SourceProblem[]) {
    const lines = problems.slice(0, MOST_SHOWN).map(describe);
    if (problems.length > MOST_SHOWN) lines.push(`... and ${problems.length - MOST_SHOWN} more.`);
    super((problems.length === 1 ? lines : [`The source has ${problems.length} problems.`, ...lines]).join('\n'));
  }
}

/** A path that means the same from any folder. The adapters expand `~`. */
export function anchored(baseDir: string, path: string): string {
  return isAbsolute(path) || /^~(\/|$)/.test(path) ? path : resolve(baseDir, path);
}

export const withAnchoredFiles = (system: SystemSpec, baseDir: string): SystemSpec =>
  withLocalFiles(system, (path) => anchored(baseDir, path));
