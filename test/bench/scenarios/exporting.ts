import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileDestination } from '../../../main/export/destination';
import { byteOffset } from '../../../shared/position';
import { engineSession } from '../../support/engine-session';
import { furlong, MIB, peakMiB, run, timed, type Timed } from '../measure';
import type { Bench, Scenario } from '../scenario';

/** The first word of every line. `sed` gets the C locale, in which it is fastest. */
const PREFIX = '^[^ ]* ';

/** The answer of a run that writes a file is its size. The file is removed, so that the next run has none to overwrite. */
async function writing(path: string, work: Promise<Timed>): Promise<Timed> {
  const { ms } = await work;
  const answer = statSync(path).size;
  rmSync(path);
  return { ms, answer };
}

export const exporting: Scenario = async (bench) => {
  const { file } = bench;
  const out = join(bench.folder, 'out.log');
  await exportRange(bench, out);

  const strip = ['replace', PREFIX, '', file, '-o', out];
  const sed = () => writing(out, run('env', ['LC_ALL=C', 'sed', `s/${PREFIX}//`, file], out));
  await bench.race('`replace -o`, stripping a prefix', () => writing(out, furlong(...strip)), '`sed`', sed, 1);
  bench.figure('Peak memory of `replace -o`', await peakMiB(...strip), 'MiB', 200);

  const { ms, answer } = await timed(() => peakMiB('replace', PREFIX, '', out, '--in-place'));
  bench.figure('`replace --in-place`, both passes', ms, 'ms');
  bench.figure('Peak memory of `replace --in-place`', answer, 'MiB', 200);
};

async function exportRange(bench: Bench, out: string) {
  const session = engineSession(bench.home, async () => fileDestination(out));
  const { id: document, epoch } = await session.indexed(await session.open(bench.file));
  const before = process.memoryUsage.rss();
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 20);
  const whole = () => session.export({ document, epoch, part: { kind: 'range', start: byteOffset(0) } });
  const cp = () => writing(out, run('cp', ['--reflink=never', bench.file, out]));
  await bench.race('Export of a range: the whole file', () => writing(out, timed(whole)), '`cp`', cp, 1.5);
  clearInterval(sampler);
  bench.figure('Memory that the export adds to the engine', (peak - before) / MIB, 'MiB', 200);
  await session.close();
}
