import { _electron, type Browser, type ElectronApplication, type Page } from 'playwright';
import { spawn } from 'node:child_process';
import { FURLONG, inProject } from '../../scripts/project';
import { ended, firstLine, stop } from './child-process';

/** A running Furlong, on either host. */
export interface App {
  readonly page: Page;
  /** Only on the desktop. */
  readonly electron?: ElectronApplication;
  /** Sets the size of the page. */
  resize(width: number, height: number): Promise<void>;
  /** Ends it as a user would. */
  close(): Promise<void>;
  /** Ends it with no chance to save anything. */
  kill(): Promise<void>;
}

export interface Surroundings {
  readonly cwd: string;
  readonly env: Record<string, string>;
}

/** Chromium's sandbox does not start as root, and Xvfb has no GPU to look for. */
export const ELECTRON_SWITCHES = ['--disable-gpu', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

export async function launchDesktop(args: string[], { cwd, env }: Surroundings): Promise<App> {
  const electron = await _electron.launch({
    executablePath: env.FURLONG_ELECTRON,
    args: [inProject('test/support/held-app'), ...ELECTRON_SWITCHES, ...args],
    cwd,
    env,
  });
  const child = electron.process();
  const pid = await electron.evaluate(() => {
    globalThis.release();
    return process.pid;
  });
  const page = await electron.firstWindow();
  await page.waitForURL('furlong://app/');
  return {
    page,
    electron,
    async resize(width, height) {
      const frame = await electron.browserWindow(page);
      await frame.evaluate((it, size) => it.setContentSize(size.width, size.height), { width, height });
      await page.waitForFunction((wanted) => innerWidth === wanted, width);
    },
    close: () => electron.close(),
    async kill() {
      if (child.exitCode === null && child.signalCode === null) process.kill(pid, 'SIGKILL');
      await ended(child);
    },
  };
}

export async function launchWeb(args: string[], { cwd, env }: Surroundings, browser: Browser): Promise<App> {
  const server = spawn(process.execPath, [FURLONG, 'serve', '--no-open', ...args], { cwd, env });
  server.stderr.pipe(process.stderr);
  const url = await firstLine(server);
  const context = await browser.newContext({
    viewport: { width: 1200, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  await page.goto(url);
  return {
    page,
    resize: (width, height) => page.setViewportSize({ width, height }),
    async close() {
      await context.close();
      await stop(server);
    },
    // The page stays, to show what it does without its host.
    kill: () => stop(server, 'SIGKILL'),
  };
}
