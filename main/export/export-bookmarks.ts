import type { NotedPlace } from '../../shared/protocol/export';
import { lineStartAt, stepForward } from '../text/line-steps';
import type { ExportJob } from './export-job';
import { LineWriter } from './line-writer';
import { marked } from './marked';

/** Exports each marked line once, under its notes, whose lines start with `# `. */
export async function exportBookmarks(job: ExportJob, bookmarks: readonly NotedPlace[]): Promise<void> {
  const { text, signal } = job;
  const notesByLine = new Map<number, string[]>();
  for (const { at, note } of bookmarks.filter(({ at }) => at < text.bytes).sort((a, b) => a.at - b.at)) {
    const start = await lineStartAt(text, at, signal);
    notesByLine.set(start, [...(notesByLine.get(start) ?? []), ...(note === '' ? [] : note.split(/\r\n?|\n/))]);
  }
  const writer = new LineWriter(marked(job));
  for (const [start, notes] of notesByLine) {
    writer.addHeading(notes.map((line) => `# ${line}`));
    await writer.addLine(start, (await stepForward(text, start, 1, signal)).at, (await job.lineAt?.(start)) ?? 1);
    job.onProgress(start / text.bytes);
  }
  await writer.flush();
}
