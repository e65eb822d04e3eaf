import { readRange } from '../../../main/file/read-range';
import { open } from 'node:fs/promises';
import { FileSource } from '../../../main/file/file-source';
import { stop } from '../../support/child-process';
import { launchTimed, withDisplay } from '../desktop';
import { MIB } from '../measure';
import type { Scenario } from '../scenario';

/** From starting Electron to the first painted row. */
export const launch: Scenario = (bench) =>
  withDisplay(bench, async (surroundings) => {
    const source = new FileSource(await open(bench.file), bench.file);
    const small = await bench.write('small.log', [await readRange(source, 0, Math.min(MIB, bench.bytes))]);
    await source.close();
    const start = (file?: string) => async () => {
      const { ms, answer: child } = await launchTimed(surroundings, file);
      await stop(child);
      return { ms, answer: undefined };
    };
    await bench.race('Launch to first rows', start(bench.file), 'empty window', start(), 1.25);
    await bench.race('The same, beside a small file', start(bench.file), '1 MiB', start(small), 1.1);
  });
