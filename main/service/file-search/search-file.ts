import { notPermitted } from '../../../shared/errors/file-errors';
import { lineNumber } from '../../../shared/position';
import type { FileMatches } from '../../../shared/protocol/file-search';
import type { SharedSource } from '../../file/byte-source';
import type { Spool } from '../../file/input';
import { openInput } from '../../file/open-input';
import { MarkIndex } from '../../index/mark-index';
import { detectFormat } from '../../text/detect/detect-format';
import { LINE_MARKS } from '../../text/marks';
import { textSource } from '../../text/text-source';
import type { SessionState } from '../session-state';
import type { Findings } from './findings';
import { searchText, type TextSearch } from './search-text';

export interface FileSearch extends TextSearch {
  readonly session: SessionState;
  readonly findings: Findings;
}

/** Searches a file on disk, or each entry of an archive in turn. A failure is one of the findings. */
export async function searchFile(search: FileSearch, name: string, path: string, entry?: string): Promise<void> {
  const { session, findings, signal } = search;
  const read = async (source: SharedSource, bytes: number): Promise<void> => {
    const matches = await searchSource(search, source, bytes);
    findings.addSearched(matches && { name, address: { path, entry }, ...matches });
  };
  try {
    // The walk has asked before, but an archive's later entries are opened long after that.
    if (entry !== undefined && !(await session.client.mayOpen(path))) throw notPermitted(path);
    const input = await openInput(path, entry, session.settings);
    if (input.kind === 'archive') {
      for (const inner of input.entries) {
        if (!signal.aborted) await searchFile(search, `${name}/${inner.name}`, path, inner.name);
      }
      return;
    }
    try {
      if (input.kind === 'file') await read(input.file, (await input.file.facts()).bytes);
      else {
        await filled(input.spool, signal);
        const { bytes, warning } = input.spool.state;
        if (warning !== undefined) findings.addProblem(warning, name);
        await read(input.spool.source, bytes);
      }
    } finally {
      await (input.kind === 'file' ? input.file : input.spool).close();
    }
  } catch (error) {
    findings.addProblem(error, name);
  }
}

async function filled(spool: Spool, signal: AbortSignal): Promise<void> {
  let wake = (): void => undefined;
  const abort = (): void => wake();
  signal.addEventListener('abort', abort);
  while (!spool.state.ended && !signal.aborted) {
    await new Promise<void>((resolve) => void spool.changed().then((wake = resolve)));
  }
  signal.removeEventListener('abort', abort);
  signal.throwIfAborted();
}

/** Lines are counted only in a file that has a match, and only up to its last. */
async function searchSource(
  search: TextSearch,
  source: SharedSource,
  bytes: number,
): Promise<Pick<FileMatches, 'count' | 'latest'> | undefined> {
  const text = await textSource(source, bytes, await detectFormat(source, bytes, {}));
  const matches = await searchText(text, search);
  if (!matches) return undefined;
  const lines = new MarkIndex({ ...text, bytes: matches.latest.row }, LINE_MARKS[text.format.eol]);
  await lines.fill(search.scanners.lanes, search.signal);
  return { ...matches, latest: { ...matches.latest, line: lineNumber(lines.counts.total + 1) } };
}
