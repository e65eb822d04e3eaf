import { Fragment, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../../shared/format-quantity';
import { markOf } from '../text/control-marks';
import { segmentsOf, type Span } from '../text/segments';
import { drawnColumns, type Sight } from './drawn-columns';
import type { RowLayer } from './row-layer';
import { visualLineOf, type ShownRow } from './row-layout';

export interface RowData {
  readonly rows: readonly ShownRow[];
  readonly layers: readonly RowLayer[];
  /** Absent when rows wrap. */
  readonly sight?: Sight;
}

const CARET = <span key="caret" className="caret" />;

function drawSegment(text: string, { from, to, className, style }: Span): ReactElement {
  const content = text.slice(from, to);
  const mark = markOf(content);
  return (
    <span key={from} className={className || undefined} style={style} data-column={from} data-mark={mark}>
      {mark ? <span hidden>{content}</span> : content}
    </span>
  );
}

/** Text that is out of sight. It takes up `width`, and stays a part of the row's `textContent`. */
const undrawn = (key: string, text: string, width: number): ReactElement => (
  <span key={key} className="undrawn" style={{ width }}>
    <span hidden>{text}</span>
  </span>
);

function drawLines(row: ShownRow, spans: readonly Span[], caret: number | undefined, sight?: Sight): ReactNode[][] {
  const { shown, breaks } = row;
  const drawn = drawnColumns(shown, sight);
  const lines = Array.from({ length: breaks.length + 1 }, (): ReactNode[] => []);
  if (drawn.from > 0) lines[0]?.push(undrawn('before', shown.slice(0, drawn.from), drawn.indent));
  for (const segment of segmentsOf(shown, spans, caret === undefined ? breaks : [...breaks, caret], drawn)) {
    const line = lines[visualLineOf(row, segment.from)];
    if (segment.from === caret) line?.push(CARET);
    line?.push(drawSegment(shown, segment));
  }
  if (drawn.to < shown.length) lines[0]?.push(undrawn('after', shown.slice(drawn.to), 0));
  else if (caret !== undefined && caret >= shown.length) lines[breaks.length]?.push(CARET);
  return lines;
}

function gutterLabel({ label, line, startsLine }: ShownRow): string {
  if (label !== undefined) return label;
  if (!startsLine) return '…';
  return line === undefined ? '·' : formatCount(line);
}

/** A form feed that leads its row has the rule above it. Among NULs it is only a byte of binary data. */
function pageBreakOf(text: string): 'above' | 'below' | undefined {
  if (!text.includes('\f') || text.includes('\0')) return undefined;
  return text.startsWith('\f') ? 'above' : 'below';
}

/** One row. Its number and its marks are drawn by CSS from attributes, so that its `textContent` is its text. */
export function RowView({
  index,
  style,
  rows,
  layers,
  sight,
}: RowData & { index: number; style: CSSProperties }): ReactElement | null {
  const row = rows[index];
  if (!row) return null;
  const decorations = layers.map((layer) => layer(row) ?? {});
  const spans = decorations.flatMap((decoration) => decoration.spans ?? []);
  const caret = decorations.find((decoration) => decoration.caret !== undefined)?.caret;
  return (
    <div
      role="listitem"
      className={['row', ...decorations.flatMap((decoration) => decoration.className ?? [])].join(' ')}
      style={style}
      data-line={row.line}
      data-offset={row.start}
      data-page-break={pageBreakOf(row.shown)}
    >
      <div className="gutter" data-label={gutterLabel(row)}>
        {decorations.map(({ gutter }, layer) => gutter && <Fragment key={layer}>{gutter}</Fragment>)}
      </div>
      <div className="row-text">
        {drawLines(row, spans, caret, sight).map((content, line) => (
          <div key={line} className="visual-line">
            {content}
          </div>
        ))}
      </div>
    </div>
  );
}
