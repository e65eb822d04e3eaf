/** About every other frame: progress looks smooth, and the page is not kept busy by it. */
const INTERVAL_MS = 30;

/** Passes a value on at once, and then only the latest of each interval. */
export function throttled<T>(send: (value: T) => void): (value: () => T) => void {
  let resting = false;
  let held: (() => T) | undefined;
  return function offer(value) {
    held = resting ? value : undefined;
    if (resting) return;
    resting = true;
    send(value());
    setTimeout(() => {
      resting = false;
      if (held) offer(held);
    }, INTERVAL_MS).unref();
  };
}
