/** `plain` text is taken literally, `regex` is a JavaScript regular expression, `query` a boolean query. */
export type SearchMode = 'plain' | 'regex' | 'query';

/** What to look for in each line. */
export interface SearchSpec {
  readonly text: string;
  readonly mode: SearchMode;
  readonly caseSensitive: boolean;
  readonly wholeWord: boolean;
  /** Select the lines that do not match. */
  readonly invert?: boolean;
  /** Match ANSI escape sequences as text. Otherwise they are hidden from the pattern, as they are from the reader. */
  readonly rawCodes?: boolean;
}

/** Room for a pasted log line or some hundred alternatives. V8 refuses to compile patterns not much longer. */
export const MAX_PATTERN_LENGTH = 10_000;
