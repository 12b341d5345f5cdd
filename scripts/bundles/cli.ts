import { bundle } from './common';

export function bundleCli(): Promise<void> {
  return bundle({ entryPoints: { lparform: 'src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } });
}
