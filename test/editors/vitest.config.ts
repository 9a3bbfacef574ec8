import { defineConfig } from 'vitest/config';

const patient = {
  testTimeout: 240_000,
  hookTimeout: 600_000,
  expect: { poll: { timeout: 60_000, interval: 200 } },
};

export default defineConfig({
  test: {
    // Each file runs a whole editor.
    fileParallelism: false,
    projects: [
      {
        test: {
          ...patient,
          name: 'editors',
          include: ['test/editors/{vscode,neovim}.test.ts'],
          globalSetup: 'test/editors/support/package.ts',
        },
      },
      { test: { ...patient, name: 'installs', include: ['test/editors/installs.test.ts'] } },
    ],
  },
});
