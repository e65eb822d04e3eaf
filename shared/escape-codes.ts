/** No sequence is longer, so a reader that starts anywhere can tell whether it is inside one. */
export const MAX_ESCAPE_LENGTH = 64;

/**
 * The ANSI sequences that are hidden unless raw codes are on: colours (`ESC [ … m`), the erase-in-line that tools print
 * beside them (`ESC [ K`), and the character set reset of `tput sgr0`. A colour's parameters are the first group.
 * Any other sequence stays visible, because hiding a cursor movement would misrepresent the text.
 */
export const escapeCodes = (): RegExp => /\x1b(?:\[([0-9;:]{0,61})m|\[[012]?K|\(B)/g;

const CODES = escapeCodes();

/** The text that the user sees and searches, given a row's or a line's decoded text. */
export function shownText(raw: string, rawCodes = false): string {
  return rawCodes || !raw.includes('\x1b') ? raw : raw.replace(CODES, '');
}

/** Where the character at `column` of the shown text stands in the raw text. */
export function rawColumn(raw: string, column: number): number {
  let at = column;
  for (const code of raw.matchAll(CODES)) {
    if (code.index > at) break;
    at += code[0].length;
  }
  return Math.min(at, raw.length);
}

/** Where `column` of the raw text stands in the shown text. */
export function shownColumn(raw: string, column: number): number {
  let hidden = 0;
  for (const code of raw.matchAll(CODES)) {
    if (code.index >= column) break;
    hidden += Math.min(code[0].length, column - code.index);
  }
  return column - hidden;
}
