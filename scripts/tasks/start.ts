import { buildIfStale } from '../build';
import { FURLONG, USER_FOLDER } from '../project';
import { runNode } from '../run-node';

await buildIfStale();
await runNode([FURLONG, ...process.argv.slice(2)], USER_FOLDER);
