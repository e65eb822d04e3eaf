import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Tab } from '../tabs/tab-store';
import { FieldsPane } from './FieldsPane';
import { fieldsOf } from './tab-fields';
import './fields.css';

/** A tab's views, with the pane of fields beside them when that is shown. */
export function WithFieldsPane({ tab, children }: { tab: Tab; children: ReactNode }): ReactElement {
  return (
    <Group className="panes" resizeTargetMinimumSize={{ fine: 5, coarse: 20 }}>
      <Panel id="views" className="stacked" minSize={160}>
        {children}
      </Panel>
      {fieldsOf(tab).showPane && !tab.hex && (
        <>
          <Separator className="pane-divider upright" />
          <Panel id="fields" defaultSize="30%" minSize={180}>
            <FieldsPane tab={tab} />
          </Panel>
        </>
      )}
    </Group>
  );
}
