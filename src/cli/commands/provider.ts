import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UserError } from '../../model/errors';
import { installProvider, PROVIDER_SOURCE, PROVIDER_VERSION } from '../../provider/install';
import { print } from '../output';

function install({ dir }: { dir: string }): void {
  if (!existsSync(dir))
    throw new UserError(`There is no folder ${dir}. Name the one with your Terraform configuration.`);
  const { executable, lockFile } = installProvider(dir);
  print(`Installed the provider as ${executable}, and recorded it in ${lockFile}.
Require it as below, then run "terraform init".

terraform {
  required_providers {
    lparform = { source = "${PROVIDER_SOURCE}", version = "${PROVIDER_VERSION}" }
  }
}`);
}

export function define(command: Command): void {
  command
    .command('install')
    .description('Put the provider where the Terraform configuration in a folder finds it')
    .option('--dir <dir>', 'the folder of the configuration', '.')
    .action(install);
}
