import { isUtf8 } from 'node:buffer';
import type { Sample } from './read-samples';

/** From a byte past ASCII up to one that is never part of a longer character: a space, a control or `!` to `?`. */
const FROM_HIGH_BYTE = /[\x80-\xff][0-9@-\xff]*/g;

/** Chinese and Thai have no spaces, so a word can be a paragraph. */
const LONGEST_WORD = 400;
const LONGEST_ASCII_START = 16;

/** Far more than it takes to tell a language, and little enough to read in every encoding within some 30 ms. */
const ENOUGH_BYTES = 2000;

/** Bounds the time spent on text that only repeats itself. */
const MOST_WORDS_SEEN = 40_000;

/**
 * The words of the samples that are not UTF-8, as Latin-1 strings of their bytes. Each comes once, because a message
 * that a log repeats a million times is no more evidence than it was the first time.
 */
export function foreignWords(samples: readonly Sample[]): string[] {
  const words = new Set<string>();
  const seenBytes = new Set<number>();
  let length = 0;
  for (const { bytes, startsFile } of samples) {
    const text = bytes.toString('latin1');
    let allowance = MOST_WORDS_SEEN / samples.length;
    for (const { 0: found, index } of text.matchAll(FROM_HIGH_BYTE)) {
      if (--allowance < 0) break;
      const end = index + Math.min(found.length, LONGEST_WORD);
      const known = seenBytes.size;
      for (let at = index; at < end; at++) if (text.charCodeAt(at) >= 0x80) seenBytes.add(text.charCodeAt(at));
      // A byte not met before may be the one that tells two close code pages apart.
      if (length >= ENOUGH_BYTES && seenBytes.size === known) continue;
      const mayBeCut = index === 0 && !startsFile && samples.length > 1;
      const start = /[a-z]*$/i.exec(text.slice(Math.max(0, index - LONGEST_ASCII_START), index))?.[0] ?? '';
      const word = start + text.slice(index, end).replace(/\d{2,}/g, '00');
      if (mayBeCut || words.has(word) || isUtf8(bytes.subarray(index, index + found.length))) continue;
      words.add(word);
      length += word.length;
    }
  }
  return [...words];
}
