import { comparePositions } from '../../shared/position';
import { clamp } from '../viewport/scroll-model';
import type { Viewport } from '../viewport/viewport';
import { hitTest, type Hit, type Point } from './hit-test';
import { caretAt, spanning, type Selection } from './selection';
import { wordAround } from './text-units';

type Unit = (hit: Hit) => Selection;

const character: Unit = ({ row, column }) => caretAt({ row: row.start, column });

const word: Unit = ({ row, column }) => {
  const [from, to] = wordAround(row.shown, column);
  return { anchor: { row: row.start, column: from }, head: { row: row.start, column: to } };
};

const wholeRow: Unit = ({ row, nextRow }) => ({
  anchor: { row: row.start, column: 0 },
  head: nextRow?.start === row.end ? { row: row.end, column: 0 } : { row: row.start, column: row.shown.length },
});

/** Pixels to scroll in a frame, for each pixel that the pointer is outside the view. */
const AUTOSCROLL_RATE = 0.5;

const overshoot = (at: number, low: number, high: number): number =>
  Math.round((at - clamp(at, low, high)) * AUTOSCROLL_RATE);

/** Selects from a press of the mouse until its release, scrolling while the pointer is outside `element`. */
export function selectWithMouse(viewport: Viewport, element: HTMLElement, press: MouseEvent): void {
  if (press.button !== 0) return;
  press.preventDefault();
  element.closest<HTMLElement>('.viewport')?.focus();
  const hit = hitTest(viewport, element, press);
  if (!hit) return;
  const inGutter = press.target instanceof Element && press.target.closest('.gutter') !== null;
  const unit = inGutter ? wholeRow : ([character, word][press.detail - 1] ?? wholeRow);
  const origin = press.shiftKey ? caretAt(viewport.selection.anchor) : unit(hit);
  viewport.select(spanning(origin, unit(hit)));

  let pointer: Point | undefined;
  const extend = (): void => {
    const reached = pointer && hitTest(viewport, element, pointer);
    if (!reached) return;
    const next = spanning(origin, unit(reached));
    if (comparePositions(next.head, viewport.selection.head) !== 0) viewport.select(next);
  };
  const textLeft = element.querySelector('.row-text')?.getBoundingClientRect().left ?? 0;
  let frame = requestAnimationFrame(function autoscroll() {
    frame = requestAnimationFrame(autoscroll);
    if (!pointer) return;
    extend();
    const { top, bottom, right } = element.getBoundingClientRect();
    const [x, y] = [overshoot(pointer.clientX, textLeft, right), overshoot(pointer.clientY, top, bottom)];
    if (y !== 0) viewport.scroller.scrollBy(y);
    if (x !== 0 && !inGutter) viewport.scrollLeftBy(x);
  });

  const drag = new AbortController();
  const release = (): void => {
    cancelAnimationFrame(frame);
    drag.abort();
  };
  const move = (event: MouseEvent): void => {
    pointer = event;
    extend();
  };
  window.addEventListener('mousemove', move, { signal: drag.signal });
  window.addEventListener('mouseup', release, { signal: drag.signal });
  window.addEventListener('blur', release, { signal: drag.signal });
}
