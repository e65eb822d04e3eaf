import { cannotCopy } from '../../shared/errors/window-errors';
import { inform } from '../messages/messages';
import { rowAt } from '../viewport/scroll-model';
import type { Viewport } from '../viewport/viewport';
import { isEmpty, ordered } from './selection';

/** Copies the selection or, without one, the caret's row. */
export async function copySelection(viewport: Viewport): Promise<void> {
  const text = await viewport.inTurn(async () => {
    const { selection, source, scroller } = viewport;
    return isEmpty(selection)
      ? rowAt(scroller.state.stretch, selection.head.row)?.shown
      : source.textBetween(...ordered(selection));
  });
  if (text === undefined) return;
  // Many programs, and the clipboard of Windows itself, would silently end the text at its first NUL.
  await navigator.clipboard.writeText(text.replaceAll('\0', '␀')).catch((error: unknown) => {
    throw cannotCopy(error);
  });
  if (text.includes('\0')) inform('Copied, with ␀ in place of each NUL character');
}
