import { splitsCharacter } from '../../shared/errors/export-errors';
import { fileShrank } from '../../shared/errors/file-errors';
import { byteOffset, byteRange } from '../../shared/position';
import { utf8 } from '../text/encodings/utf8';
import { textRange } from '../text/text-source';
import type { ExportJob } from './export-job';
import { marked } from './marked';
import { rewriteSteps } from './rewrite/rewrite-steps';

/** Few enough calls that their cost is lost, and small enough to be still in the processor's cache when it is written. */
const WRITE_BYTES = 1024 * 1024;

/** One task of a worker. A cancel waits for it. */
const COPY_BYTES = 16 * 1024 * 1024;

/** Exports the bytes from `start` to `end`. To a replacement they are a text of their own, which starts a line. */
export async function exportRange(job: ExportJob, start: number, end: number): Promise<void> {
  const { text, rewrite } = job;
  const { bomBytes } = text.format;
  const isAligned = start % text.encoding.unitBytes === 0;
  const isExact = !rewrite.replacement && !rewrite.toUtf8;
  // No mark would make such a range readable, or it has the file's own.
  if (isExact && (!isAligned || start < bomBytes)) return copyRange(job, start, end);
  if (!isAligned) throw splitsCharacter(start);
  const from = Math.max(start, bomBytes);
  if (isExact || (!rewrite.replacement && text.encoding === utf8)) return copyRange(marked(job), from, end);
  return rewriteRange(marked(job), from, end);
}

export async function rewriteRange(job: ExportJob, start: number, end: number): Promise<void> {
  for await (const step of rewriteSteps(textRange(job.text, start, end), job.rewrite, { at: start }, job)) {
    await job.write(step.bytes);
    job.onProgress((step.next.at - start) / (end - start));
  }
}

/** The first bytes always go through `write`, which may put a mark before them. */
async function copyRange(job: ExportJob, start: number, end: number): Promise<void> {
  const buffer = Buffer.allocUnsafeSlow(WRITE_BYTES);
  for (let at = start, next; at < end; at = next) {
    const copy = at > start ? job.copy : undefined;
    next = Math.min(end, at + (copy ? COPY_BYTES : WRITE_BYTES));
    if (copy) await copy(byteRange(at, next));
    else {
      const bytes = buffer.subarray(0, next - at);
      if ((await job.text.source.read(byteOffset(at), bytes)) < bytes.length) throw fileShrank();
      await job.write(bytes);
    }
    job.onProgress((next - start) / (end - start));
  }
}
