import { Binary, Bookmark, Braces, Hash, WrapText } from 'lucide-react';
import type { ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { BookmarkPane } from '../bookmarks/BookmarkPane';
import { CommandButton } from '../commands/CommandButton';
import { openViewMenu } from '../context-menu/context-menus';
import { FollowButton } from '../follow/FollowButton';
import { FollowPause } from '../follow/FollowPause';
import { WithFieldsPane } from '../fields/WithFieldsPane';
import { HexView } from '../hex/HexView';
import { ResultsPane } from '../search/ResultsPane';
import { SearchBar } from '../search/SearchBar';
import { listsResults } from '../search/tab-search';
import { StatusBar } from '../status/StatusBar';
import type { Tab } from '../tabs/tab-store';
import { TimelinePane } from '../timeline/TimelinePane';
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
        <FollowButton tab={tab} />
        <CommandButton id="bookmark.list" icon={Bookmark} />
        <CommandButton id="go.to" icon={Hash} />
        <CommandButton id="fields.pane" icon={Braces} />
        <CommandButton id="view.wrap" icon={WrapText} />
        <CommandButton id="view.hex" icon={Binary} />
      </div>
      <Notices tab={tab} />
      <TimelinePane tab={tab} />
      <WithFieldsPane tab={tab}>
        <div className="document-body" onContextMenu={(event) => openViewMenu(tab, event)}>
          <Group className="panes" orientation="vertical" resizeTargetMinimumSize={{ fine: 5, coarse: 20 }}>
            <Panel id="document" className="document-panel" minSize={60}>
              {tab.hex ? <HexView tab={tab} /> : <FileView tab={tab} />}
              <FollowPause tab={tab} />
            </Panel>
            {tab.search.status && listsResults(tab) && (
              <>
                <Separator className="pane-divider" />
                <Panel id="results" defaultSize="32%" minSize={70}>
                  <ResultsPane tab={tab} status={tab.search.status} />
                </Panel>
              </>
            )}
          </Group>
          {tab.showBookmarks && <BookmarkPane tab={tab} />}
        </div>
      </WithFieldsPane>
      <StatusBar tab={tab} />
    </>
  );
}
