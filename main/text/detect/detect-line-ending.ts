import type { EolMode, LineEnding } from '../../../shared/text-format';
import type { Encoding } from '../encodings/encoding';
import type { Sample } from './read-samples';

/** Text with the sample's line ends in it, got as cheaply as possible. */
function lineEndsOf({ bytes }: Sample, encoding: Encoding): string {
  if (encoding.unitBytes > 1)
    return encoding.decode(bytes.subarray(0, bytes.length - (bytes.length % encoding.unitBytes)));
  // With no CR, all that matters is whether there is an LF at the edge or past it.
  const lastFeed = bytes.includes(0x0d) ? undefined : bytes.lastIndexOf(0x0a);
  if (lastFeed === undefined) return bytes.toString('latin1');
  return lastFeed < 0 ? '' : bytes.toString('latin1', Math.max(0, lastFeed - 1), lastFeed + 1);
}

/** Whether `half` of a CRLF is anywhere seen to lack the `other` on that `side`. Faster than a regular expression. */
function standsAlone(text: string, half: string, side: 1 | -1, other: string): boolean {
  for (let at = text.indexOf(half); at >= 0; at = text.indexOf(half, at + 1)) {
    if ((text[at + side] ?? other) !== other) return true;
  }
  return false;
}

/** The terminators that the samples hold, and the mode that suits them. */
export function detectLineEnding(
  samples: readonly Sample[],
  encoding: Encoding,
): { lineEnding: LineEnding; eol: EolMode } {
  const seen = new Set<LineEnding>();
  // At a sample's edge a CR or an LF may be half of a CRLF, so it counts only if there is nothing else to go by.
  const atEdges = new Set<LineEnding>();
  for (const sample of samples) {
    const text = lineEndsOf(sample, encoding);
    if (text.includes('\r\n')) seen.add('CRLF');
    if (standsAlone(text, '\r', 1, '\n')) seen.add('CR');
    if (standsAlone(text, '\n', -1, '\r')) seen.add('LF');
    if (text.startsWith('\n')) (sample.startsFile ? seen : atEdges).add('LF');
    if (text.endsWith('\r')) atEdges.add('CR');
  }
  const [first = 'none', second] = seen.size > 0 ? seen : atEdges;
  const lineEnding = second ? 'mixed' : first;
  return { lineEnding, eol: lineEnding === 'CR' && !atEdges.has('LF') ? 'cr' : 'lf' };
}
