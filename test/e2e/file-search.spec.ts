import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/e2e';
import { choose, fileView, line, matchCount, press, resultsView, searchField, shown } from '../support/window';

test('the open tabs and a folder are searched, and a file opens at its latest hit', async ({
  launch,
  file,
  folder,
  host,
}) => {
  const logs = join(folder, 'logs');
  const current = file('logs/app.log', 'ok\ndisk full\n');
  file('logs/quiet.log', 'ok\n');
  file('logs/old/app.log.1.gz', gzipSync(`disk full once\n${'ok\n'.repeat(50_000)}disk full twice\nok\n`));
  symlinkSync(file('private.log', 'disk full\n'), join(logs, 'link.log'));
  const app = await launch(current, ...(host === 'web' ? [logs] : []));
  await app.electron?.evaluate(({ dialog }, picked) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [picked] });
  }, logs);
  const page = await shown(app);
  const pane = page.getByRole('region', { name: 'Many files' });

  await press(page, 'ControlOrMeta+Shift+f');
  await page.keyboard.type('(disk\n');
  await expect(pane.getByRole('status')).toHaveText('No matches in 1 file');
  await pane.getByRole('button', { name: 'Regular Expression' }).click();
  await expect(pane.getByRole('alert')).toContainText('Invalid regular expression');
  await page.keyboard.type(') full');
  await press(page, 'Enter');
  await expect(pane.getByRole('status')).toHaveText('1 line in 1 of 1 file');

  await pane.getByRole('button', { name: 'Folder…' }).click();
  if (host === 'web') for (const label of ['logs', 'Choose this folder']) await choose(page, label);
  await expect(pane.getByRole('status')).toHaveText('3 lines in 2 of 3 files');
  await expect(pane.getByRole('option')).toHaveText([
    /^app\.log12disk full$/,
    /app\.log\.1\.gz250,002disk full twice$/,
  ]);
  await pane.getByText('1 problem').click();
  await expect(pane.getByText('link.log was not searched')).toBeVisible();

  await pane.getByRole('listbox').focus();
  await press(page, 'ArrowDown', 'Enter');
  await expect(line(page, 50_002).locator('.current-match')).toHaveText('disk full');
  await expect(searchField(page)).toHaveValue('(disk) full');
  await expect(matchCount(page)).toHaveText('2 of 2');

  await searchField(page).fill('once');
  await press(page, 'ControlOrMeta+l');
  await expect(fileView(page)).toBeHidden();
  await expect(resultsView(page).getByRole('listitem')).toHaveText(['disk full once']);
  await pane.getByRole('option').last().click();
  await expect(line(page, 50_002).locator('.current-match')).toHaveText('disk full');
});
