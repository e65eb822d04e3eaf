import { invalidQuery } from '../errors/search-errors';
import { decimalOf, durationOf } from '../fields/decimal';
import { FIELD_NAME } from '../fields/field';
import type { Comparison, FieldOperator, QueryTerm } from './query';

export type Token =
  | { readonly kind: '(' | ')' | 'AND' | 'OR' | 'NOT' | 'end'; readonly column: number }
  | { readonly kind: 'term'; readonly column: number; readonly term: QueryTerm };

const QUOTED = /"((?:[^"\\]|\\.)*)"/sy;
const REGEX = /\/((?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+)\/(i?)(?=[\s()]|$)/sy;
const WORD = /[^\s()"]+/y;
const COMPARISON = new RegExp(
  `(?:(${FIELD_NAME})|${QUOTED.source})(==?|!=|<=?|>=?)(?:${QUOTED.source}|((?!=)${WORD.source}))`,
  'suy',
);
const BARE_NAME = new RegExp(`^${FIELD_NAME}$`, 'u');

/** These sort as they are spelled. */
const DATE_OR_TIME = /^(?:\d{4}[-/]\d\d|\d\d:\d\d)/;

const unescape = (quoted: string): string => quoted.replace(/\\(["\\])/g, '$1');
const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The comparison that starts at a column. `List<String>` and `a->b` are not ones: their values have no order. */
function comparisonAt(query: string, column: number): QueryTerm | undefined {
  COMPARISON.lastIndex = column;
  const [text, name, quotedName = '', sign, quotedValue, word] = COMPARISON.exec(query) ?? [];
  if (text === undefined) return undefined;
  const operator = (sign === '==' ? '=' : sign) as FieldOperator;
  const orders = operator !== '=' && operator !== '!=';
  if (orders && word !== undefined && !decimalOf(word) && !durationOf(word) && !DATE_OR_TIME.test(word)) {
    return undefined;
  }
  const value = word ?? unescape(quotedValue ?? '');
  const comparison = { path: name ?? unescape(quotedName), operator, value, quoted: word === undefined };
  return { text, regex: false, ignoreCase: false, column, comparison };
}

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
    const compared = comparisonAt(query, column);
    if (compared) {
      tokens.push({ kind: 'term', column, term: compared });
      column += compared.text.length;
    } else if (/\s/.test(first)) column++;
    else if (first === '(' || first === ')') tokens.push({ kind: first, column: column++ });
    else if (first === '"') {
      const [, text = ''] = take(QUOTED, 'this quote is never closed');
      term(unescape(text));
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
  /^[\p{L}\p{N}_.:-]+$/u.test(text) && !/^(AND|OR|NOT)$/.test(text) ? text : quote(text);

/** Writes a comparison as one term, with quotes where it asks for them or needs them. */
export function quoteComparison({ path, operator, value, quoted }: Comparison): string {
  const bare = !quoted && /^[^\s()"=][^\s()"]*$/.test(value);
  return `${BARE_NAME.test(path) ? path : quote(path)}${operator}${bare ? value : quote(value)}`;
}
