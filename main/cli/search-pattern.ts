import type { SearchSpec } from '../../shared/search-spec';
import { escapeRegex, unicodeSource } from '../search/regex-source';

export interface PatternOptions {
  readonly fixedStrings?: boolean;
  readonly query?: boolean;
  readonly ignoreCase?: boolean;
  readonly wordRegexp?: boolean;
  readonly invertMatch?: boolean;
  readonly rawCodes?: boolean;
}

/** The search for lines that match any of some patterns. As in grep, each line of a pattern is a pattern. */
export function specOf(patterns: readonly string[], options: PatternOptions): SearchSpec {
  const { fixedStrings, query, ignoreCase, wordRegexp = false, invertMatch, rawCodes } = options;
  const flags = { caseSensitive: !ignoreCase, wholeWord: wordRegexp, invert: invertMatch, rawCodes };
  const all = query ? patterns : patterns.flatMap((pattern) => pattern.split('\n'));
  if (all.length === 1) return { ...flags, text: all.join(), mode: query ? 'query' : fixedStrings ? 'plain' : 'regex' };
  // Terms of a query, not alternatives of one expression, in which each would renumber the next one's groups.
  const termOf = (pattern: string): string =>
    query
      ? `(${pattern})`
      : `/${new RegExp(fixedStrings ? escapeRegex(pattern) : unicodeSource(pattern), 'u').source}/`;
  return { ...flags, text: all.map(termOf).join(' OR '), mode: 'query' };
}
