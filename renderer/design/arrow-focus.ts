import type { KeyboardEvent } from 'react';

/** Lets Up and Down move the keyboard among the elements with `data-stop`, within the one that listens. */
export function arrowFocus(event: KeyboardEvent): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (step === undefined || event.defaultPrevented) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-stop]')];
  const here = stops.findIndex((stop) => stop.parentElement?.contains(document.activeElement));
  stops[here + step]?.focus();
}
