import type { Command } from 'commander';
import { adopt } from '../../adopt';
import { describeNote } from '../../reports/import/adoption';
import { renderHcl } from '../../reports/import/hcl';
import { renderTypescript } from '../../reports/import/typescript';
import { renderYaml } from '../../reports/import/yaml';
import { formatOption } from '../flags';
import { addSource, type SourceOptions, withSource } from '../open-source';
import { print, tell } from '../output';
import { anchored } from '../sources/source';
import { discover } from './inspect/discover';

const RENDERERS = { typescript: renderTypescript, hcl: renderHcl, yaml: renderYaml };

interface ImportOptions extends SourceOptions {
  readonly format: keyof typeof RENDERERS;
}

async function importMachines(path: string, options: ImportOptions): Promise<void> {
  const adoption = await withSource(path, { ...options, state: false }, async (source) =>
    adopt(source.settings, (file) => anchored(source.baseDir, file), await discover(source.reconciler, source.targets)),
  );
  for (const note of adoption.notes) tell(describeNote(note));
  print(RENDERERS[options.format](adoption));
  if (adoption.failures > 0) process.exitCode = 1;
}

export function define(command: Command): void {
  addSource(command)
    .addOption(formatOption(Object.keys(RENDERERS)))
    .action(importMachines);
}
