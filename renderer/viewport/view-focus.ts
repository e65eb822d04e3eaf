import type { Viewport } from './viewport';

const viewports = new WeakMap<Element, Viewport>();

export function registerView(element: Element, viewport: Viewport): void {
  viewports.set(element, viewport);
}

/** The viewport that has the keyboard. */
export const focusedViewport = (): Viewport | undefined =>
  document.activeElement ? viewports.get(document.activeElement) : undefined;

/** Gives the keyboard to the first view on the page, which is that of the file. */
export function focusView(): void {
  document.querySelector<HTMLElement>('.viewport')?.focus();
}
