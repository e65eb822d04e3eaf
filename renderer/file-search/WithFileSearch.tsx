import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useFileSearch } from './file-search';
import { FileSearchPane } from './FileSearchPane';
import './file-search.css';

/** The workspace, with the search in many files at its left when that is open. It stays as the tabs change. */
export function WithFileSearch({ children }: { children: ReactNode }): ReactElement {
  const open = useFileSearch((state) => state.open);
  return (
    <Group className="panes" resizeTargetMinimumSize={{ fine: 5, coarse: 20 }}>
      {open && (
        <>
          <Panel id="file-search" defaultSize={350} minSize={230}>
            <FileSearchPane />
          </Panel>
          <Separator className="pane-divider upright" />
        </>
      )}
      <Panel id="workspace" className="stacked" minSize={240}>
        {children}
      </Panel>
    </Group>
  );
}
