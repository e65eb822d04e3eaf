import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../shared/errors/user-error';

interface Answer<T> {
  readonly value?: T;
  readonly error?: string;
}

/**
 * The answer to a question that is asked again whenever `ask` changes. One is in flight at most, those overtaken while
 * they wait are never asked, and the last answer stays until the next is there. `restMs` is the least time from
 * one answer to the next question.
 */
export function useAnswer<T>(ask: () => Promise<T>, restMs = 0): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  const inFlight = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    inFlight.current = inFlight.current
      .then(async () => {
        if (!wanted) return;
        setAnswer({ value: await ask() });
        if (restMs > 0) await new Promise((rested) => setTimeout(rested, restMs));
      })
      .catch((error: unknown) => {
        if (wanted) setAnswer({ error: messageOf(error) });
      });
    return () => {
      wanted = false;
    };
  }, [ask, restMs]);
  return answer;
}
