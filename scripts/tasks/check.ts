import { runNode } from '../run-node';

await runNode(['node_modules/prettier/bin/prettier.cjs', '--check', '.']);
await runNode(['node_modules/typescript/bin/tsc']);
await runNode(['node_modules/typescript/bin/tsc', '--project', 'main/scan/kernels']);
await runNode(['node_modules/eslint/bin/eslint.js', '--max-warnings', '0', '.']);
