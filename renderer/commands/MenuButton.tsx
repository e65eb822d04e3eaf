import { Menu } from '@base-ui/react/menu';
import { Check, ChevronRight, MenuIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { MenuEntry } from '../../shared/protocol/host';
import { focusView } from '../viewport/view-focus';
import { currentMenus, runCommand, shortcutOf } from './command-registry';

function Entry({ entry }: { entry: MenuEntry }): ReactElement {
  if (entry.kind === 'separator') return <Menu.Separator className="separator" />;
  const choose = (): void => {
    focusView();
    // After the menu has closed, or it would take the keyboard back from a dialog that the command opens.
    setTimeout(() => runCommand(entry.command));
  };
  const props = { className: 'option', disabled: !entry.enabled, closeOnClick: true, onClick: choose };
  const content = (
    <>
      <span className="option-icon">{entry.checked && <Check />}</span>
      {entry.label}
      <kbd className="detail">{shortcutOf(entry.command)}</kbd>
    </>
  );
  if (entry.checked === undefined) return <Menu.Item {...props}>{content}</Menu.Item>;
  return (
    <Menu.CheckboxItem {...props} checked={entry.checked}>
      {content}
    </Menu.CheckboxItem>
  );
}

function Popup({ children }: { children: ReactNode }): ReactElement {
  return (
    <Menu.Portal>
      <Menu.Positioner className="floating" align="start" sideOffset={4}>
        <Menu.Popup className="popup" finalFocus={false}>
          {children}
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Portal>
  );
}

/** A component of its own, so that the menus are read each time they open. */
function Submenus(): ReactElement[] {
  return currentMenus().map(({ label, entries }) => (
    <Menu.SubmenuRoot key={label}>
      <Menu.SubmenuTrigger className="option">
        {label}
        <span className="spacer" />
        <ChevronRight />
      </Menu.SubmenuTrigger>
      <Popup>
        {entries.map((entry, index) => (
          <Entry key={index} entry={entry} />
        ))}
      </Popup>
    </Menu.SubmenuRoot>
  ));
}

/** The menus, for a browser, which has no native ones. */
export function MenuButton(): ReactElement {
  return (
    <Menu.Root onOpenChange={(open, { reason }) => !open && reason === 'escape-key' && focusView()}>
      <Menu.Trigger className="icon-button" aria-label="Menu">
        <MenuIcon />
      </Menu.Trigger>
      <Popup>
        <Submenus />
      </Popup>
    </Menu.Root>
  );
}
