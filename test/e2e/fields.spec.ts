import { expect, test } from '../support/e2e';
import { copied, goTo, line, matchCount, press, resultsView, searchField, shown } from '../support/window';

const LINES = [
  '{"level":"info","id":9007199254740993,"http":{"status":200,"url":"/a"},"msg":"<b>ok</b>"}',
  '{"level":"error","id":9007199254740992,"http":{"status":503,"url":"/b"},"msg":"no upstream"}',
  '{"level":"error","msg":"cut sho',
  'level=warning http.status=500 msg="slow down"',
  `{"level":"error","pad":"${'x'.repeat(30_000)}","http":{"status":404}}`,
];

test('fields are shown as a tree and as columns, and a value filters', async ({ launch, file }) => {
  const page = await shown(await launch(file('app.jsonl', `${LINES.join('\n')}\n`)));
  const item = (name: string) => page.getByRole('treeitem', { name });
  const cells = (number: number) => page.locator(`[data-line="${number}"]`).first().locator('[data-value]');

  await press(page, 'Alt+i');
  await expect(item('msg')).toHaveText('msg <b>ok</b>');
  await item('id').getByText('9007199254740993').click();
  await expect(searchField(page)).toHaveValue('id=9007199254740993');
  await expect(resultsView(page).getByRole('listitem')).toHaveText([LINES[0]]);
  await press(page, 'ControlOrMeta+l');
  await page.getByRole('tree').focus();

  await press(page, 'Home', 'Space', 'ArrowDown', 'ArrowDown', 'ArrowLeft');
  await expect(item('status')).toBeHidden();
  expect(await copied(page)).toBe('{"status":200,"url":"/a"}');
  await press(page, 'ArrowRight', 'ArrowRight', 'Space');
  await expect(page.getByRole('group', { name: 'Columns' }).first().getByRole('button')).toHaveText([
    'level',
    'http.status',
  ]);
  await expect(cells(4).last()).toHaveAttribute('data-value', '500');
  await expect(cells(5).last()).toHaveAttribute('data-value', '404');
  await expect(cells(3)).toHaveCount(0);
  expect(await line(page, 2).textContent()).toBe(LINES[1]);
  expect((await cells(1).last().boundingBox())?.x).toBe((await cells(4).last().boundingBox())?.x);

  await cells(2).first().click();
  await expect(searchField(page)).toHaveValue('level=error');
  await expect(matchCount(page)).toHaveText('2 lines');
  await cells(2)
    .last()
    .click({ modifiers: ['Alt'] });
  await expect(searchField(page)).toHaveValue('level=error AND NOT http.status=503');
  await expect(matchCount(page)).toHaveText('1 line');
  await resultsView(page).locator('[data-line="5"] .row-text').click();
  await expect(item('status')).toHaveText('status 404');

  await press(page, 'ControlOrMeta+l');
  await searchField(page).fill('http.status>=500');
  await expect(matchCount(page)).toHaveText(/^\d of 2$/);
  await expect(line(page, 4).locator('.match')).toHaveText('http.status=500');

  await goTo(page, '3');
  await expect(page.getByText('This line has no JSON or logfmt fields')).toBeVisible();
});
