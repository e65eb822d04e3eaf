import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that is removed when the running test ends, and a way to put files in it. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'furlong-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  function write(name: string, contents: string | Uint8Array) {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  }
  return { folder, write };
}
