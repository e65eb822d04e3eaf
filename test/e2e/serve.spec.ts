import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { FURLONG } from '../../scripts/project';
import { connectToServer } from '../support/call-host';
import { firstLine, outcome, stop } from '../support/child-process';
import { expect, test } from '../support/e2e';
import { expectLine, numberedLog } from '../support/numbered-log';

test('a served file opens at its line, and again after a reload', async ({ launch, file }) => {
  file('app.log', numberedLog('app', 5000));
  const { page } = await launch('app.log', '+4000');
  await expectLine(page, 'app', 4000);
  await page.reload();
  await expectLine(page, 'app', 4000);
});

test('the page says that the server is gone', async ({ launch, file }) => {
  const app = await launch(file('app.log', numberedLog('app', 10)));
  await expectLine(app.page, 'app', 1);
  await app.kill();
  await expect(app.page.getByText(/connection.*lost|lost.*connection/i).first()).toBeVisible();
});

test('only the named files and folders can be opened', async ({ start, file, folder }) => {
  const [inside, outside] = [file('logs/app.log', 'served\n'), file('other.log', 'not served\n')];
  const link = join(folder, 'logs', 'link.log');
  symlinkSync(outside, link);
  const api = await connectToServer(await firstLine(start(process.execPath, [FURLONG, 'serve', 'logs', '--no-open'])));

  expect(await api.listFolder({ path: join(folder, 'logs') })).toEqual([
    { name: 'app.log', path: inside, kind: 'file', bytes: 7 },
  ]);
  expect(await api.open({ path: inside })).toMatchObject({ status: { bytes: 7 } });
  for (const path of [outside, link, '-'])
    await expect(api.open({ path })).rejects.toMatchObject({ code: 'not-permitted' });
  await expect(api.hostInfo('not an object')).rejects.toThrow();
});

test('a port that is taken is one line and status 2, and Ctrl+C is a clean end', async ({ start }) => {
  const first = start(process.execPath, [FURLONG, 'serve', '--no-open']);
  const { port } = new URL(await firstLine(first));
  expect(await outcome(start(process.execPath, [FURLONG, 'serve', '--no-open', '--port', port]))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^.*another program is using it\n$/),
  });
  await stop(first, 'SIGINT');
  // Windows has no signals: there the process is simply terminated.
  if (process.platform !== 'win32') expect(first.exitCode).toBe(0);
});

test('without a display, furlong says so and serves the file', async ({ start, file }) => {
  const path = file('app.log', 'text\n');
  const furlong = start(process.execPath, [FURLONG, 'app.log:1'], {
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
    SSH_CONNECTION: 'remote',
  });
  const [url, notice] = await Promise.all([firstLine(furlong), firstLine(furlong, furlong.stderr)]);
  expect(notice).toContain('there is no display');
  expect(await (await connectToServer(url)).hostInfo({})).toMatchObject({ kind: 'web', targets: [{ path, line: 1 }] });
});
