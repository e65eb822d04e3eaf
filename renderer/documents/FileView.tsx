import { File, Hourglass } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { EmptyState } from '../design/EmptyState';
import { MatchMarks } from '../search/MatchMarks';
import { useMatchLayer } from '../search/use-match-layer';
import { updateTab, type Tab } from '../tabs/tab-store';
import { viewportsOf } from '../tabs/tab-viewports';
import { ViewportView } from '../viewport/ViewportView';
import { gutterCells } from './gutter-cells';

export const FILE_VIEW_LABEL = 'File contents';

export function NoContent({ tab }: { tab: Tab }): ReactElement {
  return tab.status.loading ? (
    <EmptyState icon={Hourglass} title="Waiting for data…" />
  ) : (
    <EmptyState icon={File} title="This file is empty" />
  );
}

/** A document as text. */
export function FileView({ tab }: { tab: Tab }): ReactElement {
  const { file } = viewportsOf(tab.id);
  const matches = useMatchLayer(file, tab.search);
  const layers = useMemo(() => [matches], [matches]);

  const rows = useStore(file.scroller.store, (state) => state.stretch.rows);
  const seesFormFeed = useMemo(() => rows.some((row) => row.text.includes('\f')), [rows]);
  useEffect(() => {
    if (seesFormFeed) updateTab(tab.id, { paged: true });
  }, [seesFormFeed, tab.id]);

  return (
    <ViewportView
      viewport={file}
      label={FILE_VIEW_LABEL}
      autoFocus
      gutterCells={gutterCells(tab.status)}
      wrap={tab.wrap}
      rawCodes={tab.rawCodes}
      layers={layers}
      ruler={<MatchMarks buckets={tab.search.status?.ruler} />}
      empty={<NoContent tab={tab} />}
    />
  );
}
