/** A place in a file, in bytes from 0. Exact to 2^53, so it never passes through 32-bit operators. */
export type ByteOffset = number & { readonly unit: 'byte' };

/** A line's number, from 1. Exact to 2^53. */
export type LineNumber = number & { readonly unit: 'line' };

export const byteOffset = (value: number): ByteOffset => value as ByteOffset;

export const lineNumber = (value: number): LineNumber => value as LineNumber;

/** The bytes from `start` up to, but not including, `end`. */
export interface ByteRange {
  readonly start: ByteOffset;
  readonly end: ByteOffset;
}

export const byteRange = (start: number, end: number): ByteRange => ({ start, end }) as ByteRange;

/** A place between two characters: a row's offset, and UTF-16 code units into the text that the row shows. */
export interface TextPosition {
  readonly row: ByteOffset;
  readonly column: number;
}

export const comparePositions = (a: TextPosition, b: TextPosition): number => a.row - b.row || a.column - b.column;
