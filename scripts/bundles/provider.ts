import { build, type Plugin } from 'esbuild';
import { bundle, OPTIONS } from './common';

/** Puts everything after the handshake into one string, which Node skips over instead of parsing at start. */
const deferStart: Plugin = {
  name: 'defer-start',
  setup(plugin): void {
    plugin.onLoad({ filter: /src\/provider\/start\.ts$/ }, async ({ path }) => {
      const { outputFiles } = await build({
        ...OPTIONS,
        entryPoints: [path],
        minifyWhitespace: true,
        minifySyntax: true,
        write: false,
      });
      const code = JSON.stringify(outputFiles[0]?.text);
      const names = ['module', 'require', '__dirname', '__filename'];
      const compile = `require('node:vm').compileFunction(${code}, ${JSON.stringify(names)}, { filename: 'lparform' })`;
      return { contents: `${compile}(${names.join(', ')});`, loader: 'js' };
    });
  },
};

export function bundleProvider(): Promise<void> {
  return bundle({
    entryPoints: { provider: 'src/provider/main.ts' },
    banner: { js: '#!/usr/bin/env node' },
    plugins: [deferStart],
  });
}
