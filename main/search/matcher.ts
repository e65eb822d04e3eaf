import { invalidQuery, invalidRegex, patternTooLong } from '../../shared/errors/search-errors';
import { messageOf } from '../../shared/errors/user-error';
import { parseQuery } from '../../shared/query/parse-query';
import { holds, mapTerms, termsOf, type Condition, type Query, type QueryTerm } from '../../shared/query/query';
import { MAX_PATTERN_LENGTH, type SearchSpec } from '../../shared/search-spec';
import { compileComparison, literalsOfComparison, type FieldTest } from './comparison';
import { literalsOfRegex, literalsOfText, type Literals } from './literals';
import { asWholeWord, escapeRegex, unicodeSource } from './regex-source';

export interface Term {
  /** Has the `g` flag: set `lastIndex` before each use. */
  readonly regex: RegExp;
  readonly literals?: Literals;
  /** A comparison has this, and `regex` is its text, for the lines whose fields leave it open. */
  readonly fieldTest?: FieldTest;
}

/** A compiled search. Compiling is safe anywhere, but running it can take forever, so that is left to workers. */
export interface Matcher {
  readonly condition: Condition<Term>;
  /** The terms whose matches are highlighted and stepped through. */
  readonly shown: readonly Term[];
  readonly rawCodes: boolean;
  /** Whether a line's shown text is selected. */
  test(line: string): boolean;
}

export function compileMatcher(spec: SearchSpec): Matcher {
  if (spec.text.length > MAX_PATTERN_LENGTH) throw patternTooLong(MAX_PATTERN_LENGTH);
  const positive = mapTerms(queryOf(spec), (term) => {
    try {
      return compileTerm(term, spec);
    } catch (error) {
      throw spec.mode === 'query' ? invalidQuery(messageOf(error), term.column) : error;
    }
  });
  const condition: Condition<Term> = spec.invert ? { kind: 'not', operand: positive } : positive;
  return {
    condition,
    shown: termsOf(condition),
    rawCodes: spec.rawCodes ?? false,
    test:
      condition.kind === 'term'
        ? (line) => occursIn(line, condition.term)
        : (line) => holds(condition, (term) => occursIn(line, term)),
  };
}

function occursIn(line: string, { regex, fieldTest }: Term): boolean {
  const fields = fieldTest?.(line);
  if (fields) return fields.length > 0;
  regex.lastIndex = 0;
  return regex.test(line);
}

function queryOf({ text, mode }: SearchSpec): Query {
  if (mode === 'query') return parseQuery(text);
  return { kind: 'term', term: { text, regex: mode === 'regex', ignoreCase: false, column: 0 } };
}

function sourceOf({ text, regex, comparison }: QueryTerm): string {
  if (regex) return unicodeSource(text);
  if (!comparison?.quoted) return escapeRegex(text);
  // The quotes of `msg="a b"` may be in the line, or only in the query.
  return [text, comparison.path + comparison.operator + comparison.value].map(escapeRegex).join('|');
}

function compileTerm(term: QueryTerm, { caseSensitive, wholeWord }: SearchSpec): Term {
  const source = sourceOf(term);
  const regex = new RegExp(
    wholeWord ? asWholeWord(source) : source,
    caseSensitive && !term.ignoreCase ? 'gsu' : 'gisu',
  );
  const { comparison } = term;
  if (comparison) {
    return {
      regex,
      literals: literalsOfComparison(comparison),
      fieldTest: compileComparison(comparison, regex),
    };
  }
  try {
    const literals = term.regex ? literalsOfRegex(source) : literalsOfText(term.text);
    return { regex, literals: literals && wholeWord ? { ...literals, exact: false } : literals };
  } catch (error) {
    throw invalidRegex(error instanceof RangeError ? 'it is nested too deeply' : messageOf(error));
  }
}
