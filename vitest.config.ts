import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    alias: { './load-kernel.ts': fileURLToPath(new URL('tests/support/load-kernel.ts', import.meta.url)) },
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist'],
    setupFiles: ['tests/support/seed.ts'],
    // These only end a hang. Speed is measured by `npm run bench`, never by a test.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
