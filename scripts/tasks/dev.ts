import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createBuilder, type Plugin } from 'vite';
import { markStale } from '../build';
import { FURLONG, inProject, USER_FOLDER } from '../project';

/** A change in `shared` rebuilds several bundles, which should make one restart. */
const SETTLE_MS = 400;

/** The page names its scripts and styles by their hashes, so its text changes whenever they do. */
const RELOAD_SCRIPT = `
const read = () => fetch('.').then((reply) => (reply.ok ? reply.text() : undefined), () => undefined);
const loaded = await read();
setInterval(async () => ((await read()) ?? loaded) === loaded || location.reload(), 300);
`;

let furlong: ChildProcess | undefined;
let restarted = Promise.resolve();
let timer: NodeJS.Timeout | undefined;

async function restart(): Promise<void> {
  if (!existsSync(FURLONG) || !existsSync(inProject('dist/renderer/index.html'))) {
    restartSoon();
    return;
  }
  if (furlong?.kill()) await once(furlong, 'exit');
  furlong = spawn(process.execPath, [FURLONG, ...process.argv.slice(2)], { cwd: USER_FOLDER, stdio: 'inherit' });
}

function restartSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    restarted = restarted.then(restart);
  }, SETTLE_MS);
}

const reloadPage: Plugin = {
  name: 'reload-page',
  applyToEnvironment: ({ name }) => name === 'client',
  transformIndexHtml: () => [{ tag: 'script', attrs: { type: 'module', src: './reload.js' } }],
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'reload.js', source: RELOAD_SCRIPT });
  },
};

const restartHost: Plugin = {
  name: 'restart-host',
  applyToEnvironment: ({ name }) => name !== 'client',
  writeBundle: restartSoon,
};

process.on('exit', () => furlong?.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
process.env.NODE_ENV = 'development';
markStale();
const builder = await createBuilder({
  configFile: inProject('vite.config.ts'),
  mode: 'development',
  logLevel: 'warn',
  plugins: [reloadPage, restartHost],
  build: { watch: {}, minify: false, sourcemap: 'inline' },
});
await builder.buildApp();
