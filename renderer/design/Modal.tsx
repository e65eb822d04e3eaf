import { Dialog } from '@base-ui/react/dialog';
import type { ReactElement, ReactNode } from 'react';
import { closeDialog } from './dialogs';

/**
 * The frame of a dialog that `showDialog` opens. Give its first field `autoFocus`. The backdrop keeps the mouse out and
 * the page never scrolls, so only the focus needs trapping: a full modal would restyle the whole page twice.
 */
export function Modal({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <Dialog.Root open modal="trap-focus" onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Backdrop className="backdrop" />
        <Dialog.Popup className="dialog" finalFocus={false}>
          <Dialog.Title className="dialog-title truncated">{title}</Dialog.Title>
          {children}
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
