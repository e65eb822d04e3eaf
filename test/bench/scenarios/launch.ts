import { createReadStream } from 'node:fs';
import { stop } from '../../support/child-process';
import type { Surroundings } from '../../support/launch-hosts';
import { launchTimed, withDisplay } from '../desktop';
import { MIB } from '../measure';
import type { Bench, Scenario } from '../scenario';

const starting = (surroundings: Surroundings, file?: string) => async () => {
  const { ms, answer: child } = await launchTimed(surroundings, file);
  await stop(child);
  return { ms, answer: undefined };
};

/** From starting Electron to the first painted row. */
export const launch: Scenario = (bench) =>
  withDisplay(bench, async (surroundings) => {
    const [ours, empty] = [starting(surroundings, bench.file), starting(surroundings)];
    await bench.race('Launch to first rows', ours, 'empty window', empty, 1.25);
  });

export async function againstSmallFile(bench: Bench, surroundings: Surroundings, file: string) {
  const small = await bench.write('small.log', createReadStream(file, { end: MIB - 1 }));
  await bench.race('Launch to first rows', starting(surroundings, file), '1 MiB', starting(surroundings, small), 1.1);
}
