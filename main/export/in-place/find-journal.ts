import { realpath, stat } from 'node:fs/promises';
import { halfRewritten } from '../../../shared/errors/export-errors';
import type { UserError } from '../../../shared/errors/user-error';

/** The journal is beside the file itself, so that it is found through any symbolic link. */
export const journalPathOf = async (path: string): Promise<string> => `${await realpath(path)}.furlong-journal`;

/** What to tell someone who reads a file whose rewrite in place has not finished. Undefined for any other file. */
export async function unfinishedRewrite(path: string): Promise<UserError | undefined> {
  const journal = await journalPathOf(path)
    .then(async (candidate) => ((await stat(candidate)).isFile() ? candidate : undefined))
    .catch(() => undefined);
  if (journal === undefined) return undefined;
  const { readJournalHead } = await import('./read-journal');
  const head = await readJournalHead(journal).catch(() => undefined);
  return halfRewritten(path, head?.job.replacement);
}
