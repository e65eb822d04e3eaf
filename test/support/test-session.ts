import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { engineSession } from './engine-session';
import { scratchFolder } from './scratch-folder';

/** An engine and a folder that last as long as the running test. */
export function testSession() {
  const { folder, write } = scratchFolder();
  const session = engineSession(join(folder, 'home'));
  onTestFinished(() => session.close());
  const shown = async (document: number) =>
    (await session.api.rows({ document, at: 0, before: 0, after: 1000 })).rows.map(
      ({ line, text }) => `${line} ${text}`,
    );
  return { ...session, folder, write, shown };
}
