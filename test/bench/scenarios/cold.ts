import { furlong, type Timed } from '../measure';
import { uncache } from '../processes';
import type { Scenario } from '../scenario';
import { countArguments, ripgrepCount } from '../searches';
import { freshInfo, wordCount } from './commands';

/** Commands on a file that is not in the system's cache. */
export const cold: Scenario = async (bench) => {
  if (process.platform !== 'linux') return;
  const { file } = bench;
  const uncached = (work: () => Promise<Timed>) => async () => {
    await uncache(file);
    return work();
  };
  const search = { name: 'ERROR', pattern: 'ERROR' };
  await bench.race(
    '`info`, cold',
    uncached(() => freshInfo(bench, file)),
    '`wc -l`',
    uncached(() => wordCount(file)),
  );
  await bench.race(
    '`search -c ERROR`, cold',
    uncached(() => furlong('search', ...countArguments(search, file))),
    'ripgrep',
    uncached(() => ripgrepCount(search, file)),
  );
};
