import { updateTab, type Tab } from '../tabs/tab-store';

/** How a tab shows the fields of structured lines. */
export interface TabFields {
  readonly showPane: boolean;
  /** Dotted paths, from left to right. */
  readonly columns: readonly string[];
}

const NO_FIELDS: TabFields = { showPane: false, columns: [] };

export const fieldsOf = (tab: Tab): TabFields => tab.fields ?? NO_FIELDS;

export function updateFields({ id }: Tab, change: Partial<TabFields>): void {
  updateTab(id, (tab) => ({ fields: { ...fieldsOf(tab), ...change } }));
}

export function toggleColumn(tab: Tab, path: string): void {
  const { columns } = fieldsOf(tab);
  updateFields(tab, {
    columns: columns.includes(path) ? columns.filter((other) => other !== path) : [...columns, path],
  });
}
