import type { SearchSpec } from './search-spec';

/** What to put in place of every match in every line, as `String.prototype.replaceAll` does. */
export interface Replacement {
  readonly pattern: string;
  /** Otherwise the pattern is plain text. */
  readonly regex: boolean;
  readonly caseSensitive: boolean;
  /** May hold `$1`, `$<name>`, `$&` and `$$`. */
  readonly template: string;
}

/** The search that finds what is replaced. Escape codes are text to it, since they are bytes of the file. */
export const searchOf = ({ pattern, regex, caseSensitive }: Replacement): SearchSpec => ({
  text: pattern,
  mode: regex ? 'regex' : 'plain',
  caseSensitive,
  wholeWord: false,
  rawCodes: true,
});
