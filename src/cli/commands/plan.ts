import type { Command } from 'commander';
import { invalidPlanJson, planJson } from '../../reports/plan/json';
import { invalidMarkdown, planMarkdown } from '../../reports/plan/markdown';
import { planText } from '../../reports/plan/text';
import { formatOption, markdownLimitOption } from '../flags';
import { type OpenSource, withSource } from '../open-source';
import { colorsOf, jsonText, print, tell, writeOutputFile } from '../output';
import { addPlanningFlags, flagsOf, type PlanningOptions, surveySource } from '../planning';
import { InvalidSource } from '../sources/source';

const FORMATS = ['text', 'markdown', 'json'] as const;

interface Options extends PlanningOptions {
  readonly format: (typeof FORMATS)[number];
  readonly out?: string;
  readonly maxSize: number;
  readonly detailedExitcode?: boolean;
}

async function report(source: OpenSource, options: Options): Promise<number> {
  const plans = (await surveySource(source, options, 'plan')).map(({ plan }) => plan);
  const formats = {
    text: (): string => planText(plans, colorsOf(process.stdout), options.commands),
    markdown: (): string => planMarkdown(plans, options.maxSize, source.notes),
    json: (): string => jsonText(planJson(plans, flagsOf(options))),
  };
  if (options.out !== undefined) writeOutputFile(options.out, formats.json());
  print(formats[options.format]());
  if (options.out !== undefined) tell(`Saved the plan in ${options.out}.`);
  if (plans.some(({ problems }) => problems.length > 0)) return 1;
  return options.detailedExitcode && plans.some(({ steps }) => steps.length > 0) ? 2 : 0;
}

async function plan(path: string, options: Options): Promise<void> {
  try {
    process.exitCode = await withSource(path, options, (source) => report(source, options));
  } catch (error) {
    if (error instanceof InvalidSource) {
      if (options.format === 'json') print(jsonText(invalidPlanJson(error.problems)));
      if (options.format === 'markdown') print(invalidMarkdown(error.problems, options.maxSize));
    }
    throw error;
  }
}

export function define(command: Command): void {
  addPlanningFlags(command)
    .addOption(formatOption(FORMATS))
    .addOption(markdownLimitOption())
    .option('--out <file>', 'save the plan, for "apply --plan" or LPARFORM_APPROVED_PLAN')
    .option('--detailed-exitcode', 'exit with 2 when there are changes')
    .addHelpText('after', '\nExits with 0, or with 1 on a problem or a hazard that is not allowed.')
    .action(plan);
}
