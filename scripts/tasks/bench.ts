import { buildIfStale } from '../build';
import { inProject, USER_FOLDER } from '../project';
import { runNode } from '../run-node';

await buildIfStale();
await runNode(
  [inProject('node_modules/tsx/dist/cli.mjs'), inProject('test/bench/bench.ts'), ...process.argv.slice(2)],
  USER_FOLDER,
);
