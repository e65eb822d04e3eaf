import { comparePositions, type TextPosition } from '../../shared/position';
import type { DocumentId } from '../../shared/protocol/documents';
import type { Match } from '../../shared/protocol/searches';
import type { SearchSpec } from '../../shared/search-spec';
import { api } from '../connection/connection';
import { inform, report } from '../messages/messages';
import { settled } from '../messages/waiting';
import { jump, placeOf, showOffset } from '../navigation/jumps';
import { caretAt, ordered } from '../selection/selection';
import { tabById, type Tab } from '../tabs/tab-store';
import { mainViewport, viewportsOf } from '../tabs/tab-viewports';
import type { Viewport } from '../viewport/viewport';
import { editSearch, ensureSearch, updateSearch } from './search-session';

/** `here` stays on a match that starts at the caret, so that typing more of a word does not skip ahead. */
type Step = 'here' | 'next' | 'previous';

/** The selection of the text view if that is in sight, and otherwise the top of what is. */
async function rangeInView(tab: Tab): Promise<[from: TextPosition, to: TextPosition]> {
  const { file, hex } = viewportsOf(tab.id);
  if (!tab.hex) return ordered(file.shows(file.selection.head) ? file.selection : caretAt(file.positionInView));
  return ordered(caretAt(await file.source.positionOf((await placeOf(hex)).caret)));
}

async function origin(tab: Tab, step: Step): Promise<TextPosition> {
  const [from, to] = await mainViewport(tab).inTurn(() => rangeInView(tab));
  const { match } = tab.search;
  if (step !== 'next') return from;
  if (!match || comparePositions(match.from, from) !== 0) return to;
  return comparePositions(match.from, match.to) < 0 ? match.to : { ...from, column: from.column + 1 };
}

/** Selects a match in a tab's main view, and scrolls to it. */
async function showMatch(id: DocumentId, viewport: Viewport, match: Match): Promise<void> {
  const { file } = viewportsOf(id);
  const { from, to } = match;
  updateSearch(id, { match });
  if (viewport !== file) return showOffset(viewport, await file.source.offsetOf(from));
  file.select({ anchor: from, head: to });
  return file.reveal(from, 'centre', to.row === from.row ? to.column : Infinity);
}

async function find(id: DocumentId, step: Step): Promise<void> {
  const tab = tabById(id);
  const search = tab?.search.status?.id;
  if (!tab || search === undefined || tab.search.error !== undefined) return;
  const request = {
    search,
    from: await origin(tab, step),
    direction: step === 'previous' ? 'backward' : 'forward',
  } as const;
  const superseded = (): boolean => tabById(id)?.search.status?.id !== search;
  if (superseded() || tabById(id)?.search.status?.state === 'stopped') return;
  const lookup = await settled('Looking for a match…', () => api.findMatch(request)).catch((error: unknown) => {
    if (!superseded()) throw error;
  });
  if (lookup?.state !== 'found' || superseded()) return;
  const match = lookup.value;
  const { results } = viewportsOf(id);
  updateSearch(id, { match });
  results.select(caretAt(match.from));
  void results.reveal(match.from, 'centre');
  if (match.wrapped && step !== 'here') inform(`Continued from the ${step === 'next' ? 'start' : 'end'} of the file`);
  const view = mainViewport(tab);
  const show = (): Promise<void> => showMatch(id, view, match);
  // A step to a match that is already in view is no jump to come back from.
  await (view.shows(match.from) ? view.inTurn(show) : jump(tab, show));
}

/** Steps are made in order, since each starts where the one before it ends. */
let lastStep = Promise.resolve();

export function goToMatch(id: DocumentId, step: Step): Promise<void> {
  const started = ensureSearch(id);
  const made = Promise.all([started, step === 'here' ? undefined : lastStep]).then(() => find(id, step));
  lastStep = made.catch(() => undefined);
  return made;
}

/** Changes the text or an option of the search, which then goes to the nearest match. */
export function changeSearch(tab: Tab, change: Partial<SearchSpec>): void {
  editSearch(tab, change, () => void goToMatch(tab.id, 'here').catch(report));
}

/** Goes to the first match in a row of the results, or to its start if it is a line of context. */
export async function goToResult(tab: Tab, row: TextPosition['row']): Promise<void> {
  const search = tab.search.status?.id;
  if (search === undefined) return;
  const lookup = await api.findMatch({ search, from: { row, column: 0 }, direction: 'forward' });
  const match = lookup.state === 'found' && lookup.value.from.row === row ? lookup.value : undefined;
  await jump(tab, (viewport) => (match ? showMatch(tab.id, viewport, match) : showOffset(viewport, row)));
}
