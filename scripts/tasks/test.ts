import { buildIfStale } from '../build';
import { runNode } from '../run-node';
import { ensureSystemPackages } from '../system-packages';

ensureSystemPackages();
await buildIfStale();
await runNode(['node_modules/vitest/vitest.mjs', 'run']);
await runNode(['node_modules/@playwright/test/cli.js', 'test']);
