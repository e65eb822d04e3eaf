import { chromium, expect } from '@playwright/test';
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';
import { ELECTRON_SWITCHES } from './launch-hosts';

/** What lets `attachWindow` in. It opens the page only, so it works on an application whose inspector is fused off. */
export const ATTACH_SWITCHES = ['--remote-debugging-port=0', ...ELECTRON_SWITCHES];

/** A script for `FURLONG_ELECTRON` that starts an Electron with those switches. */
export const attachableElectron = (electron: string) =>
  `#!/bin/sh\nexec '${electron}' ${ATTACH_SWITCHES.join(' ')} "$@"\n`;

/** The page of a window that a test started by a command, as a user would. */
export async function attachWindow(child: ChildProcessWithoutNullStreams) {
  const endpoint = await new Promise<string>((resolve, reject) => {
    const said: string[] = [];
    createInterface(child.stderr).on('line', (line) => {
      said.push(line);
      const found = /^DevTools listening on (ws:\S+)/.exec(line);
      if (found) resolve(found[1]);
    });
    child.once('close', () => reject(new Error(`No window opened:\n${said.join('\n')}`)));
  });
  // Attaching while the page is starting to load can hang, and a page has its title once it has.
  const targets = new URL('/json', endpoint.replace('ws:', 'http:'));
  await expect.poll(async () => (await (await fetch(targets)).json())[0]?.title).toContain('Furlong');
  const [context] = (await chromium.connectOverCDP(endpoint, { noDefaults: true })).contexts();
  return context.pages()[0];
}
