import * as z from 'zod/mini';
import { badRequest } from '../errors/document-errors';
import type { ByteOffset, LineNumber } from '../position';
import { MAX_PATTERN_LENGTH } from '../search-spec';
import { MAX_BYTES, MAX_CLIPBOARD_BYTES, MAX_ROWS, type DocumentId } from './documents';
import type { Api } from './protocol';
import { MAX_CONTEXT_LINES, type SearchId } from './searches';

const whole = <N extends number = number>(min: number, max = Number.MAX_SAFE_INTEGER): z.ZodMiniType<N> =>
  z.custom<N>((value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max, {
    error: `expected a whole number from ${min} to ${max}`,
  });
const text = (max: number): z.ZodMiniType<string> =>
  z.string().check(z.maxLength(max, `longer than ${max} characters`));
const list = <T>(item: z.ZodMiniType<T>, max: number): z.ZodMiniType<T[]> =>
  z.array(item).check(z.maxLength(max, `more than ${max} items`));

const nothing = z.object({});
const offset = whole<ByteOffset>(0);
const path = text(32_768);
const label = text(200);
const position = z.object({ row: offset, column: whole(0) });
const choice = z.object({ encoding: z.optional(label), eol: z.optional(z.enum(['lf', 'cr', 'any'])) });
const inDocument = { document: whole<DocumentId>(1) };
const inSearch = { search: whole<SearchId>(1) };
const rowRequest = { at: offset, before: whole(0, MAX_ROWS), after: whole(0, MAX_ROWS) };
const context = whole(0, MAX_CONTEXT_LINES);
const spec = z.object({
  // With room to spare, so that a pattern just over the limit is refused in the user's words.
  text: text(100 * MAX_PATTERN_LENGTH),
  mode: z.enum(['plain', 'regex', 'query']),
  caseSensitive: z.boolean(),
  wholeWord: z.boolean(),
  invert: z.optional(z.boolean()),
  rawCodes: z.optional(z.boolean()),
});
const passage = z.object({ text: text(MAX_CLIPBOARD_BYTES), startsLine: z.boolean(), endsLine: z.boolean() });
const menuEntry = z.union([
  z.object({ kind: z.literal('separator') }),
  z.object({
    kind: z.literal('command'),
    command: label,
    label,
    accelerator: z.optional(label),
    enabled: z.boolean(),
    checked: z.optional(z.boolean()),
  }),
]);

/** The compiler holds this to the protocol: a call without a schema, or with one of another shape, does not build. */
const SCHEMAS: { readonly [Call in keyof Api]: z.ZodMiniType<Parameters<Api[Call]>[0]> } = {
  open: z.object({ path, entry: z.optional(path), choice: z.optional(choice) }),
  openSample: nothing,
  openText: z.object({ text: text(MAX_CLIPBOARD_BYTES) }),
  close: z.object(inDocument),
  setFormat: z.object({ ...inDocument, choice }),
  rows: z.object({ ...inDocument, ...rowRequest }),
  bytes: z.object({ ...inDocument, at: offset, length: whole(0, MAX_BYTES) }),
  findLine: z.object({ ...inDocument, line: whole<LineNumber>(1) }),
  findPage: z.object({ ...inDocument, page: whole(1) }),
  pageAt: z.object({ ...inDocument, at: offset }),
  offsetOf: z.object({ ...inDocument, rawCodes: z.boolean(), position }),
  positionOf: z.object({ ...inDocument, rawCodes: z.boolean(), at: offset }),
  textBetween: z.object({ ...inDocument, rawCodes: z.boolean(), from: position, to: position }),

  startSearch: z.object({
    ...inDocument,
    spec,
    near: offset,
    range: z.optional(z.object({ start: offset, end: z.optional(offset) })),
    replaces: z.optional(inSearch.search),
  }),
  stopSearch: z.object(inSearch),
  closeSearch: z.object(inSearch),
  resultRows: z.object({ ...inSearch, ...rowRequest, context }),
  findResult: z.object({ ...inSearch, ordinal: whole(1) }),
  findMatch: z.object({ ...inSearch, from: position, direction: z.enum(['forward', 'backward']) }),
  resultText: z.object({ ...inSearch, from: position, to: position, context }),
  highlight: z.object({ patterns: list(spec, 500), passages: list(passage, 4 * MAX_ROWS) }),

  hostInfo: nothing,
  chooseFiles: nothing,
  listFolder: z.object({ path: z.optional(path) }),
  setMenu: z.object({ menus: list(z.object({ label, entries: list(menuEntry, 100) }), 20) }),
};

/** The same calls, each of which first checks its request. The page is never trusted. */
export function validated(api: Api): Api {
  const calls = Object.entries(SCHEMAS).map(([name, schema]: [string, z.ZodMiniType]) => {
    const call = api[name as keyof Api] as (request: unknown) => Promise<unknown>;
    const checked = async (request: unknown): Promise<unknown> => {
      const { data, error } = z.safeParse(schema, request);
      const issue = error?.issues[0];
      if (issue) throw badRequest(name, `${issue.path.join('.') || 'request'}: ${issue.message}`);
      return call.call(api, data);
    };
    return [name, checked];
  });
  return Object.fromEntries(calls) as Api;
}
