import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/e2e';
import {
  askToGo,
  fileView,
  goTo,
  line,
  matchCount,
  press,
  resultsView,
  runFromPalette,
  search,
  shown,
  statusBar,
} from '../support/window';

const stamp = (second: number) => new Date(Date.UTC(2024, 2, 1, 10, 0, second)).toISOString();

const log = (seconds: number[], text: (second: number) => string) =>
  seconds.map((second) => `${stamp(second)} ${text(second)}\n`).join('');

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

test('a log is navigated by time, and its timeline limits a search', async ({ launch, file }) => {
  const hour = log(upTo(3600), (second) => (second % 60 === 30 ? 'ERROR failed' : 'INFO fine'));
  const page = await shown(await launch(file('app.log', hour)));
  const timeline = page.getByRole('region', { name: 'Timeline' });
  await expect(timeline).toContainText('2024-03-01 10:00:00 – 11:00:00: 3,600 entries, 60 errors');
  await expect(timeline).not.toContainText('Estimate');

  await goTo(page, '10:30');
  await expect(statusBar(page)).toContainText('Ln 1,801 of');
  await press(page, 'Shift+ArrowDown', 'Shift+ArrowDown');
  await expect(statusBar(page)).toContainText('Δ 2 s');
  await goTo(page, '=2024-03-01T10:45');
  await expect(statusBar(page)).toContainText('Ln 2,701 of');
  await askToGo(page, '12:00');
  await expect(page.getByRole('alert')).toHaveText(/no entry at or after 2024-03-01 12:00:00/);

  const plot = await timeline.getByRole('slider').boundingBox();
  const moveTo = (second: number) => page.mouse.move(plot.x + (plot.width * second) / 3600, plot.y + 20);
  await moveTo(604);
  await page.mouse.down();
  await page.mouse.up();
  await expect(statusBar(page)).toContainText('Ln 601 of');
  await moveTo(1204);
  await page.mouse.down();
  await moveTo(1796);
  await page.mouse.up();
  await expect(line(page, 1201)).toBeInViewport();
  await search(page, 'ERROR');
  await expect(matchCount(page)).toHaveText(/\b10( lines)?$/);
  await expect(page.getByRole('search')).toContainText('10:20:00 – 10:30:00');
  await page.locator('.range-chip').getByRole('button').last().click();
  await expect(matchCount(page)).toHaveText(/\b60( lines)?$/);
});

test('what cannot be told from a file is said', async ({ launch, file }) => {
  const slashed = '01/02/2024 10:00:00 a\n02/02/2024 10:00:00 b\n';
  const restarted = log([0, 600, 100, 300], () => 'up');
  const page = await shown(await launch(file('c.log', restarted), file('b.log', slashed), file('a.txt', 'words\n')));
  const timeline = page.getByRole('region', { name: 'Timeline' });
  await page.getByRole('tab', { name: 'a.txt' }).click();
  await askToGo(page, '14:05');
  await expect(page.getByRole('alert')).toHaveText(/No timestamps were recognized in a\.txt/);
  await expect(timeline).toHaveCount(0);
  await press(page, 'Escape');

  await page.getByRole('tab', { name: 'b.log' }).click();
  await expect(timeline).toContainText('2024-02-01');
  await page.getByRole('button', { name: 'Dates day first (uncertain)' }).click();
  await page.getByRole('radio', { name: 'month first' }).check();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(timeline).toContainText('2024-01-02');
  await expect(statusBar(page)).not.toContainText('uncertain');

  await page.getByRole('tab', { name: 'c.log' }).click();
  await askToGo(page, '10:05');
  await expect(page.getByRole('alert')).toHaveText(/c\.log is not in time order/);
  await expect(statusBar(page)).toContainText('Ln 2 of');
});

test('merged files are one view that is tagged, searched and followed', async ({ launch, file }) => {
  const api = file(
    'api.log',
    log([0, 2], () => 'ERROR api\n\tat trace'),
  );
  const page = await shown(
    await launch(
      '--merge',
      api,
      file(
        'db.log',
        log([1, 3], () => 'INFO db'),
      ),
    ),
  );
  const tags = (view) => view.locator('[data-member]').evaluateAll((all) => all.map(({ dataset }) => dataset.member));
  await expect.poll(() => tags(fileView(page))).toEqual(['api', 'api', 'db', 'api', 'api', 'db']);
  await expect(line(page, 3)).toHaveText(`${stamp(1)} INFO db`);
  await search(page, 'db');
  await expect.poll(() => tags(resultsView(page))).toEqual(['db', 'db']);
  appendFileSync(
    api,
    log([4], () => 'WARN db is slow'),
  );
  await expect.poll(() => tags(resultsView(page))).toEqual(['db', 'db', 'api']);
});

test('a rotated set opens as one, and open tabs can be merged', async ({ launch, file }) => {
  const named = (second: number) => log([second], () => 'up');
  const set = [file('a.log', named(4)), file('a.log.1', named(2)), file('a.log.2.gz', gzipSync(named(0)))];
  const page = await shown(await launch(...set, file('b.log', named(1)), file('c.log', named(3))));
  const expectSeconds = (seconds: number[]) =>
    expect(fileView(page).getByRole('listitem')).toHaveText(seconds.map((second) => named(second).trim()));
  await expect(page.getByRole('tab')).toHaveCount(3);
  await page.getByRole('tab', { name: 'a.log + 2 rotated' }).click();
  await expectSeconds([0, 2, 4]);
  await runFromPalette(page, 'Merge Open Files');
  await page.getByRole('button', { name: 'Merge 2 files' }).click();
  await expectSeconds([1, 3]);
});

test("a merged view returns after a restart, with its search, its bookmark and each file's zone", async ({
  launch,
  file,
  home,
  host,
}) => {
  const local = file('local.log', '2024-03-01 12:00:01 ERROR local\n');
  const utc = file(
    'utc.log',
    log([0, 2], () => 'INFO utc'),
  );
  const first = await launch(utc, local);
  const page = await shown(first);
  await statusBar(page).getByRole('button', { name: 'ISO 8601' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('+02:00');
  await press(page, 'Enter');
  await runFromPalette(page, 'Merge Open Files');
  await page.getByRole('button', { name: 'Merge 2 files' }).click();
  await expect(line(page, 2)).toContainText('ERROR local');
  await goTo(page, '2');
  await expect(statusBar(page)).toContainText('Ln 2 of');
  await runFromPalette(page, 'Toggle Bookmark');
  await expect(line(page, 2)).toHaveClass(/bookmarked/);
  await search(page, 'INFO');
  await expect(resultsView(page).getByRole('listitem')).toHaveCount(2);
  await expect
    .poll(() => readFileSync(join(home, 'config', 'workspace.json'), 'utf8'))
    .toMatch(/"active": ?true,\s*"showResults"/);
  await first.close();

  const again = await shown(await launch(...(host === 'web' ? [utc, local] : [])));
  await expect(again.getByRole('tab')).toHaveCount(3);
  await again.getByRole('tab', { name: 'utc.log + local.log' }).click();
  await expect(line(again, 2)).toContainText('ERROR local');
  await expect(line(again, 2)).toHaveClass(/bookmarked/);
  await expect(resultsView(again).getByRole('listitem')).toHaveCount(2);
});
