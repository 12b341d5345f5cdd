import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

/** The folder of every package that this process has put into a bundle. */
export const bundledPackages = new Set<string>();

const recordPackages: Plugin = {
  name: 'record-packages',
  setup(plugin): void {
    plugin.onEnd(({ metafile }) => {
      for (const input of Object.keys(metafile?.inputs ?? {})) {
        const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
        if (folder) bundledPackages.add(folder);
      }
    });
  },
};

export const OPTIONS = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  outdir: 'dist',
  logLevel: 'warning',
  metafile: true,
  plugins: [recordPackages],
  // ssh2 tries its native addons and does without them.
  external: ['cdktf', 'constructs', 'cpu-features', '*.node'],
} satisfies BuildOptions;

/** Replaces the file in one step, so that a running test or deploy never starts half a program. */
export function writeBuilt(path: string, text: string): void {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(draft, path);
}

export async function bundle({ plugins = [], ...options }: BuildOptions): Promise<void> {
  const { outputFiles } = await build({
    ...OPTIONS,
    ...options,
    plugins: [...OPTIONS.plugins, ...plugins],
    write: false,
  });
  for (const file of outputFiles) writeBuilt(file.path, file.text);
}
