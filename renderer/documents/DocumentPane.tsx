import { Binary, Hash, WrapText } from 'lucide-react';
import type { ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { CommandButton } from '../commands/CommandButton';
import { HexView } from '../hex/HexView';
import { ResultsPane } from '../search/ResultsPane';
import { SearchBar } from '../search/SearchBar';
import { StatusBar } from '../status/StatusBar';
import type { Tab } from '../tabs/tab-store';
import { FileView } from './FileView';
import { Notices } from './Notices';
import './documents.css';

/** All of the window that belongs to one tab. */
export function DocumentPane({ tab }: { tab: Tab }): ReactElement {
  return (
    <>
      <div className="toolbar">
        <SearchBar tab={tab} />
        <span className="spacer" />
        <CommandButton id="go.to" icon={Hash} />
        <CommandButton id="view.wrap" icon={WrapText} />
        <CommandButton id="view.hex" icon={Binary} />
      </div>
      <Notices tab={tab} />
      <Group className="panes" orientation="vertical" resizeTargetMinimumSize={{ fine: 5, coarse: 20 }}>
        <Panel id="document" minSize={60}>
          {tab.hex ? <HexView tab={tab} /> : <FileView tab={tab} />}
        </Panel>
        {tab.search.status && tab.search.showResults && (
          <>
            <Separator className="pane-divider" />
            <Panel id="results" defaultSize="32%" minSize={70}>
              <ResultsPane tab={tab} status={tab.search.status} />
            </Panel>
          </>
        )}
      </Group>
      <StatusBar tab={tab} />
    </>
  );
}
