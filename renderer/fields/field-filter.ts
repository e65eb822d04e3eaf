import { decimalOf } from '../../shared/fields/decimal';
import type { Field } from '../../shared/fields/field';
import { quoteComparison, quoteTerm } from '../../shared/query/tokenize';
import type { SearchSpec } from '../../shared/search-spec';

/** `only` replaces the search. `keep` and `hide` narrow it. */
export type FilterAction = 'only' | 'keep' | 'hide';

export const actionOf = ({ shiftKey, altKey }: { shiftKey: boolean; altKey: boolean }): FilterAction =>
  altKey ? 'hide' : shiftKey ? 'keep' : 'only';

/** The search that acts on the lines which have this value at a path. Undefined if no query can spell the value. */
export function filteredSpec(
  spec: SearchSpec,
  path: string,
  field: Field,
  action: FilterAction,
): SearchSpec | undefined {
  // A text field drops line breaks, so the query would change at the next key.
  if (/[\r\n]/.test(path + field.text)) return undefined;
  const quoted = field.kind === 'string' && decimalOf(field.text) !== undefined;
  const term = quoteComparison({ path, operator: '=', value: field.text, quoted });
  const terms = action === 'only' || spec.text.trim() === '' ? [] : [asOperand(spec)];
  const text = [...terms, action === 'hide' ? `NOT ${term}` : term].join(' AND ');
  return { ...spec, text, mode: 'query', invert: false };
}

function asOperand({ text, mode, invert }: SearchSpec): string {
  const not = invert ? 'NOT ' : '';
  if (mode === 'plain') return not + quoteTerm(text);
  if (mode === 'regex') return `${not}/${text.replace(/\\.|\//gs, (found) => (found === '/' ? '\\/' : found))}/`;
  return invert || /\bOR\b/.test(text) ? `${not}(${text})` : text;
}
