import { spawn, spawnSync } from 'node:child_process';
import { stop } from '../../support/child-process';
import type { Surroundings } from '../../support/launch-hosts';
import { launchTimed, withDisplay } from '../desktop';
import { median, timed } from '../measure';
import { bytesRead, treeMiB, until } from '../processes';
import type { Bench, Scenario } from '../scenario';

/** The arguments that only load a file. lnav runs without its screen. */
const PEERS = { glogg: ['--new-session'], lnav: ['-n', '-q'] };

/** Furlong's window beside the other viewers that are installed, each from its start until it has read the file once. */
export const viewers: Scenario = async (bench) => {
  if (process.platform !== 'linux') return;
  await withDisplay(bench, async (surroundings) => {
    for (const [name, args] of Object.entries(PEERS)) {
      if (spawnSync('which', [name]).status !== 0) continue;
      const loads = { ours: [], peer: [] } as Record<string, { ms: number; mib: number }[]>;
      for (let i = 0; i < bench.runs; i++) {
        loads.ours.push(await load(bench, async () => (await launchTimed(surroundings, bench.file)).answer));
        loads.peer.push(await load(bench, async () => startPeer(name, [...args, bench.file], surroundings)));
      }
      const typical = (side: string, figure: 'ms' | 'mib') => median(loads[side].map((it) => it[figure]));
      bench.ratio('From launch until the file is indexed', typical('ours', 'ms'), name, typical('peer', 'ms'), 'ms');
      bench.ratio('Memory by then', typical('ours', 'mib'), name, typical('peer', 'mib'), 'MiB');
    }
  });
};

const startPeer = (name: string, args: string[], { cwd, env }: Surroundings) =>
  spawn(name, args, { cwd, env: { ...env, HOME: cwd, XDG_CONFIG_HOME: cwd }, stdio: 'ignore' });

async function load(bench: Bench, start: () => Promise<ReturnType<typeof startPeer>>) {
  const { ms, answer: child } = await timed(async () => {
    const started = await start();
    await until(() => started.exitCode !== null || bytesRead(started.pid) >= bench.bytes);
    return started;
  });
  const mib = treeMiB(Number(child.pid));
  if (mib === 0) throw new Error(`${child.spawnfile} ended before it was measured`);
  await stop(child, child.spawnfile in PEERS ? 'SIGKILL' : 'SIGTERM');
  return { ms, mib };
}
