import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';

export const CHECKOUT = resolve(__dirname, '../..');

/**
 * Makes `dir` a user's project with this checkout installed in it, so that no state lands in the checkout.
 * Gives the environment for its commands: none of the user's Terraform settings, and no calls home.
 */
export function makeProject(dir: string): NodeJS.ProcessEnv {
  const links = {
    lparform: '.',
    cdktf: 'node_modules/cdktf',
    constructs: 'node_modules/constructs',
    tsx: 'node_modules/tsx',
    '.bin/cdktf': 'node_modules/.bin/cdktf',
    '.bin/lparform': 'dist/lparform.js',
  };
  const bin = join(dir, 'node_modules/.bin');
  mkdirSync(bin, { recursive: true });
  for (const [name, target] of Object.entries(links)) symlinkSync(join(CHECKOUT, target), join(dirname(bin), name));
  writeFileSync(join(dir, 'package.json'), '{ "private": true }\n');
  writeFileSync(join(dir, 'empty.tfrc'), '');

  const inherited = Object.entries(process.env).filter(([name]) => !/^(TF|CDKTF|LPARFORM)_/.test(name));
  return {
    ...Object.fromEntries(inherited),
    PATH: [bin, process.env.PATH].join(delimiter),
    // Or cdktf draws its spinner into the log.
    CI: 'true',
    CHECKPOINT_DISABLE: '1',
    DISABLE_VERSION_CHECK: '1',
    CDKTF_DISABLE_PLUGIN_CACHE_ENV: '1',
    CDKTF_HOME: join(dir, '.cdktf'),
    TF_CLI_CONFIG_FILE: join(dir, 'empty.tfrc'),
  };
}
