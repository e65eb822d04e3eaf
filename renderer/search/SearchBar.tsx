import { ArrowDown, ArrowUp, CaseSensitive, PanelBottom, Regex, Search, WholeWord } from 'lucide-react';
import { useId, type KeyboardEvent, type ReactElement } from 'react';
import { runCommand, shortcutOf } from '../commands/command-registry';
import { CommandButton } from '../commands/CommandButton';
import type { Tab } from '../tabs/tab-store';
import { changeSearch } from './find-match';
import { MatchCount } from './MatchCount';
import './search.css';

export const SEARCH_FIELD_ID = 'search-field';

function stepOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  runCommand(event.shiftKey ? 'search.previous' : 'search.next');
}

export function SearchBar({ tab }: { tab: Tab }): ReactElement {
  const { spec, status, match } = tab.search;
  const error = tab.search.error ?? status?.message;
  const errorId = useId();
  return (
    <div className="search-bar" role="search">
      <div className="search-field">
        <Search />
        <input
          id={SEARCH_FIELD_ID}
          aria-label="Search"
          aria-invalid={error !== undefined}
          aria-describedby={errorId}
          placeholder={`Search (${shortcutOf('search.focus') ?? ''})`}
          spellCheck={false}
          autoComplete="off"
          value={spec.text}
          onChange={(event) => changeSearch(tab, { text: event.target.value })}
          onKeyDown={stepOnEnter}
        />
        <CommandButton id="search.caseSensitive" icon={CaseSensitive} />
        <CommandButton id="search.wholeWord" icon={WholeWord} />
        <CommandButton id="search.regex" icon={Regex} />
        {error !== undefined && (
          <p id={errorId} className="search-error" role="alert">
            {error}
          </p>
        )}
      </div>
      <CommandButton id="search.previous" icon={ArrowUp} />
      <CommandButton id="search.next" icon={ArrowDown} />
      <CommandButton id="search.results" icon={PanelBottom} />
      {status && tab.search.error === undefined && <MatchCount status={status} match={match} />}
    </div>
  );
}
