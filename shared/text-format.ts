/** What ends a line. `lf` takes a CR before the LF as part of the terminator; `any` ends lines at LF, CRLF and CR. */
export type EolMode = 'lf' | 'cr' | 'any';

export const EOL_MODES: readonly EolMode[] = ['lf', 'cr', 'any'];

/** The terminators seen in samples of a file. */
export type LineEnding = 'LF' | 'CRLF' | 'CR' | 'mixed' | 'none';

/** All that is needed to turn a file's bytes into lines. */
export interface TextFormat {
  /** A name from `shared/encoding-names`. */
  readonly encoding: string;
  /** The length of the byte order mark, which belongs to no line. */
  readonly bomBytes: number;
  readonly eol: EolMode;
}

/** The user's overrides. What is absent is detected. */
export interface FormatChoice {
  readonly encoding?: string;
  readonly eol?: EolMode;
}

export interface DetectedFormat extends TextFormat {
  readonly lineEnding: LineEnding;
  /** The encoding is a guess that the user should be told about. */
  readonly uncertain: boolean;
  /** The content looks like no text at all. */
  readonly binary: boolean;
}
