// Runs `scripts/tasks/TASK.ts`, after installing what the lock file asks for. Plain JavaScript, because in a fresh
// clone there is nothing yet that can run TypeScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const project = new URL('..', import.meta.url);

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const file = new URL(lockFile, project);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

if (!isInstalled()) {
  console.error('Installing dependencies');
  // An outer `npm install --global` or `npm pack --dry-run` passes its settings down, so each is stated here.
  const local = '--global=false --location=project --prefix=. --dry-run=false --include=dev';
  const quiet = '--no-save --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`npm install ${local} ${quiet}`, { cwd: project, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const [task] = process.argv.splice(2, 1);
const { register } = await import('tsx/esm/api');
register();
await import(`./tasks/${task}.ts`);
