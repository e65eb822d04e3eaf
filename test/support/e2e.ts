import { test as base, expect, type Browser } from '@playwright/test';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findChromium } from '../../scripts/system-packages';
import { firstLine, stop } from './child-process';
import { launchDesktop, launchWeb, type App, type Surroundings } from './launch-hosts';

export { expect, type App };

interface TestFixtures {
  /** An empty folder for this test, which is also Furlong's working folder. */
  folder: string;
  /** This test's `FURLONG_HOME`. */
  home: string;
  /** The working folder and environment, for a test that starts a process itself. */
  surroundings: Surroundings;
  /** Writes a file in `folder`, and gives its path. */
  file: (name: string, contents: string | Uint8Array) => string;
  /**
   * Starts Furlong with `FILE[:LINE]`, `+LINE`, `--follow`, `--encoding` or `--eol`. Every launch of a test has the
   * same home, so launching again after `close` or `kill` is a restart. An uncaught error in the page fails the test.
   */
  launch: (...args: string[]) => Promise<App>;
  /** Starts a program in the surroundings, with additions to the environment. It is stopped when the test ends. */
  start: (program: string, args: string[], env?: Record<string, string>) => ChildProcessWithoutNullStreams;
}

interface WorkerFixtures {
  host: 'desktop' | 'web';
  /** Each worker has its own, so that tests share neither focus nor clipboard. */
  display: Record<string, string>;
  /** Started when first asked for. */
  sharedBrowser: () => Promise<Browser>;
}

/** Chromium calls home in ways that no switch turns off, so no name resolves. */
const OFFLINE = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost', '--no-proxy-server'];

export const test = base.extend<TestFixtures, WorkerFixtures>({
  host: ['web', { scope: 'worker', option: true }],

  display: [
    async ({ host }, use) => {
      if (host === 'web' || process.platform !== 'linux') return use({});
      const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset']);
      await use({ DISPLAY: `:${await firstLine(xvfb)}`, WAYLAND_DISPLAY: '', XDG_SESSION_TYPE: 'x11' });
      await stop(xvfb);
    },
    { scope: 'worker' },
  ],

  sharedBrowser: [
    async ({ playwright }, use) => {
      let browser: Promise<Browser> | undefined;
      const options = { executablePath: findChromium(), args: ['--disable-gpu', ...OFFLINE] };
      await use(() => (browser ??= playwright.chromium.launch(options)));
      await (await browser)?.close();
    },
    { scope: 'worker' },
  ],

  async surroundings({ display }, use) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'furlong-e2e-')));
    const cwd = join(root, 'files');
    mkdirSync(cwd);
    await use({
      cwd,
      env: { ...(process.env as Record<string, string>), ...display, FURLONG_HOME: join(root, 'home') },
    });
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  },

  folder: ({ surroundings }, use) => use(surroundings.cwd),

  home: ({ surroundings }, use) => use(surroundings.env.FURLONG_HOME),

  file: ({ folder }, use) =>
    use((name, contents) => {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
      return path;
    }),

  async start({ surroundings: { cwd, env } }, use) {
    const children: ChildProcessWithoutNullStreams[] = [];
    await use((program, args, more) => {
      const child = spawn(program, args, { cwd, env: { ...env, ...more } });
      children.push(child);
      return child;
    });
    await Promise.all(children.map((child) => stop(child)));
  },

  async launch({ host, surroundings, sharedBrowser }, use, testInfo) {
    const apps: App[] = [];
    const errors: Error[] = [];
    await use(async (...args) => {
      const app = await (host === 'desktop'
        ? launchDesktop(args, surroundings)
        : launchWeb(args, surroundings, await sharedBrowser()));
      apps.push(app);
      errors.push(...(await app.page.pageErrors()));
      app.page.on('pageerror', (error) => errors.push(error));
      return app;
    });
    if (testInfo.status !== testInfo.expectedStatus) {
      await apps
        .at(-1)
        ?.page.screenshot({ path: testInfo.outputPath('failure.png'), timeout: 5000 })
        .catch(() => undefined);
    }
    for (const app of apps) await app.close();
    expect(errors, 'uncaught errors in the page').toEqual([]);
  },
});
