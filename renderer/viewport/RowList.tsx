import { useCallback, useLayoutEffect, type ReactElement } from 'react';
import { List, useListCallbackRef } from 'react-window';
import type { Sight } from './drawn-columns';
import type { RowLayer } from './row-layer';
import type { ShownStretch } from './row-layout';
import { RowView, type RowData } from './RowView';
import { heightOf, topOf } from './scroll-model';

interface Props {
  readonly stretch: ShownStretch;
  readonly layers: readonly RowLayer[];
  readonly sight?: Sight;
  readonly scrollTop: number;
  readonly height: number;
}

const rowKey = (index: number, { rows }: RowData): number => rows[index]?.start ?? index;

/** Draws the part of a stretch that is in view. The list never scrolls by itself: it is told where it stands. */
export function RowList({ stretch, layers, sight, scrollTop, height }: Props): ReactElement {
  const [list, setList] = useListCallbackRef(null);
  const rowHeight = useCallback((index: number) => topOf(stretch, index + 1) - topOf(stretch, index), [stretch]);

  useLayoutEffect(() => {
    list?.element?.scrollTo({ top: scrollTop });
    // The browser's own event comes a frame later, which would show a blank frame each time the stretch is re-based.
    list?.element?.dispatchEvent(new Event('scroll'));
  }, [list, scrollTop, stretch, height]);

  return (
    <List
      className="row-list"
      listRef={setList}
      style={{ height, overflowY: 'hidden' }}
      rowComponent={RowView}
      rowCount={stretch.rows.length}
      rowHeight={rowHeight}
      rowKey={rowKey}
      rowProps={{ rows: stretch.rows, layers, sight }}
      overscanCount={1}
    >
      {/* The list only estimates its own height, and a low estimate would put the last rows out of reach. */}
      <div className="row-spacer" style={{ height: heightOf(stretch) + height }} aria-hidden />
    </List>
  );
}
