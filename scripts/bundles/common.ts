import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type BuildOptions, build } from 'esbuild';

export const OPTIONS: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  outdir: 'dist',
  logLevel: 'warning',
  // ssh2 tries its native addons and does without them.
  external: ['cdktf', 'constructs', 'cpu-features', '*.node'],
};

/** Replaces the file in one step, so that a running test or deploy never starts half a program. */
export function writeBuilt(path: string, text: string): void {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(draft, path);
}

export async function bundle(options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({ ...OPTIONS, ...options, write: false });
  for (const file of outputFiles) writeBuilt(file.path, file.text);
}
