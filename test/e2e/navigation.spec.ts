import { appendFileSync, truncateSync } from 'node:fs';
import { expect, test } from '../support/e2e';
import { expectLine, numberedLog } from '../support/numbered-log';
import { askToGo, fileView, goTo, line, press, shown, statusBar, topLine } from '../support/window';

const LOG = numberedLog('app', 90_000);

test('Go to takes a line, a step, a percentage and a byte offset', async ({ launch, file }) => {
  const page = await shown(await launch(file('app.log', LOG)));
  const byte = LOG.indexOf('line 777.');
  const destinations = [
    ['60,000', 60_000],
    ['+50', 60_050],
    ['-1050', 59_000],
    ['50%', LOG.slice(0, LOG.length / 2).split('\n').length],
    ['100%', 90_000],
    [`@0x${LOG.indexOf('app line 4321.').toString(16)}`, 4321],
    [`@${byte}`, 777],
  ];
  for (const [destination, number] of destinations) {
    await goTo(page, destination);
    await expectLine(page, 'app', number);
    await expect(statusBar(page)).toContainText(`Ln ${number.toLocaleString('en')} of 90,000`);
    await expect(fileView(page)).toBeFocused();
  }
  await expect(statusBar(page)).toContainText(`Byte ${byte.toLocaleString('en')}`);
});

test('a destination that does not exist is explained, and a typing mistake can be mended', async ({ launch, file }) => {
  const page = await shown(await launch(file('app.log', LOG)));
  const mistakes = [
    ['90001', /90,000 lines/],
    ['soon', /“soon” is not a line/],
    ['@99999999', /past the end/],
    ['p2', /page/i],
  ];
  for (const [destination, message] of mistakes) {
    await askToGo(page, destination);
    await expect(page.getByRole('alert')).toHaveText(message);
    await press(page, 'Escape');
    await expect(fileView(page)).toBeFocused();
  }
  expect(await topLine(page)).toBe(1);
  await askToGo(page, '500x');
  await press(page, 'Backspace', 'Enter');
  await expectLine(page, 'app', 500);
});

test('back and forward retrace jumps, by keys and by the buttons of the mouse', async ({ launch, file }) => {
  const page = await shown(await launch(file('app.log', LOG)));
  await goTo(page, '30000');
  const top = await topLine(page);
  await press(page, 'ControlOrMeta+End');
  await expectLine(page, 'app', 90_000);
  await press(page, 'Alt+ArrowLeft');
  await expect.poll(() => topLine(page)).toBe(top);
  await expect(statusBar(page)).toContainText('Ln 30,000 of');
  await fileView(page).dispatchEvent('mouseup', { button: 3 });
  await expectLine(page, 'app', 1);
  await press(page, 'Alt+ArrowRight', 'Alt+ArrowRight');
  await expectLine(page, 'app', 90_000);
  await askToGo(page, '500');
  await press(page, 'ArrowDown', 'ArrowDown');
  await expect(statusBar(page)).toContainText('Ln 502 of');
});

test('form feeds divide pages, which have a rule and can be turned', async ({ launch, file }) => {
  const pages = Array.from({ length: 20 }, (_, index) => numberedLog(`page ${index + 1}`, 100));
  const page = await shown(await launch(file('report.txt', pages.join('\f'))));
  await goTo(page, 'p12');
  await expect(line(page, 1101)).toContainText('page 12 line 1.');
  await expect(line(page, 1101)).toHaveCSS('box-shadow', /inset/);
  await expect(line(page, 1102)).toHaveCSS('box-shadow', 'none');
  await expect(statusBar(page)).toContainText('Page 12');
  await press(page, 'Alt+PageDown');
  await expect.poll(() => topLine(page)).toBe(1201);
  await press(page, 'Alt+PageUp', 'Alt+PageUp');
  await expect.poll(() => topLine(page)).toBe(1001);
  await expect(statusBar(page)).toContainText('Page 11');
});

test('the end of a terabyte shows before it is indexed, and the wait for a line can be given up', async ({
  launch,
  file,
}) => {
  // The middle is a hole, which takes no room on the disk but many minutes to index.
  const path = file('huge.log', LOG);
  truncateSync(path, 2 ** 40);
  appendFileSync(path, `\n${numberedLog('tail', 500)}`);
  const page = await shown(await launch(path, '--encoding', 'utf-8'));
  await press(page, 'ControlOrMeta+End');
  const last = fileView(page).getByRole('listitem').last();
  await expect(last).toHaveText('tail line 500.');
  await expect(last).not.toHaveAttribute('data-line');
  await expect(statusBar(page)).toContainText(/Byte 1,099,511,6.*Indexing/);

  await askToGo(page, '90,100');
  await expect(page.getByText('Indexing up to line 90,100')).toBeVisible();
  await press(page, 'Escape');
  await expect(page.getByText('Indexing up to line')).toBeHidden();
  await goTo(page, '80,000');
  await expectLine(page, 'app', 80_000);
});
