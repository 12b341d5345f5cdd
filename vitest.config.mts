import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    env: { CHECKPOINT_DISABLE: '1' },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Most tests wait on sockets and child processes, so they need not have a core each.
    maxWorkers: 3,
    // Loading and warming up the source anew for each file takes minutes, so files share their worker's modules.
    isolate: false,
  },
});
