import { furlong, run, type Timed } from '../measure';
import type { Scenario } from '../scenario';
import { countArguments, ripgrepCount } from '../searches';
import { freshInfo, wordCount } from './commands';

/** Commands on a file that is not in the system's cache. Only GNU dd can drop one file from it. */
export const cold: Scenario = async (bench) => {
  if (process.platform !== 'linux') return;
  const { file } = bench;
  const uncached = (work: () => Promise<Timed>) => async () => {
    await run('dd', [`if=${file}`, 'iflag=nocache', 'count=0', 'status=none']);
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
