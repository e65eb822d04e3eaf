import { expect, it, vi } from 'vitest';
import { menuTemplate } from '../../../main/desktop/menu-template';

const find = { kind: 'command', command: 'find', label: 'Find & Go', accelerator: 'CmdOrCtrl+F', enabled: true };
const MENUS = [
  { label: 'File', entries: [find] },
  { label: 'View', entries: [{ ...find, command: 'wrap', checked: false }] },
  { label: 'Help', entries: [] },
];

it('shows accelerators without taking the keys from the page', () => {
  const [file, view] = menuTemplate(MENUS, false, vi.fn());
  expect(file.submenu).toMatchObject([
    { label: 'Find && Go', accelerator: 'CmdOrCtrl+F', registerAccelerator: false, type: 'normal' },
    { type: 'separator' },
    { role: 'quit' },
  ]);
  expect(view.submenu[0]).toMatchObject({ type: 'checkbox', checked: false });
});

it('can quit before the page has sent its menus', () => {
  expect(menuTemplate([], false, vi.fn())[0]).toEqual({ label: 'File', submenu: [{ role: 'quit' }] });
});

it('follows the conventions of macOS', () => {
  const bar = menuTemplate(MENUS, true, vi.fn());
  expect(bar.map(({ label, role }) => label ?? role)).toEqual(['Furlong', 'File', 'View', 'windowMenu', 'Help']);
  expect(bar[0].submenu.map(({ role }) => role)).toEqual(expect.arrayContaining(['quit', 'copy', 'paste']));
});

it('runs a command for a click, but not for a key that the page has already seen', () => {
  const choose = vi.fn();
  const [item] = menuTemplate(MENUS, true, choose)[1].submenu;
  item.click(item, undefined, { triggeredByAccelerator: true });
  item.click(item, undefined, { triggeredByAccelerator: false });
  expect(choose.mock.calls).toEqual([['find']]);
});
