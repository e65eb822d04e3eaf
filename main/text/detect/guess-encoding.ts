import { controlBytes, looksBinary } from './control-bytes';
import type { Guess } from './guess';
import { guessNarrow } from './guess-narrow';
import { guessWide, WIDE_ENCODINGS } from './guess-wide';
import { probe } from './probe';
import type { Sample } from './read-samples';
import { allUtf8, withoutCutCharacters } from './utf8-evidence';

/** UTF-16 that passes for UTF-8 has far more NULs and control bytes than this; a log with a few holes has fewer. */
const WIDE_SHARE = 0.02;

/** The encoding of a file that has no byte order mark, within what was `chosen`. Undefined if it is not text. */
export async function guessEncoding(samples: readonly Sample[], chosen?: string): Promise<Guess | undefined> {
  const lacksByteOrder = chosen === 'UTF-16' || chosen === 'UTF-32';
  if (chosen !== undefined && !lacksByteOrder) return { encoding: chosen, uncertain: false };
  const bytes = probe(samples);
  if (lacksByteOrder) return guessWide(bytes, [`${chosen}LE`, `${chosen}BE`], true);

  const stretches = samples.map(withoutCutCharacters);
  const validUtf8 = allUtf8(stretches);
  const odd = controlBytes(bytes);
  if (!validUtf8 || odd.controls.length + odd.nulRuns > odd.content * WIDE_SHARE) {
    const wide = await guessWide(bytes, WIDE_ENCODINGS, false);
    if (wide) return wide;
  }
  if (looksBinary(odd, validUtf8)) return undefined;
  return validUtf8 ? { encoding: 'UTF-8', uncertain: false } : guessNarrow(stretches);
}
