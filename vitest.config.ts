import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist'],
    setupFiles: ['tests/support/seed.ts'],
    // These only end a hang. Speed is measured by `npm run bench`, never by a test.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
