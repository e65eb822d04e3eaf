import type { PreviewLine } from '../../shared/protocol/export';
import { readRange } from '../file/read-range';
import { asBuffer } from '../text/encodings/as-buffer';
import { utf8 } from '../text/encodings/utf8';
import type { Encoding } from '../text/encodings/encoding';
import { lineStartAt, stepForward } from '../text/line-steps';
import { textRange, type TextSource } from '../text/text-source';
import { rewriteSteps, type Work } from './rewrite/rewrite-steps';
import type { Rewrite } from './rewrite/rewriter';

/** More than anyone reads of one line in a dialog. */
const SHOWN_BYTES = 2048;

const shown = (bytes: Uint8Array, encoding: Encoding): string =>
  encoding.decode(asBuffer(bytes).subarray(0, SHOWN_BYTES)).replace(/\r?\n$|\r$/, '');

/** Rewrites the lines that hold some offsets exactly as an export would, and gives the start of each. */
export async function previewLines(
  text: TextSource,
  rewrite: Rewrite,
  offsets: readonly number[],
  work: Work,
): Promise<PreviewLine[]> {
  const lines: PreviewLine[] = [];
  let end = 0;
  for (const at of offsets) {
    if (at < end || at >= text.bytes) continue;
    const start = await lineStartAt(text, at, work.signal);
    end = (await stepForward(text, at, 1, work.signal)).at;
    const before = shown(await readRange(text.source, start, Math.min(end, start + SHOWN_BYTES)), text.encoding);
    for await (const { bytes, matches } of rewriteSteps(textRange(text, start, end), rewrite, { at: start }, work)) {
      lines.push({ before, after: shown(bytes, rewrite.toUtf8 ? utf8 : text.encoding), matches });
      break;
    }
  }
  return lines;
}
