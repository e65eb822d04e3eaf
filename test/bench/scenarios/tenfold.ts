import { createReadStream } from 'node:fs';
import { launchDesktop, type Surroundings } from '../../support/launch-hosts';
import { withDisplay } from '../desktop';
import { installProbes } from '../in-page';
import { furlong, median, MIB, type Timed } from '../measure';
import { uncache } from '../processes';
import type { Bench, Scenario } from '../scenario';
import { freshInfo } from './commands';
import { reopening } from './jumps';
import { againstSmallFile } from './launch';
import { searchedMiB } from './memory';
import { frames } from './scrolling';

async function* repeated(file: string, times: number) {
  for (let i = 0; i < times; i++) yield* createReadStream(file, { highWaterMark: MIB });
}

/** What must not grow with the file, or no faster than it, on one of ten times the size. */
export const tenfold: Scenario = async (bench) => {
  if (process.platform !== 'linux') return;
  const large = bench.options.tenfold ?? (await bench.write('tenfold.log', repeated(bench.file, 10)));
  await growth(bench, large, '`info`', (file) => freshInfo(bench, file));
  await growth(bench, large, '`search -c ERROR`', (file) => furlong('search', '-c', 'ERROR', file));
  await reopening(bench, large);
  await withDisplay(bench, async (surroundings) => {
    await againstSmallFile(bench, surroundings, large);
    const usual = await searchedMiB(bench, surroundings, bench.file);
    const ours = await searchedMiB(bench, surroundings, large);
    bench.ratio('The whole application, indexed and searched', ours, 'a tenth', usual, 'MiB', 1.1);
    await whileIndexing(bench, surroundings, large);
  });
};

/** The two files may not fit in the system's cache together, so each has its runs in a row. */
async function growth(bench: Bench, large: string, name: string, command: (file: string) => Promise<Timed>) {
  async function timesOf(file: string, other: string) {
    const [cold, warm] = [[], []] as number[][];
    for (let i = 0; i < bench.runs; i++) {
      await Promise.all([uncache(file), uncache(other)]);
      cold.push((await command(file)).ms);
      warm.push((await command(file)).ms);
    }
    return { cold: median(cold), warm: median(warm) };
  }
  const [usual, ours] = [await timesOf(bench.file, large), await timesOf(large, bench.file)];
  bench.ratio(`${name}, warm`, ours.warm, 'a tenth', usual.warm, 'ms', 11);
  bench.ratio(`${name}, cold`, ours.cold, 'a tenth', usual.cold, 'ms', 11);
}

/** From the disk, so that the index outlasts the frames. */
async function whileIndexing(bench: Bench, surroundings: Surroundings, file: string) {
  for (const by of ['wheel', 'keys'] as const) {
    bench.forgetAll();
    await uncache(file);
    const { page, close } = await launchDesktop([file], surroundings);
    await page.locator('[data-line="1"]').waitFor();
    await installProbes(page);
    await frames(bench, page, by, ' while indexing');
    if (!(await page.getByText('Indexing').first().isVisible())) console.error('The index was done before the frames');
    await close();
  }
}
