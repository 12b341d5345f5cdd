import { bundle } from './common';

export function bundleProvider(): Promise<void> {
  return bundle({ entryPoints: { provider: 'src/provider/main.ts' }, banner: { js: '#!/usr/bin/env node' } });
}
