import { createElement, type FunctionComponent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';

/** The dialog that is open. There is one at most. */
export const useDialog = create<{ dialog?: ReactElement }>(() => ({}));

let opener: Element | null = null;

/** Drawn at once, so that the very next key goes to the dialog. */
export function showDialog<Props extends object>(component: FunctionComponent<Props>, props: Props): void {
  if (!useDialog.getState().dialog) opener = document.activeElement;
  flushSync(() => useDialog.setState({ dialog: createElement(component, props) }));
}

/** Gives the keyboard back before it returns, so that whatever follows can move it on. */
export function closeDialog(): void {
  flushSync(() => useDialog.setState({ dialog: undefined }));
  if (opener instanceof HTMLElement) opener.focus();
}

/** Resolves when the dialog that is open has gone. */
export function dialogClosed(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useDialog.subscribe(() => {
      stop();
      resolve();
    });
  });
}
