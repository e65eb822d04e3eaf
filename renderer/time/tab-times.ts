import { create } from 'zustand';
import type { TimeChoice, TimeRange } from '../../shared/moment';
import type { DocumentId } from '../../shared/protocol/documents';
import type { Stamping, TimeSpan } from '../../shared/protocol/time';

/** What the window knows of a tab's timestamps. */
export interface TabTimes {
  /** Absent while unknown, and for a document without timestamps. */
  readonly stamping?: Stamping;
  readonly choice?: TimeChoice;
  /** The range that search and export are limited to, and its lines in the epoch in which it was chosen. */
  readonly limit?: { readonly range: TimeRange; readonly span: TimeSpan; readonly epoch: number };
}

const UNKNOWN: TabTimes = {};

const useTimes = create<Readonly<Record<DocumentId, TabTimes | undefined>>>(() => ({}));

export const timesOf = (id: DocumentId): TabTimes => useTimes.getState()[id] ?? UNKNOWN;

export const useTabTimes = (id: DocumentId): TabTimes => useTimes((all) => all[id] ?? UNKNOWN);

export function updateTimes(id: DocumentId, change: TabTimes): void {
  useTimes.setState({ [id]: { ...timesOf(id), ...change } });
}
