import { invalidQuery } from '../errors/search-errors';
import type { QueryTerm } from './query';

export type Token =
  | { readonly kind: '(' | ')' | 'AND' | 'OR' | 'NOT' | 'end'; readonly column: number }
  | { readonly kind: 'term'; readonly column: number; readonly term: QueryTerm };

const QUOTED = /"((?:[^"\\]|\\.)*)"/sy;
const REGEX = /\/((?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+)\/(i?)(?=[\s()]|$)/sy;
const WORD = /[^\s()"]+/y;

/** Splits a query into operators, brackets and terms. The last token is `end`. */
export function tokenize(query: string): Token[] {
  const tokens: Token[] = [];
  let column = 0;
  const take = (pattern: RegExp, fault: string): RegExpExecArray => {
    pattern.lastIndex = column;
    const found = pattern.exec(query);
    if (!found) throw invalidQuery(fault, column);
    column = pattern.lastIndex;
    return found;
  };

  while (column < query.length) {
    const start = column;
    const first = query.charAt(column);
    const term = (text: string, regex = false, ignoreCase = false): void => {
      tokens.push({ kind: 'term', column: start, term: { text, regex, ignoreCase, column: start } });
    };
    if (/\s/.test(first)) column++;
    else if (first === '(' || first === ')') tokens.push({ kind: first, column: column++ });
    else if (first === '"') {
      const [, text = ''] = take(QUOTED, 'this quote is never closed');
      term(text.replace(/\\(["\\])/g, '$1'));
    } else if (first === '/') {
      const [, text = '', flag] = take(REGEX, 'a /regex/ must end with a slash; to find a path, put it in quotes');
      term(text, true, flag === 'i');
    } else {
      const [word] = take(WORD, 'a term is missing');
      if (word === 'AND' || word === 'OR' || word === 'NOT') tokens.push({ kind: word, column: start });
      else term(word);
    }
  }
  return [...tokens, { kind: 'end', column: query.length }];
}

/** Writes text as one term that a query takes literally. */
export const quoteTerm = (text: string): string =>
  /^[\p{L}\p{N}_.:-]+$/u.test(text) && !/^(AND|OR|NOT)$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
