import { ensureSystemPackages } from '../system-packages';
import { testElectron } from '../test-electron';

ensureSystemPackages();
await testElectron();
