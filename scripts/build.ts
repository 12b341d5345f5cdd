// Builds dist/. With arguments, builds only those parts: npm run build -- cli provider
import { bundleCli } from './bundles/cli';
import { bundle } from './bundles/common';
import { writeNotices } from './bundles/notices';
import { bundleProvider } from './bundles/provider';

const PARTS: Record<string, () => Promise<unknown>> = {
  cli: bundleCli,
  provider: bundleProvider,
  constructs: () => bundle({ entryPoints: { index: 'src/constructs/index.ts' } }),
  lab: () => bundle({ entryPoints: { lab: 'src/simulator/index.ts' } }),
  // Loading the compiler takes longer than any bundle.
  types: async () => (await import('./bundles/types')).buildTypes(),
};

async function main(names: string[]): Promise<void> {
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (!part) throw new Error(`There is no part "${name}". Name any of: ${Object.keys(PARTS).join(', ')}.`);
    await part();
  }
  if (names.length === 0) writeNotices();
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
