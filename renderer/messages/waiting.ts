import { create } from 'zustand';
import { notFound } from '../../shared/errors/window-errors';
import type { Lookup } from '../../shared/protocol/documents';

interface Wait {
  readonly label: string;
  readonly fraction?: number;
}

/** What the user is waiting for. A new wait cancels the one before it. */
export const useWait = create<{ wait?: Wait }>(() => ({}));

/** Short enough to pass for immediate, and long enough to leave the engine to its scan. */
const POLL_MILLISECONDS = 30;

let current: AbortController | undefined;

export function cancelWait(): void {
  current?.abort();
  current = undefined;
  useWait.setState({ wait: undefined });
}

/** Asks until a lookup is settled, showing its progress. Rejects with an `AbortError` once it is cancelled. */
export async function settled<T>(label: string, ask: () => Promise<Lookup<T>>): Promise<Lookup<T>> {
  cancelWait();
  const own = (current = new AbortController());
  const cancelled = new Promise<never>((_, reject) => {
    own.signal.addEventListener('abort', () => reject(new DOMException('Cancelled', 'AbortError')));
  });
  useWait.setState({ wait: { label } });
  try {
    for (;;) {
      const lookup = await Promise.race([cancelled, ask()]);
      if (lookup.state !== 'pending') return lookup;
      useWait.setState({ wait: { label, fraction: lookup.fraction } });
      await Promise.race([cancelled, new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS))]);
    }
  } finally {
    if (current === own) cancelWait();
  }
}

/** As `settled`, where finding nothing is an error. */
export async function waitFor<T>(label: string, ask: () => Promise<Lookup<T>>): Promise<T> {
  const lookup = await settled(label, ask);
  if (lookup.state === 'found') return lookup.value;
  throw notFound(lookup.state === 'none' ? lookup.message : label);
}
