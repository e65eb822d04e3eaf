import { isLowSurrogate } from '../../text/encodings/surrogates';

/** The first match at or after a column. V8 also finds empty ones inside a surrogate pair, which the standard does not. */
export function matchFrom(regex: RegExp, text: string, column: number): RegExpExecArray | null {
  regex.lastIndex = column;
  for (;;) {
    const match = regex.exec(text);
    if (match?.[0] !== '' || !isLowSurrogate(text.charCodeAt(match.index))) return match;
    regex.lastIndex = match.index + 1;
  }
}

/** Where the search goes on after a match: past it, or a character further if it was empty. */
export function columnAfter({ index, input, 0: match }: RegExpExecArray): number {
  return index + (match.length || ((input.codePointAt(index) ?? 0) > 0xffff ? 2 : 1));
}
