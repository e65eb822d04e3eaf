import type { Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { createReadStream, readFileSync, rmSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { outcome, stop } from '../../support/child-process';
import { launchDesktop, type App, type Surroundings } from '../../support/launch-hosts';
import { logWriter } from '../../support/log-writer';
import { mainPid, withDisplay } from '../desktop';
import { median, percentile } from '../measure';
import { treeMiB } from '../processes';
import type { Bench, Scenario } from '../scenario';

const [APPENDS, FLOOD_SECONDS, IDLE_SECONDS] = [100, 10, 10];

/** Writes 50 MB/s in batches of lines of 100 bytes. One in a hundred is an error, which says when it was written. */
const FLOOD = `
  const fs = require('node:fs');
  const [file, began] = [fs.openSync(process.argv[1], 'a'), Date.now()];
  const filler = ('INFO ' + 'x'.repeat(94) + '\\n').repeat(99);
  (async () => {
    for (let batch = 1; batch <= ${FLOOD_SECONDS} * 100; batch++) {
      fs.writeSync(file, (filler + ('ERROR at ' + Date.now()).padEnd(99) + '\\n').repeat(50));
      const early = began + 10 * batch - Date.now();
      if (early > 0) await new Promise((done) => setTimeout(done, early));
    }
    console.log(Date.now() - began);
  })();`;

/** Gives the time at which the first frame is painted whose last row has this text. */
const paintOf = (page: Page, text: string): Promise<number> =>
  page.evaluate(`(async () => {
    do await new Promise(requestAnimationFrame);
    while ([...document.querySelectorAll('[data-offset]')].at(-1)?.textContent !== ${JSON.stringify(text)});
    await new Promise((painted) => setTimeout(painted));
    return Date.now();
  })()`);

async function launchAfresh(args: string[], surroundings: Surroundings) {
  rmSync(surroundings.env.FURLONG_HOME, { recursive: true, force: true, maxRetries: 5 });
  const app = await launchDesktop(args, surroundings);
  await app.page.waitForSelector('[data-line]');
  return app;
}

/** Shows the lines of a search alone, and gives their count once it is done. */
async function filter(page: Page, text: string, ...keys: string[]) {
  for (const key of ['Control+L', ...keys]) await page.keyboard.press(key);
  await page.keyboard.insertText(text);
  await page.locator('.match-count[data-state=done]').waitFor({ timeout: 0 });
  return page.locator('.pane-header strong').innerText();
}

/** In seconds, of all the application's processes. Linux counts hundredths. */
async function processorTime({ electron }: App) {
  const pids: number[] = await electron.evaluate(
    `process.mainModule.require('electron').app.getAppMetrics().map(({ pid }) => pid)`,
  );
  const ticks = pids.flatMap((pid) =>
    readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 13),
  );
  return ticks.reduce((sum, count) => sum + Number(count), 0) / 100;
}

async function appendLatency(bench: Bench, page: Page, path: string) {
  const children = [];
  const writer = logWriter((program, args) => children[children.push(spawn(program, args)) - 1], path);
  const times = [];
  for (let i = 0; i < APPENDS; i++) {
    const painted = paintOf(page, `appended ${i}`);
    await pause(20 + Math.random() * 100);
    const written = await writer.append(`appended ${i}\n`);
    times.push((await painted) - written);
  }
  await stop(children[0]);
  bench.figure('An appended line is on screen, p95', percentile(times, 95), 'ms', 100);
}

/** The median of several spells, because V8 tidies its heaps once in the minute after work ends. */
async function idleCost(bench: Bench, app: App) {
  const spells = [];
  while (spells.length < 9) {
    const before = await processorTime(app);
    await pause(IDLE_SECONDS * 1000);
    spells.push((100 * ((await processorTime(app)) - before)) / IDLE_SECONDS);
  }
  bench.figure(`An idle followed file, median of 9 spells of ${IDLE_SECONDS} s`, median(spells), '% of a core', 1);
}

async function flood(bench: Bench, page: Page, path: string) {
  await filter(page, 'ERROR');
  const before = statSync(path).size;
  const written = outcome(spawn(process.execPath, ['-e', FLOOD, path]));
  await page.waitForSelector('[data-offset]:has-text("ERROR at")');
  const lags: number[] = await page.evaluate(`(async () => {
    const lags = [];
    for (const end = Date.now() + ${FLOOD_SECONDS * 900}; Date.now() < end; await new Promise(requestAnimationFrame)) {
      lags.push(Date.now() - parseInt([...document.querySelectorAll('[data-offset]')].at(-1).textContent.slice(9)));
    }
    return lags;
  })()`);
  const ms = Number((await written).stdout);
  const rate = Math.round((statSync(path).size - before) / ms / 1000);
  await page.getByText(`${(FLOOD_SECONDS * 5000).toLocaleString('en')} matching lines`).waitFor();
  bench.figure(
    `Age of the last filtered line on screen, under a writer of ${rate} MB/s, p95`,
    percentile(lags, 95),
    'ms',
  );
  bench.figure('The same in the last frame measured', lags.at(-1), 'ms');
}

async function filterMemory(bench: Bench, surroundings: Surroundings, text: string, ...keys: string[]) {
  const app = await launchAfresh([bench.file], surroundings);
  const count = await filter(app.page, text, ...keys);
  const mib = treeMiB(await mainPid(app));
  await app.close();
  return { count, mib };
}

async function firstLineOf(path: string) {
  for await (const line of createInterface(createReadStream(path))) if (line !== '') return line;
  throw new Error(`${path} has no text`);
}

/** A log that is being written, as the desktop window shows it. */
export const following: Scenario = (bench) =>
  withDisplay(bench, async (surroundings) => {
    const path = await bench.write('live.log', [Buffer.from('INFO started\n'.repeat(1000))]);
    const app = await launchAfresh(['--follow', path], surroundings);
    await appendLatency(bench, app.page, path);
    if (process.platform === 'linux') await idleCost(bench, app);
    await flood(bench, app.page, path);
    await app.close();
    if (process.platform !== 'linux') return;

    const [few, all] = [[], []];
    while (all.length < bench.runs) {
      few.push(await filterMemory(bench, surroundings, await firstLineOf(bench.file)));
      all.push(await filterMemory(bench, surroundings, '^', 'Alt+R'));
    }
    const mib = (runs: { mib: number }[]) => median(runs.map((run) => run.mib));
    bench.ratio(`Memory with a filter of ${all[0].count}`, mib(all), few[0].count, mib(few), 'MiB', 1.1);
  });
