import { Search, SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SearchStatus } from '../../shared/protocol/searches';
import { EmptyState } from '../design/EmptyState';

const WHY_EMPTY = {
  running: 'Searching…',
  done: 'No line matches',
  stopped: 'The search was stopped before it found a match',
  failed: 'The search failed',
};

export function NoResults({ status: { state } }: { status: SearchStatus }): ReactElement {
  return <EmptyState icon={state === 'running' ? Search : SearchX} title={WHY_EMPTY[state]} />;
}
