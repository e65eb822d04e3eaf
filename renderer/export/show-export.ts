import { UserError } from '../../shared/errors/user-error';
import { MAX_PREVIEW_LINES } from '../../shared/protocol/export';
import { showDialog } from '../design/dialogs';
import type { Tab } from '../tabs/tab-store';
import { commandViewport, viewportsOf } from '../tabs/tab-viewports';
import { BLANK_FORM, type ExportForm } from './export-form';
import { offersOf } from './export-parts';
import { ExportDialog } from './ExportDialog';

/** What was typed last time is still there, since the same mask is often wanted for several parts or files. */
let latest = BLANK_FORM;

const remember = (form: ExportForm): void => void (latest = form);

/** Opens the dialog on what the user is most likely after: the selection, else the results if they have the keyboard. */
export async function showExport(tab: Tab, wanted: Partial<ExportForm> = {}, reason?: string): Promise<void> {
  const viewport = commandViewport(tab);
  const inView = viewport.visibleRows.slice(0, MAX_PREVIEW_LINES).map(({ start }) => start);
  const offers = await offersOf(tab);
  const inResults = viewport === viewportsOf(tab.id).results && offers.results;
  const likeliest = offers.selection ? 'selection' : inResults ? 'results' : 'file';
  const scope = wanted.scope && offers[wanted.scope] ? wanted.scope : likeliest;
  const initial = { ...latest, replacing: false, ...wanted, scope };
  showDialog(ExportDialog, { tab, offers, initial, inView, reason, onChange: remember });
}

/** Handles a failed copy: a selection that is too large for the clipboard is offered as an export. */
export function offerExport(tab: Tab, error: unknown): Promise<void> {
  if (error instanceof UserError && error.code === 'too-large-to-copy') return showExport(tab, {}, error.message);
  throw error;
}
