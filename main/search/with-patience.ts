import { createContext, Script, type Context } from 'node:vm';
import { patternTooSlow } from '../../shared/errors/search-errors';

/** A screen of text takes a sound pattern a millisecond or two. */
const PATIENCE_MS = 2000;

let runner: { readonly script: Script; readonly context: Context } | undefined;

/**
 * Runs patterns, and interrupts them if they do not finish. It is timed here and not by whoever asks, because on a busy
 * machine the wait for a thread alone can take longer.
 */
export function withPatience<T>(work: () => T): T {
  runner ??= { script: new Script('work()'), context: createContext({}) };
  runner.context.work = work;
  try {
    return runner.script.runInContext(runner.context, { timeout: PATIENCE_MS }) as T;
  } catch (error) {
    // The error belongs to the other context, so it is no instance of this one's Error.
    throw (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? patternTooSlow() : error;
  }
}
