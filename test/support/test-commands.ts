import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { FURLONG } from '../../scripts/project';
import { outcome, stop } from './child-process';
import { scratchFolder } from './scratch-folder';

/** Runs programs in a folder that lasts as long as the running test. */
export function testCommands() {
  const { folder, write } = scratchFolder();
  // Without extra certificates Node starts several times as fast.
  const env = {
    ...process.env,
    FURLONG_HOME: join(folder, '.home'),
    NODE_EXTRA_CA_CERTS: undefined,
    LC_ALL: 'C.UTF-8',
  };
  function start(program: string, args: string[]) {
    const child = spawn(program, args, { cwd: folder, env });
    onTestFinished(() => stop(child));
    return child;
  }
  const startFurlong = (...args: string[]) => start(process.execPath, [FURLONG, ...args]);
  return {
    folder,
    write,
    startFurlong,
    run: (program: string, ...args: string[]) => outcome(start(program, args)),
    furlong: (...args: string[]) => outcome(startFurlong(...args)),
  };
}
