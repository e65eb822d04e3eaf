import { hasLoneSurrogate } from './surrogates';

// Node 18 lacks this method. @exodus/bytes takes it as it loads and calls it to unpack its East Asian tables, so this
// module must be imported first.
if (!Object.hasOwn(String.prototype, 'isWellFormed')) {
  Object.defineProperty(String.prototype, 'isWellFormed', {
    configurable: true,
    writable: true,
    value(this: string): boolean {
      return !hasLoneSurrogate(this);
    },
  });
}
