import { useCallback, useMemo } from 'react';
import { useStore } from 'zustand';
import { messageOf } from '../../shared/errors/user-error';
import type { SearchSpec } from '../../shared/search-spec';
import { api } from '../connection/connection';
import { useAnswer } from '../design/use-answer';
import { warn } from '../messages/messages';
import type { Span } from '../text/segments';
import type { RowLayer } from '../viewport/row-layer';
import type { ShownRow } from '../viewport/row-layout';
import type { Viewport } from '../viewport/viewport';
import { groupByLine, passageOf, spansByRow } from './passages';

export interface Highlight extends Pick<Span, 'className' | 'style'> {
  readonly spec: SearchSpec;
}

type Found = Map<number, { readonly shown: string; readonly spans: Span[] }>;

/** Lists of patterns that the engine gave up on. Asking again would only keep a core busy for as long again. */
const givenUp = new WeakSet<readonly Highlight[]>();

async function findHighlights(rows: readonly ShownRow[], highlights: readonly Highlight[]): Promise<Found> {
  const found: Found = new Map();
  if (rows.length === 0 || highlights.length === 0 || givenUp.has(highlights)) return found;
  const groups = groupByLine(rows);
  const request = { patterns: highlights.map(({ spec }) => spec), passages: groups.map(passageOf) };
  const reply = await api.highlight(request).catch((error: unknown) => {
    if (!givenUp.has(highlights)) warn(messageOf(error));
    givenUp.add(highlights);
    throw error;
  });
  groups.forEach((group, passage) => {
    const layers = highlights.map(({ className, style }, pattern) =>
      spansByRow(group, reply[pattern]?.[passage] ?? [], className).map((spans) =>
        spans.map((span) => ({ ...span, style })),
      ),
    );
    group.forEach(({ start, shown }, index) =>
      found.set(start, { shown, spans: layers.flatMap((layer) => layer[index] ?? []) }),
    );
  });
  return found;
}

/** Marks what patterns match in the loaded rows. The engine runs them. Keep the list stable while its patterns are. */
export function useHighlights(viewport: Viewport, highlights: readonly Highlight[]): RowLayer {
  const rows = useStore(viewport.scroller.store, (state) => state.stretch.rows);
  const { value: found } = useAnswer(useCallback(() => findHighlights(rows, highlights), [rows, highlights]));
  return useMemo(
    () => (row) => {
      const entry = highlights.length > 0 ? found?.get(row.start) : undefined;
      return entry?.shown === row.shown ? { spans: entry.spans } : undefined;
    },
    [found, highlights],
  );
}
