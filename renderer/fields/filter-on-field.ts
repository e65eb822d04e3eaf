import type { Field } from '../../shared/fields/field';
import { inform } from '../messages/messages';
import { changeSearch } from '../search/find-match';
import { tabById, type Tab } from '../tabs/tab-store';
import { filteredSpec, type FilterAction } from './field-filter';

export function filterOnField(id: Tab['id'], path: string, field: Field, action: FilterAction): void {
  const tab = tabById(id);
  const spec = tab && filteredSpec(tab.search.spec, path, field, action);
  if (tab && spec) changeSearch(tab, spec);
  else inform('A value of several lines cannot be filtered on. Search for a part of it');
}
