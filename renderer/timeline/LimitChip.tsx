import { Clock, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Tab } from '../tabs/tab-store';
import { useTabTimes } from '../time/tab-times';
import { describeRange } from './describe-bar';
import { clearLimit } from './time-limit';

/** Stands beside the search bar while a range of time limits it, whether or not the timeline is shown. */
export function LimitChip({ tab }: { tab: Tab }): ReactElement | null {
  const { limit, stamping } = useTabTimes(tab.id);
  if (!limit || !stamping) return null;
  return (
    <button
      className="button small limit-chip"
      title="Search and export are limited to this range. Click to clear it"
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => clearLimit(tab.id)}
    >
      <Clock />
      <span className="truncated">{describeRange(limit.range, stamping.dial)}</span>
      <X />
    </button>
  );
}
