import type { Plugin } from 'esbuild';
import { bundle } from './common';

/** What the entry imports on demand is in cli.js, so `lparform --help` never has to parse it. */
const onDemand: Plugin = {
  name: 'on-demand',
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: './cli.js', external: true } : undefined,
    );
  },
};

export async function bundleCli(): Promise<void> {
  // yaml's build for Node asks the environment, at every word, whether to print it. Its other build is the same without.
  await bundle({ entryPoints: { cli: 'src/cli/run.ts' }, alias: { yaml: './node_modules/yaml/browser/index.js' } });
  await bundle({
    entryPoints: { lparform: 'src/cli/main.ts' },
    banner: { js: '#!/usr/bin/env node' },
    supported: { 'dynamic-import': false },
    plugins: [onDemand],
  });
}
