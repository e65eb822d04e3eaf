// The built application, with its window held back until `release()`. Playwright hangs when it attaches to Electron
// while a page is starting to load, and only holds the window itself for the Electron that it finds on its own.
const { app } = module.require('electron');

const held = Promise.all([app.whenReady(), new Promise((resolve) => (globalThis.release = resolve))]);
app.whenReady = () => held;

module.require('../../../dist/node/desktop.cjs');
