import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../shared/errors/user-error';

interface Answer<T> {
  readonly value?: T;
  readonly error?: string;
}

/**
 * The answer to a question that is asked again whenever `ask` changes. One is in flight at most, those overtaken while
 * they wait are never asked, and the last answer stays until the next is there.
 */
export function useAnswer<T>(ask: () => Promise<T>): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  const inFlight = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    inFlight.current = inFlight.current
      .then(async () => {
        if (wanted) setAnswer({ value: await ask() });
      })
      .catch((error: unknown) => {
        if (wanted) setAnswer({ error: messageOf(error) });
      });
    return () => {
      wanted = false;
    };
  }, [ask]);
  return answer;
}
