import { setTimeout as pause } from 'node:timers/promises';
import { engineSession, type EngineSession } from '../../support/engine-session';
import { median, MIB, percentile, timed } from '../measure';
import { bytesRead } from '../processes';
import type { Bench, Scenario } from '../scenario';
import { isCounting } from './time';

/** While these run, V8 compiles the code on the other core. They are reported apart. */
const FIRST_JUMPS = 500;
const JUMPS = 5000;

/** Going to lines in the service, once the file is indexed. */
export const jumps: Scenario = async (bench) => {
  const session = engineSession(bench.home);
  await randomLines(bench, session);
  await session.close();
  await reopening(bench, bench.file);
};

async function linesAt({ api }: EngineSession, document: number, line: number) {
  const found = await api.findLine({ document, line });
  if (found.state !== 'found') throw new Error(`Line ${line} was not found`);
  const { rows } = await api.rows({ document, at: found.value, before: 0, after: 100 });
  if (rows[0].line !== line) throw new Error(`Line ${rows[0].line} was given for line ${line}`);
}

async function randomLines(bench: Bench, session: EngineSession) {
  const { id: document, lines } = await session.indexed(await session.open(bench.file));
  const times = [];
  for (let i = 0; i < FIRST_JUMPS + JUMPS; i++) {
    times.push((await timed(() => linesAt(session, document, 1 + Math.floor(Math.random() * lines)))).ms);
  }
  const [first, later] = [times.slice(0, FIRST_JUMPS), times.slice(FIRST_JUMPS)];
  bench.figure('100 lines at a random line number, median', median(later), 'ms');
  bench.figure('The same, p99', percentile(later, 99), 'ms', 5);
  bench.figure(`The same, p99 of the first ${FIRST_JUMPS} in a new process`, percentile(first, 99), 'ms');
  await session.api.close({ document });
}

/** All that the window asks for as it opens a file, the exact timeline included. */
export async function reopening(bench: Bench, file: string) {
  if (process.platform !== 'linux') return;
  const session = engineSession(bench.home);
  async function visit() {
    const before = bytesRead();
    const { id: document, lines } = await session.indexed(await session.open(file));
    await linesAt(session, document, Math.ceil(lines / 2));
    while (await isCounting(session, document)) await pause(50);
    await session.api.close({ document });
    return (bytesRead() - before) / MIB;
  }
  await visit();
  bench.figure('Read to reopen, and show the middle line and the timeline', await visit(), 'MiB', 8);
  await session.close();
}
