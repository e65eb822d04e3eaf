import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { DATE_ORDER_NAMES, formatDuration } from '../../shared/moment';
import { ordered } from '../selection/selection';
import { StatusButton } from '../status/StatusButton';
import type { Tab } from '../tabs/tab-store';
import { mainViewport } from '../tabs/tab-viewports';
import { useTabTimes } from './tab-times';
import { useTimesAt } from './use-times-at';

/** The time from the first selected line to the last. */
export function ElapsedStatus({ tab }: { tab: Tab }): ReactElement | null {
  const [from, to] = ordered(useStore(mainViewport(tab).store, (state) => state.selection));
  const several = from.row !== to.row && !tab.hex;
  const times = useTimesAt(tab, several ? from.row : undefined, to.row);
  if (!several || !times) return null;
  return (
    <span className="status-item" title="The time between the lines at the ends of the selection">
      Δ {formatDuration(times[1] - times[0])}
    </span>
  );
}

/** How the timestamps are read. */
export function StampStatus({ tab }: { tab: Tab }): ReactElement | null {
  const { stamping } = useTabTimes(tab.id);
  if (!stamping || tab.status.members) return null;
  const { formatName, orderGuessed, dateOrder } = stamping;
  return (
    <StatusButton command="time.settings" title="Change how timestamps are read" warning={orderGuessed}>
      {orderGuessed && <TriangleAlert />}
      {orderGuessed ? `Dates ${DATE_ORDER_NAMES[dateOrder]} (uncertain)` : formatName}
    </StatusButton>
  );
}
