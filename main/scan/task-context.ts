import type { SearchSpec } from '../../shared/search-spec';
import type { ChunkSearcher } from '../search/chunk-searcher';
import { KernelMemory } from './kernel-memory';

/** A few searches and a set of highlight rules take turns on a thread. */
const MAX_SEARCHERS = 128;

/** What a thread keeps from one task to the next. */
export class TaskContext {
  readonly memory = new KernelMemory();
  private readonly searchers = new Map<string, ChunkSearcher>();

  async searcher(spec: SearchSpec, encoding = ''): Promise<ChunkSearcher> {
    const key = JSON.stringify([spec, encoding]);
    const known = this.searchers.get(key);
    if (known) return known;
    // Loaded on demand, so that a thread that only counts lines starts sooner.
    const { ChunkSearcher } = await import('../search/chunk-searcher');
    if (this.searchers.size >= MAX_SEARCHERS) this.searchers.clear();
    const searcher = new ChunkSearcher(spec, this.memory);
    this.searchers.set(key, searcher);
    return searcher;
  }
}
