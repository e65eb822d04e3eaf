// The `tsx` command would hand its loader down to every worker thread, and add its start to the engine's times.
import { register } from 'tsx/esm/api';

register();
await import('./bench.ts');
