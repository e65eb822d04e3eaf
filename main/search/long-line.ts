import { MAX_STRUCTURED_LENGTH } from '../../shared/fields/parse-fields';
import { comparePositions, type ByteRange, type TextPosition } from '../../shared/position';
import { holds, termsOf } from '../../shared/query/query';
import type { TextSource } from '../text/text-source';
import type { ChunkSearcher } from './chunk-searcher';
import { pieceAt, pieceCount, pieceRange, readPiece, type LinePiece } from './line-pieces';
import type { Matcher, Term } from './matcher';
import { matchesIn, spansIn } from './spans';

export type Direction = 'forward' | 'backward';

export interface Located {
  readonly from: TextPosition;
  readonly to: TextPosition;
}

/** Four bytes for each character, the most that an encoding takes, and as many again for hidden escape codes. */
const STRUCTURED_BYTES = 8 * MAX_STRUCTURED_LENGTH;

const allTerms = ({ condition }: Matcher): Term[] => [...termsOf(condition, true), ...termsOf(condition, false)];

/** Fields can be told only from a whole line, so one that may have any is read as a single piece. */
function piecedFor(matcher: Matcher, source: TextSource, line: ByteRange): TextSource {
  const whole = line.end - line.start <= STRUCTURED_BYTES && allTerms(matcher).some(({ fieldTest }) => fieldTest);
  return whole ? { ...source, sizes: { ...source.sizes, wholeLineBytes: STRUCTURED_BYTES } } : source;
}

/** A piece of a line, unless its bytes show that none of the terms is in it. Decoding costs far more than looking. */
async function pieceWith(
  terms: readonly Term[],
  searcher: ChunkSearcher,
  text: TextSource,
  line: ByteRange,
  index: number,
): Promise<LinePiece | undefined> {
  const isPieced = pieceCount(text, line) > 1;
  if (isPieced && !(await searcher.mayHoldAny(text, terms, pieceRange(text, line, index)))) return undefined;
  return readPiece(text, line, index, searcher.matcher.rawCodes);
}

/** Whether a line of any length is selected. It is read a piece at a time, until every term has been seen. */
export async function selectsLine(source: TextSource, searcher: ChunkSearcher, line: ByteRange): Promise<boolean> {
  const { matcher } = searcher;
  const text = piecedFor(matcher, source, line);
  const unseen = new Set(allTerms(matcher));
  for (let index = 0; index < pieceCount(text, line) && unseen.size > 0; index++) {
    const piece = await pieceWith([...unseen], searcher, text, line, index);
    if (!piece) continue;
    for (const term of unseen) {
      if (!matchesIn(piece, term, piece.from, piece.to).next().done) unseen.delete(term);
    }
  }
  return holds(matcher.condition, (term) => !unseen.has(term));
}

/** In a line of any length, the first match that starts at or after `from`, or the last that starts before it. */
export async function locateInLine(
  source: TextSource,
  searcher: ChunkSearcher,
  line: ByteRange,
  from: TextPosition,
  direction: Direction,
): Promise<Located | undefined> {
  const { matcher } = searcher;
  const text = piecedFor(matcher, source, line);
  const count = pieceCount(text, line);
  const forward = direction === 'forward';
  const first = Math.max(0, Math.min(count - 1, pieceAt(text, line, from.row)));
  for (let index = first; index >= 0 && index < count; index += forward ? 1 : -1) {
    const piece = await pieceWith(matcher.shown, searcher, text, line, index);
    if (!piece) continue;
    const spans = spansIn(piece, matcher.shown, piece.from, piece.to);
    const isAhead = ({ start }: { start: number }): boolean =>
      comparePositions(piece.positionAt(start, 'start'), from) >= 0;
    const span = forward ? spans.find(isAhead) : spans.findLast((each) => !isAhead(each));
    if (span) return { from: piece.positionAt(span.start, 'start'), to: piece.positionAt(span.end, 'end') };
  }
  return undefined;
}
