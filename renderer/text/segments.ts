import { controlCharacters } from './control-marks';

/** A look for the columns from `from` up to `to` of a row's shown text. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly className: string;
  /** CSS properties, custom ones included. */
  readonly style?: Readonly<Record<string, string>>;
}

/**
 * Cuts a text into consecutive spans that do not overlap, each with the looks of all the spans that cover it, the
 * later on top. There is also a cut at each of `cuts`, and around each control character.
 */
export function segmentsOf(text: string, spans: readonly Span[], cuts: readonly number[]): Span[] {
  const edges = new Set([0, text.length, ...cuts]);
  for (const { from, to } of spans) edges.add(from).add(to);
  for (const { index } of text.matchAll(controlCharacters())) edges.add(index).add(index + 1);
  const columns = [...edges].filter((column) => column >= 0 && column <= text.length).sort((a, b) => a - b);
  const places = new Map(columns.map((column, index) => [column, index]));
  const segments = columns.slice(1).map((to, index): Span => ({ from: columns[index] ?? 0, to, className: '' }));
  for (const { from, to, className, style } of spans) {
    for (let index = places.get(Math.max(0, from)) ?? segments.length; ; index++) {
      const under = segments[index];
      if (!under || under.from >= to) break;
      segments[index] = {
        ...under,
        className: `${under.className} ${className}`.trim(),
        style: style ? { ...under.style, ...style } : under.style,
      };
    }
  }
  return segments;
}
