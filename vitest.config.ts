import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist'],
    setupFiles: ['tests/support/seed.ts'],
    // Many tests wait for servers, so one more than the cores keeps them all busy.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // No test mocks a module, and loading the simulator anew for each file would take longer than most do.
    isolate: false,
    // These only end a hang. Speed is measured by `npm run bench`, never by a test.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
