import { buildIfStale } from '../build';
import { inProject, USER_FOLDER } from '../project';
import { runNode } from '../run-node';

await buildIfStale();
await runNode([inProject('test/bench/start.mjs'), ...process.argv.slice(2)], USER_FOLDER);
