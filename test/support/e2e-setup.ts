import { buildIfStale } from '../../scripts/build';
import { ensureSystemPackages } from '../../scripts/system-packages';
import { electronVersion, testElectron } from '../../scripts/test-electron';

/** Makes `npx playwright test` enough by itself. The workers inherit the environment. */
export default async function setUp() {
  ensureSystemPackages();
  await buildIfStale();
  const electron = await testElectron();
  process.env.FURLONG_ELECTRON = electron;
  console.log(`Electron ${electronVersion(electron)} at ${electron}`);
}
