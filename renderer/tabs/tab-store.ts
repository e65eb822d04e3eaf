import { create } from 'zustand';
import type { DocumentId, DocumentStatus } from '../../shared/protocol/documents';
import { NO_JUMPS, type JumpHistory } from '../navigation/jump-history';
import { NO_SEARCH, type TabSearch } from '../search/tab-search';

/** An open document and how it is viewed, as plain data. What changes with each scroll is in its `Viewport`s. */
export interface Tab {
  readonly id: DocumentId;
  readonly status: DocumentStatus;
  readonly wrap: boolean;
  readonly rawCodes: boolean;
  readonly hex: boolean;
  readonly search: TabSearch;
  readonly jumps: JumpHistory;
  /** The serial of the last notice that was dismissed. */
  readonly dismissedNotice?: number;
  /** The hex view is no longer offered for binary content. */
  readonly hexOffered?: boolean;
  /** A form feed has been seen, so the page is worth showing. */
  readonly paged?: boolean;
}

export const useTabs = create<{ tabs: readonly Tab[]; activeId?: DocumentId }>(() => ({ tabs: [] }));

export const tabById = (id: DocumentId | undefined): Tab | undefined =>
  useTabs.getState().tabs.find((tab) => tab.id === id);

export const activeTab = (): Tab | undefined => tabById(useTabs.getState().activeId);

export const useActiveTab = (): Tab | undefined => useTabs(activeTab);

export function activateTab(id: DocumentId): void {
  useTabs.setState({ activeId: id });
}

export function addTab(status: DocumentStatus): Tab {
  const tab = { id: status.id, status, wrap: false, rawCodes: false, hex: false, search: NO_SEARCH, jumps: NO_JUMPS };
  useTabs.setState(({ tabs }) => ({ tabs: [...tabs, tab], activeId: tab.id }));
  return tab;
}

/** Does nothing if the tab has been closed. */
export function updateTab(id: DocumentId, change: Partial<Tab> | ((tab: Tab) => Partial<Tab>)): void {
  const changed = (tab: Tab): Tab => ({ ...tab, ...(typeof change === 'function' ? change(tab) : change) });
  useTabs.setState(({ tabs }) => ({ tabs: tabs.map((tab) => (tab.id === id ? changed(tab) : tab)) }));
}

/** The tab at its right, or else at its left, takes the place of an active one. */
export function removeTab(id: DocumentId): void {
  useTabs.setState(({ tabs, activeId }) => {
    const index = tabs.findIndex((tab) => tab.id === id);
    const neighbour = tabs[index + 1] ?? tabs[index - 1];
    return { tabs: tabs.filter((tab) => tab.id !== id), activeId: activeId === id ? neighbour?.id : activeId };
  });
}
