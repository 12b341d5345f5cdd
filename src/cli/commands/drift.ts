import { type Command, Option } from 'commander';
import { placeOf } from '../../model/plan';
import { describeProblem } from '../../model/problems';
import { type Drift, type DriftOptions, findDrift, type Status } from '../../reports/drift/drift';
import { driftJson } from '../../reports/drift/json';
import { driftJunit } from '../../reports/drift/junit';
import { driftMarkdown } from '../../reports/drift/markdown';
import { driftPrometheus } from '../../reports/drift/prometheus';
import { driftText } from '../../reports/drift/text';
import { invalidMarkdown } from '../../reports/plan/markdown';
import { formatOption, markdownLimitOption, repeated } from '../flags';
import { addSource, addStateFlags, type OpenSource, type SourceOptions, withSource } from '../open-source';
import { colorsOf, jsonText, print, tell } from '../output';
import { InvalidSource } from '../sources/source';

interface Options extends SourceOptions, DriftOptions {
  readonly format: keyof typeof FORMATS;
  readonly maxSize: number;
}

const FORMATS = {
  text: (drift: Drift): string => driftText(drift, colorsOf(process.stdout)),
  markdown: driftMarkdown,
  json: (drift: Drift): string => jsonText(driftJson(drift)),
  junit: driftJunit,
  prometheus: (drift: Drift): string => driftPrometheus(drift, new Date()),
};

const EXIT_CODES: Record<Status, number> = { none: 0, 'not-checked': 1, drift: 2 };

async function report({ reconciler, targets }: OpenSource, options: Options): Promise<number> {
  const surveyed = await reconciler.survey(targets, { depth: options.unmanaged ? 'wide' : 'needed', release: true });
  const plans = surveyed.map(({ plan }) => plan);
  for (const { plan, observation } of surveyed) {
    const holder = observation?.record?.holder;
    if (holder) tell(`Note: the lease on ${plan.name} is held by ${holder.words}.`);
    for (const warning of plan.warnings)
      if (warning.code === 'not-understood' || warning.code === 'degraded')
        tell(describeProblem(warning, placeOf(plan)));
  }
  const found = findDrift(plans, options);
  print(FORMATS[options.format](found, options.maxSize));
  return EXIT_CODES[found.status];
}

async function drift(path: string, options: Options): Promise<void> {
  try {
    process.exitCode = await withSource(path, options, (source) => report(source, options));
  } catch (error) {
    if (error instanceof InvalidSource) {
      const nothing: Drift = { ...findDrift([], options), status: 'not-checked' };
      if (options.format === 'json') print(jsonText(driftJson(nothing, error.problems)));
      if (options.format === 'markdown') print(invalidMarkdown(error.problems, options.maxSize));
    }
    throw error;
  }
}

export function define(command: Command): void {
  addStateFlags(addSource(command))
    .addOption(formatOption(Object.keys(FORMATS)))
    .addOption(markdownLimitOption())
    .addOption(new Option('--strict', 'count unmanaged objects as drift').conflicts('unmanaged'))
    .option('--no-unmanaged', 'do not look for unmanaged objects, and read only what is declared')
    .option(
      '--ignore <path>',
      'leave out findings at or below a path, such as "partitions.*.power" (repeatable)',
      repeated,
    )
    .addHelpText('after', '\nExits with 0 for no drift, 2 for drift, and 1 when something could not be checked.')
    .action(drift);
}
