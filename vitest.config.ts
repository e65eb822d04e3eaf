import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';

export default defineConfig({
  plugins: [assemblyScript()],
  test: {
    include: ['test/unit/**/*.test.ts'],
    // The default leaves a core free, which on two is half of them.
    maxWorkers: '100%',
    setupFiles: ['test/support/seed.ts'],
    // Only there to end a hang: no test asserts on time.
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
