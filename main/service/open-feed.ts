import { setTimeout as pause } from 'node:timers/promises';
import { notPermitted } from '../../shared/errors/file-errors';
import type { Feed } from '../file/feed';
import { FileFeed } from '../file/file-feed';
import type { Input, Spool } from '../file/input';
import { openInput } from '../file/open-input';
import { SpoolFeed } from '../file/spool-feed';
import type { SessionState } from './session-state';

/** A spool is given this long to yield its first bytes, so that it seldom opens empty and with a guessed format. */
const FIRST_BYTES_MS = 300;

export async function spoolFeed(spool: Spool): Promise<Feed> {
  if (spool.state.bytes === 0) await Promise.race([spool.changed(), pause(FIRST_BYTES_MS)]);
  return new SpoolFeed(spool);
}

/** Opens a path that the page asks for, if it may. An archive of several files gives its entries instead. */
export async function openFeed(
  { client, settings }: SessionState,
  path: string,
  entry: string | undefined,
): Promise<Feed | Extract<Input, { kind: 'archive' }>> {
  if (!(await client.mayOpen(path))) throw notPermitted(path);
  const input = await openInput(path, entry, settings);
  if (input.kind === 'archive') return input;
  return input.kind === 'file' ? FileFeed.follow(path, input.file, () => client.mayOpen(path)) : spoolFeed(input.spool);
}
