import type { Locator, Page } from '@playwright/test';
import { expect } from '@playwright/test';

/** Line N says `step N`. Every 10th is a warning, and every 100th an error: of a timeout, or each 200th of the disk. */
export function incidentLog(from: number, to: number, name = 'step') {
  const what = (n: number) => {
    if (n % 100 === 0) return n % 200 === 0 ? 'ERROR disk is read only' : 'ERROR timeout from 10.0.0.7';
    return n % 10 === 0 ? 'WARN slow reply' : 'INFO fine';
  };
  return Array.from({ length: to - from + 1 }, (_, i) => `12:00:00 ${what(from + i)} ${name} ${from + i}.\n`).join('');
}

/** Waits until a view has drawn exactly these lines. */
export function expectLines(view: Locator, lines: number[]) {
  const drawn = () => view.locator('[data-line]').evaluateAll((rows) => rows.map((row) => Number(row.dataset.line)));
  return expect.poll(drawn).toEqual(lines);
}

export const bookmarkList = (page: Page) => page.getByRole('complementary', { name: 'Bookmarks' });
