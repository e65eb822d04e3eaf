import type { Page } from '@playwright/test';
import { launchDesktop } from '../../support/launch-hosts';
import { withDisplay } from '../desktop';
import { installProbes, latencyOf, scrollFrames } from '../in-page';
import { percentile } from '../measure';
import type { Bench, Scenario } from '../scenario';
import { freshInfo } from './commands';

const JUMPS = 100;
const FRAMES = 300;
const DRAG_STEPS = 100;

/** A pattern with no literal, which keeps every core busy for longer than the frames take. */
const SLOW_PATTERN = String.raw`(\w+\W+){9}\d{17}`;

async function typeLine(page: Page, line: number) {
  await page.keyboard.press('Control+G');
  await page.keyboard.insertText(String(line));
}

/** How the desktop window answers keys, the wheel and the scrollbar. */
export const scrolling: Scenario = (bench) =>
  withDisplay(bench, async (surroundings) => {
    const { answer: lines } = await freshInfo(bench, bench.file);
    const { page, close } = await launchDesktop([bench.file], surroundings);
    await page.waitForSelector('[data-line="1"]');
    await installProbes(page);

    const jumps = [];
    for (let i = 0; i < JUMPS; i++) {
      const line = 1 + Math.floor(Math.random() * 0.9 * lines);
      await typeLine(page, line);
      jumps.push(await latencyOf(page, `toLine(${line})`, () => page.keyboard.press('Enter')));
    }
    bench.figure('Go to a line, from key to paint, p95', percentile(jumps, 95), 'ms', 50);

    await frames(bench, page, '');
    await drag(bench, page);
    await page.keyboard.press('Control+Home');
    await page.keyboard.press('Control+F');
    await page.keyboard.press('Alt+R');
    await page.keyboard.insertText(SLOW_PATTERN);
    await page.getByText('Searching…').waitFor();
    await page.getByLabel('File contents').focus();
    await frames(bench, page, ' during a search');
    await close();
  });

async function frames(bench: Bench, page: Page, when: string) {
  for (const [by, name] of [
    ['wheel', 'Wheel'],
    ['keys', 'Page Down'],
  ] as const) {
    const { work, blank } = await scrollFrames(page, FRAMES, by);
    bench.figure(`${name}${when}: main-thread work in a frame, p99`, percentile(work, 99), 'ms', 17);
    bench.figure(`${name}${when}: frames with a blank row`, blank, '', 0);
  }
}

async function drag(bench: Bench, page: Page) {
  const track = await page.locator('.scrollbar.vertical').first().boundingBox();
  if (!track) throw new Error('The file has no scrollbar');
  const moveTo = (share: number) =>
    page.mouse.move(track.x + track.width / 2, track.y + 30 + share * (track.height - 60));
  await moveTo(0);
  await page.mouse.down();
  await page.waitForTimeout(200);
  const moves = [];
  for (let step = 1; step <= DRAG_STEPS; step++)
    moves.push(await latencyOf(page, 'toOtherRows()', () => moveTo(step / DRAG_STEPS)));
  await page.mouse.up();
  bench.figure('Dragging the scrollbar, from a move to its text, at worst', Math.max(...moves), 'ms', 50);
}
