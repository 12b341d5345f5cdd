import { conceal, DISTINCT_LENGTH, HIDDEN } from './conceal';
import { leavesOf, outsideLists, type Path, setValueAt, startsWith, valueAt } from './path';
import type { Json, Outcome, Plan, ProgressEvent, Step } from './plan';
import type { Problem } from './problems';
import { formatSize, gbToMb } from './units';

interface Secret {
  readonly path: Path;
  readonly value: string;
}

const overlap = (a: Path, b: Path): boolean => startsWith(a, b) || startsWith(b, a);
const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

/** What a device or a message may quote of a value by itself, such as the name of a file. */
const partsOf = (value: string): string[] => value.split(/[\s/\\=,;]+/).filter((part) => part.length >= 4);

function spellings(path: Path, value: unknown): string[] {
  const unit = typeof value === 'number' && /_(mb|gb)$/.exec(String(path.at(-1)))?.[1];
  return [String(value), ...(unit ? [formatSize(unit === 'gb' ? gbToMb(value) : value)] : [])];
}

/**
 * Keeps the values at some places of a declaration out of what is said about it. A value such as "true" is also an
 * ordinary word, so a short one is hidden only in what is said about its own place, or about the whole machine.
 */
export class Veil {
  private readonly paths: readonly Path[];
  private readonly secrets: readonly Secret[];

  constructor({ declared, hidden = [] }: { readonly declared: unknown; readonly hidden?: readonly Path[] }) {
    this.paths = hidden.map(outsideLists);
    this.secrets = hidden
      .flatMap((place) => leavesOf(valueAt(declared, place), place))
      .flatMap(([path, leaf]) => spellings(path, leaf).map((value) => ({ path, value })));
  }

  holds(text: string): boolean {
    return this.secrets.some(({ value }) => value === text);
  }

  private distinct(): string[] {
    return this.secrets.map(({ value }) => value).filter((value) => value.length >= DISTINCT_LENGTH);
  }

  /** The values that a step sets or sends, and the paths that it makes of them. */
  private carriedBy({ work, changes }: Step): string[] {
    const sent = leavesOf(work.operation).flatMap(([, leaf]) => (typeof leaf === 'string' ? leaf : []));
    return this.secrets.flatMap(({ path, value }) => {
      const isFile = /[\\/.]/.test(value) && baseName(value) !== '';
      const forms = isFile ? sent.filter((leaf) => baseName(leaf) === baseName(value)) : [];
      const isSet = changes.some((change) => overlap(change.path, path));
      return isSet || forms.length > 0 ? [value, ...forms] : [];
    });
  }

  /** A step's commands, or a device's words about them. */
  private aboutStep(step: Step, text: string): string {
    const carried = this.carriedBy(step);
    return conceal(text, [...carried, ...this.distinct()], carried.flatMap(partsOf));
  }

  /** Words about one place, or by default about the whole machine. */
  text(text: string, place: Path = []): string {
    if (place.length === 0) {
      return conceal(
        text,
        this.secrets.map(({ value }) => value),
      );
    }
    // Siblings count: a problem with firmware.image quotes firmware.local_image.
    const near = this.secrets.filter(
      ({ path }) => overlap(path, place) || `${path.slice(0, -1)}` === `${place.slice(0, -1)}`,
    );
    const values = near.map(({ value }) => value);
    return conceal(text, [...values, ...this.distinct()], values.flatMap(partsOf));
  }

  problems<T extends Pick<Problem, 'path' | 'message' | 'remedy'>>(problems: readonly T[]): T[] {
    return problems.map((it) => ({
      ...it,
      message: this.text(it.message, it.path),
      remedy: conceal(it.remedy, this.distinct()),
    }));
  }

  private step(step: Step): Step {
    const own = (text: string): string => conceal(text, this.carriedBy(step));
    return {
      ...step,
      summary: own(step.summary),
      hazards: step.hazards.map((hazard) => ({ ...hazard, message: own(hazard.message) })),
      commands: step.commands.map((command) => this.aboutStep(step, command)),
    };
  }

  /** Hides them in a plan's words. It can still be run, and a state made from it. */
  words(plan: Plan): Plan {
    if (this.secrets.length === 0) return plan;
    return {
      ...plan,
      steps: plan.steps.map((step) => this.step(step)),
      problems: this.problems(plan.problems),
      warnings: this.problems(plan.warnings),
      notes: plan.notes.map((note) => conceal(note, this.distinct())),
      findings: plan.findings.map((it) => (it.reason ? { ...it, reason: this.text(it.reason, it.path) } : it)),
    };
  }

  /** What the machine has at a hidden place is hidden too: it is likely the value of the last apply. */
  private value(place: Path, value: Json | undefined): Json | undefined {
    if (value === undefined) return value;
    if (this.paths.some((path) => startsWith(place, path))) return HIDDEN;
    if (typeof value === 'string') return conceal(value, this.distinct());
    const copy = structuredClone(value);
    for (const path of this.paths.filter((it) => startsWith(it, place))) {
      const inside = path.slice(place.length);
      if (valueAt(copy, inside) !== undefined) setValueAt(copy, inside, HIDDEN);
    }
    return copy;
  }

  /** Hides them in a plan's changes and findings. It is then fit only to be shown and approved. */
  values(plan: Plan): Plan {
    if (this.paths.length === 0) return plan;
    const hide = <T extends { readonly path: Path }>(item: T, ...fields: (keyof T)[]): T => ({
      ...item,
      ...Object.fromEntries(fields.map((field) => [field, this.value(item.path, item[field] as Json | undefined)])),
    });
    return {
      ...plan,
      steps: plan.steps.map((step) => ({ ...step, changes: step.changes.map((it) => hide(it, 'before', 'after')) })),
      findings: plan.findings.map((it) => hide(it, 'declared', 'observed')),
    };
  }

  /** For an event or outcome of a plan whose `words` are hidden already. */
  event(event: ProgressEvent): ProgressEvent {
    if (event.type === 'continued') return { ...event, plan: this.values(event.plan) };
    return 'step' in event && 'message' in event
      ? { ...event, message: this.aboutStep(event.step, event.message) }
      : event;
  }

  outcome(outcome: Outcome): Outcome {
    const failed = outcome.failed.map((it) => ({ ...it, error: this.aboutStep(it.step, it.error) }));
    return { ...outcome, failed, problems: this.problems(outcome.problems) };
  }

  /** Throws an error on, with its message made fit to show. */
  rethrow(error: unknown): never {
    if (error instanceof Error) error.message = this.text(error.message);
    throw error;
  }
}
