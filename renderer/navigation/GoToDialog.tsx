import { useEffect, useId, useState, type ReactElement } from 'react';
import { messageOf } from '../../shared/errors/user-error';
import { closeDialog, useDialog } from '../design/dialogs';
import { Modal } from '../design/Modal';
import { wasCancelled } from '../messages/messages';
import { cancelWait } from '../messages/waiting';
import type { Tab } from '../tabs/tab-store';
import { focusView } from '../viewport/view-focus';
import { parseDestination } from './destination';
import { goTo } from './go-to';
import './navigation.css';

const EXAMPLES = [
  ['1,200', 'a line'],
  ['+50  -50', 'lines from here'],
  ['75%', 'a share of the file'],
  ['@4096  @0x1000', 'a byte offset'],
  ['p12', 'a page'],
] as const;

/** Stays open until it has arrived, so that a mistake can be mended where it was typed. */
export function GoToDialog({ tab }: { tab: Tab }): ReactElement {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const noteId = useId();
  useEffect(() => cancelWait, []);

  const go = async (): Promise<void> => {
    const own = useDialog.getState().dialog;
    if (text.trim() !== '') await goTo(tab, parseDestination(text));
    if (useDialog.getState().dialog !== own) return;
    closeDialog();
    focusView();
  };

  return (
    <Modal title="Go to">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          go().catch((failure: unknown) => setError(wasCancelled(failure) ? undefined : messageOf(failure)));
        }}
      >
        <input
          className="dialog-input"
          autoFocus
          spellCheck={false}
          aria-label="Destination"
          aria-describedby={noteId}
          aria-invalid={error !== undefined}
          placeholder="Line, step, percentage, byte or page"
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setError(undefined);
          }}
        />
      </form>
      <div id={noteId}>
        {error !== undefined && (
          <p className="dialog-note" role="alert">
            {error}
          </p>
        )}
        <dl className="dialog-note go-to-examples">
          {EXAMPLES.map(([example, meaning]) => (
            <div key={example}>
              <dt>{example}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Modal>
  );
}
