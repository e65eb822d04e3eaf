import { Search, SearchX, X } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { countOf } from '../../shared/format-quantity';
import type { SearchStatus } from '../../shared/protocol/searches';
import { runCommand } from '../commands/command-registry';
import { EmptyState } from '../design/EmptyState';
import { IconButton } from '../design/IconButton';
import { percentOf } from '../design/Progress';
import { gutterCells } from '../documents/gutter-cells';
import type { Tab } from '../tabs/tab-store';
import { viewportsOf } from '../tabs/tab-viewports';
import { ViewportView } from '../viewport/ViewportView';
import { linkResults } from './link-results';
import { useMatchLayer } from './use-match-layer';

const WHY_EMPTY = {
  running: 'Searching…',
  done: 'No line matches',
  stopped: 'The search was stopped before it found a match',
  failed: 'The search failed',
};

export function ResultsPane({ tab, status }: { tab: Tab; status: SearchStatus }): ReactElement {
  const { results } = viewportsOf(tab.id);
  const matches = useMatchLayer(results, tab.search);
  const layers = useMemo(() => [matches], [matches]);
  useEffect(() => linkResults(tab.id), [tab.id]);
  return (
    <div className="results-pane">
      <div className="pane-header">
        <strong>{countOf(status.count, 'matching line')}</strong>
        {status.state !== 'done' && <span>in {percentOf(status.fraction)}% of the file</span>}
        <span className="spacer" />
        <IconButton icon={X} label="Hide pane" onClick={() => runCommand('search.results')} />
      </div>
      <ViewportView
        viewport={results}
        label="Results"
        gutterCells={gutterCells(tab.status)}
        rawCodes={tab.rawCodes}
        layers={layers}
        empty={<EmptyState icon={status.state === 'running' ? Search : SearchX} title={WHY_EMPTY[status.state]} />}
      />
    </div>
  );
}
