import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { callDesktop } from '../support/call-host';
import { expect, test } from '../support/e2e';
import { expectLine, numberedLog } from '../support/numbered-log';

test('the page is sandboxed, isolated from Node, and runs only its own scripts', async ({ launch }) => {
  const app = await launch();
  const preferences = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents()[0].getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });

  const reach = await app.page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ranInline = true' }));
    return {
      globals: ['require', 'process', 'ranInline'].filter((name) => name in window),
      bridge: Object.keys(window.furlong).sort(),
    };
  });
  expect(reach).toEqual({ globals: [], bridge: ['listen', 'offerFiles', 'send'] });
});

test('the page can neither navigate nor open a window, and has only the clipboard', async ({ launch }) => {
  const app = await launch();
  expect(await app.page.evaluate(() => window.open('furlong://app/') === null)).toBe(true);

  const states = await app.page.evaluate(async () => {
    const state = async (name) => (await navigator.permissions.query({ name })).state;
    return [await state('clipboard-read'), await state('camera'), await Notification.requestPermission()];
  });
  expect(states).toEqual(['granted', 'denied', 'denied']);

  const prevented = await app.electron.evaluate(({ webContents }) => {
    const [page] = webContents.getAllWebContents();
    void page.executeJavaScript('location.href = "furlong://app/elsewhere.html"');
    return new Promise((resolve) => page.once('will-navigate', (event) => resolve(event.defaultPrevented)));
  });
  expect(prevented).toBe(true);
});

test('nothing reaches the network', async ({ launch }) => {
  const app = await launch();
  const server = createServer((_request, response) => response.end());
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;

  const attempts = await app.electron.evaluate(async ({ webContents }, address) => {
    const [{ session }] = webContents.getAllWebContents();
    return {
      request: await session.fetch(address).then(() => 'answered', String),
      lookUp: await session.resolveHost('localhost').then(() => 'resolved', String),
      spelling: session.isSpellCheckerEnabled(),
    };
  }, url);
  server.close();
  expect(attempts).toEqual({
    request: expect.stringContaining('ERR_BLOCKED_BY_CLIENT'),
    lookUp: expect.stringContaining('ERR_NAME_NOT_RESOLVED'),
    spelling: false,
  });
});

test('the page can open only what the user chose', async ({ launch, file }) => {
  const [chosen, other] = [file('chosen.log', numberedLog('chosen', 10)), file('other.log', 'not chosen\n')];
  const { page } = await launch(chosen);
  await expectLine(page, 'chosen', 1);
  await page.evaluate((path) => window.furlong.offerFiles([{ path, name: path }, new File([], path)]), other);

  expect(await callDesktop(page, 'open', { path: chosen })).toMatchObject({ kind: 'document' });
  for (const path of [other, '-']) {
    expect(await callDesktop(page, 'open', { path })).toMatchObject({ error: { code: 'not-permitted' } });
  }
  expect(await callDesktop(page, 'hostInfo', 'not an object')).toHaveProperty('error');
});

test("the window's own state is private to the user", async ({ launch, home }) => {
  test.skip(process.platform === 'win32', 'Windows has no permission bits');
  await (await launch()).close();
  const bounds = readdirSync(home, { recursive: true }).find((name) => name.endsWith('window-bounds.json'));
  expect([join(home, bounds), join(home, bounds, '..')].map((path) => statSync(path).mode & 0o777)).toEqual([
    0o600, 0o700,
  ]);
});
