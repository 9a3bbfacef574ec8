import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  define: { ASSET_FOLDER: JSON.stringify(fileURLToPath(new URL('dist', import.meta.url))) },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/editors/**'],
    globalSetup: 'test/support/build.ts',
    setupFiles: 'test/support/setup.ts',
    // The tests share no state but the parser runtime, which is slow to load once for each file.
    isolate: false,
    testTimeout: process.env.FUZZ_RUNS ? 0 : 120_000,
    hookTimeout: 120_000,
  },
});
