import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Runs each line of its input as a call of `node:fs`, and answers when that is done. */
const PROGRAM = `
  const fs = require('node:fs');
  const bytes = (key, value) => (value?.type === 'Buffer' ? Buffer.from(value.data) : value);
  require('node:readline').createInterface(process.stdin).on('line', (line) => {
    const [name, ...args] = JSON.parse(line, bytes);
    fs[name](...args);
    console.log(Date.now());
  });`;

/** Changes a log from another process, as its program and a rotation would. Each call gives the time it was done at. */
export function logWriter(start: (program: string, args: string[]) => ChildProcessWithoutNullStreams, path: string) {
  const child = start(process.execPath, ['-e', PROGRAM]);
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function call(name: string, ...args: unknown[]) {
    child.stdin.write(`${JSON.stringify([name, path, ...args])}\n`);
    const { done, value } = await answers.next();
    if (done) throw new Error(`The writer failed in ${name}`);
    return Number(value);
  }
  return {
    append: (data: string | Buffer) => call('appendFileSync', data),
    /** Truncates the same file, and writes it again. */
    rewrite: (data: string) => call('writeFileSync', data),
    renameTo: (other: string) => call('renameSync', other),
    remove: () => call('rmSync'),
  };
}
