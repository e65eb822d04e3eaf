import { limitHoldsOthers } from '../../shared/errors/time-errors';
import type { TimeRange } from '../../shared/moment';
import type { DocumentId } from '../../shared/protocol/documents';
import type { TimeSpan } from '../../shared/protocol/time';
import { api } from '../connection/connection';
import { warn } from '../messages/messages';
import { waitFor } from '../messages/waiting';
import { jumpWhenFound, showOffset } from '../navigation/jumps';
import { restartSearch } from '../search/search-session';
import type { Tab } from '../tabs/tab-store';
import { timesOf, updateTimes } from '../time/tab-times';

const spanOf = (document: DocumentId, range: TimeRange): Promise<TimeSpan> =>
  waitFor('Looking for that time…', () => api.findTimeSpan({ document, ...range }));

/** Goes to the first entry in a range of time. */
export function jumpInto(tab: Tab, range: TimeRange): Promise<void> {
  const find = () => waitFor('Looking for that time…', () => api.findTimeIn({ document: tab.id, ...range }));
  return jumpWhenFound(tab, find, showOffset);
}

/** Limits search and export to a range of time, and goes to its start. */
export function limitTo(tab: Tab, range: TimeRange, disordered: boolean): Promise<void> {
  const { id, epoch, name } = tab.status;
  const find = async (): Promise<TimeSpan['start']> => {
    const span = await spanOf(id, range);
    updateTimes(id, { limit: { range, span, epoch } });
    restartSearch(id);
    if (disordered) warn(limitHoldsOthers(name));
    return span.start;
  };
  return jumpWhenFound(tab, find, showOffset);
}

export function clearLimit(id: DocumentId): void {
  if (!timesOf(id).limit) return;
  updateTimes(id, { limit: undefined });
  restartSearch(id);
}
