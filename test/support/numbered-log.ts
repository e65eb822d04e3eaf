import { expect, type Page } from '@playwright/test';

/** A log whose every line says which it is, such as `app line 12.` */
export const numberedLog = (name: string, lines: number) =>
  Array.from({ length: lines }, (_, index) => `${name} line ${index + 1}.\n`).join('');

/** Waits until that line of a `numberedLog` is on screen under its number. */
export async function expectLine(page: Page, name: string, line: number) {
  const row = page
    .getByLabel('File contents')
    .locator(`[data-line="${line}"]`)
    .filter({ hasText: `${name} line ${line}.` });
  await expect(row).toBeInViewport();
}
