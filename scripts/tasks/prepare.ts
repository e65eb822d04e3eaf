import { buildIfStale } from '../build';

// npm runs this before it packs, and when it installs from a git URL.
await buildIfStale();
