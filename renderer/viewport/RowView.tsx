import { Fragment, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../../shared/format-quantity';
import { markOf } from '../text/control-marks';
import { segmentsOf, type Span } from '../text/segments';
import type { RowLayer } from './row-layer';
import { visualLineOf, type ShownRow } from './row-layout';

export interface RowData {
  readonly rows: readonly ShownRow[];
  readonly layers: readonly RowLayer[];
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

function drawLines(row: ShownRow, spans: readonly Span[], caret: number | undefined): ReactNode[][] {
  const lines = Array.from({ length: row.breaks.length + 1 }, (): ReactNode[] => []);
  for (const segment of segmentsOf(row.shown, spans, caret === undefined ? row.breaks : [...row.breaks, caret])) {
    const line = lines[visualLineOf(row, segment.from)];
    if (segment.from === caret) line?.push(CARET);
    line?.push(drawSegment(row.shown, segment));
  }
  if (caret !== undefined && caret >= row.shown.length) lines.at(-1)?.push(CARET);
  return lines;
}

function gutterLabel({ label, line, startsLine }: ShownRow): string {
  if (label !== undefined) return label;
  if (!startsLine) return '…';
  return line === undefined ? '·' : formatCount(line);
}

/** A form feed that leads its row has the rule above it. */
function pageBreakOf(text: string): 'above' | 'below' | undefined {
  if (!text.includes('\f')) return undefined;
  return text.startsWith('\f') ? 'above' : 'below';
}

/** One row. Its number and its marks are drawn by CSS from attributes, so that its `textContent` is its text. */
export function RowView({
  index,
  style,
  rows,
  layers,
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
        {drawLines(row, spans, caret).map((content, line) => (
          <div key={line} className="visual-line">
            {content}
          </div>
        ))}
      </div>
    </div>
  );
}
