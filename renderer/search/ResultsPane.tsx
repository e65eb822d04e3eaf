import { useEffect, type ReactElement } from 'react';
import type { SearchStatus } from '../../shared/protocol/searches';
import { gutterCells } from '../documents/gutter-cells';
import { useRowLayers } from '../documents/use-row-layers';
import { ColumnedView } from '../fields/ColumnedView';
import type { Tab } from '../tabs/tab-store';
import { viewportsOf } from '../tabs/tab-viewports';
import { linkResults } from './link-results';
import { NoResults } from './NoResults';
import { ResultsHeader } from './ResultsHeader';

export function ResultsPane({ tab, status }: { tab: Tab; status: SearchStatus }): ReactElement {
  const { results } = viewportsOf(tab.id);
  const layers = useRowLayers(results, tab, true);
  useEffect(() => linkResults(tab.id), [tab.id]);
  return (
    <div className="text-pane results-pane">
      <ResultsHeader tab={tab} status={status} />
      <ColumnedView
        tab={tab}
        viewport={results}
        label="Results"
        gutterCells={gutterCells(tab.status)}
        rawCodes={tab.rawCodes}
        layers={layers}
        empty={<NoResults search={tab.search} />}
      />
    </div>
  );
}
