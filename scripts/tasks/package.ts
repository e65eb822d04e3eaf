import { build } from '../build';
import { runNode } from '../run-node';

await build();
await runNode(['node_modules/electron-builder/cli.js', '--publish', 'never', ...process.argv.slice(2)]);
