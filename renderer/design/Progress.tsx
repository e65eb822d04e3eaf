import type { ReactElement } from 'react';

/** Rounded down, so that unfinished work never reads 100%. */
export const percentOf = (fraction: number): number => Math.floor(fraction * 100);

/** A bar that fills, or sweeps when the fraction is not known. */
export function Progress({ label, fraction }: { label: string; fraction?: number }): ReactElement {
  const percent = fraction === undefined ? undefined : percentOf(fraction);
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={percent === undefined ? undefined : { width: `${percent}%` }} />
    </div>
  );
}
