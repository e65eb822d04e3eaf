import { existsSync, readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { engineSession, type EngineSession } from '../../support/engine-session';
import { median, MIB, percentile, run, timed, unanswered } from '../measure';
import type { Bench, Scenario } from '../scenario';
import { ripgrepCount, searchesFor, type Search } from '../searches';

const JUMPS = 2000;

/** The service as the window uses it, with its threads already running. */
export const engine: Scenario = async (bench) => {
  const session = engineSession(bench.home);
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const dd = () => unanswered(run('dd', [`if=${bench.file}`, 'of=/dev/null', 'bs=262144', 'status=none']));
  await bench.race('Index', () => index(bench, session), '`dd`', dd, 1.5);
  const document = await session.open(bench.file);
  await searches(bench, session, document);
  delay.disable();
  bench.figure('Event loop delay during those scans, p99', delay.percentile(99) / 1e6, 'ms', 10);
  await jumps(bench, session, document);
  await reopening(bench, session);
  await session.close();
};

async function index(bench: Bench, session: EngineSession) {
  bench.forgetIndexes();
  const { ms, answer } = await timed(async () => session.indexed(await session.open(bench.file)));
  await session.api.close({ document: answer.id });
  return { ms, answer: undefined };
}

async function searches(bench: Bench, session: EngineSession, document: number) {
  const count = ({ pattern, ignoreCase }: Search) =>
    timed(async () => {
      const search = await session.startSearch(document, { text: pattern, mode: 'regex', caseSensitive: !ignoreCase });
      const { count } = await session.finished(search);
      await session.api.closeSearch({ search });
      return String(count);
    });
  const all = await searchesFor(bench.file);
  let product = 1;
  for (const search of all) {
    const peer = () => ripgrepCount(search, bench.file);
    const times = await bench.race(`Search, ${search.name}`, () => count(search), 'ripgrep', peer);
    product *= times.ours / times.peer;
  }
  bench.figure('Geometric mean of those ratios', product ** (1 / all.length), '×', 0.6);

  const [full, narrowed] = [[], []] as number[][];
  for (let i = 0; i < bench.runs; i++) {
    const typed = (text: string, more = {}) =>
      timed(async () => session.finished(await session.startSearch(document, { text }, more)));
    const wide = await typed(all[0].pattern.slice(0, 6));
    const narrow = await typed(all[0].pattern.slice(0, 7), { replaces: wide.answer.id });
    await session.api.closeSearch({ search: narrow.answer.id });
    full.push(wide.ms);
    narrowed.push(narrow.ms);
  }
  bench.ratio('Typing one more character of a rare id', median(narrowed), 'full scan', median(full), 'ms', 0.1);
}

async function linesAt({ api }: EngineSession, document: number, line: number) {
  const found = await api.findLine({ document, line });
  if (found.state !== 'found') throw new Error(`Line ${line} was not found`);
  const { rows } = await api.rows({ document, at: found.value, before: 0, after: 100 });
  if (rows[0].line !== line) throw new Error(`Line ${rows[0].line} was given for line ${line}`);
}

async function jumps(bench: Bench, session: EngineSession, document: number) {
  const { lines } = await session.indexed(document);
  const times = [];
  for (let i = 0; i < JUMPS; i++) {
    times.push((await timed(() => linesAt(session, document, 1 + Math.floor(Math.random() * lines)))).ms);
  }
  bench.figure('100 lines at a random line number, p99', percentile(times, 99), 'ms', 5);
  await session.api.close({ document });
}

/** Only Linux says how much a process has read. */
async function reopening(bench: Bench, session: EngineSession) {
  if (!existsSync('/proc/self/io')) return;
  const bytesRead = () => Number(/rchar: (\d+)/.exec(readFileSync('/proc/self/io', 'utf8'))?.[1]);
  const before = bytesRead();
  const { id, lines } = await session.indexed(await session.open(bench.file));
  await linesAt(session, id, Math.ceil(lines / 2));
  bench.figure('Read to reopen and show the middle line', (bytesRead() - before) / MIB, 'MiB', 8);
}
