import { patternTooSlow, searchStopped } from '../../shared/errors/search-errors';
import type { SearchApi, Spans } from '../../shared/protocol/searches';
import type { SearchSpec } from '../../shared/search-spec';
import type { TaskRunner } from '../scan/tasks';

/** A screen of text takes a sound pattern a millisecond or two, but a busy machine can take seconds to start a thread. */
const PATIENCE_MS = 6000;

/** Finds highlights on a worker, and gives up on patterns that do not finish. */
export class Highlighter {
  private readonly running = new Map<AbortController, readonly SearchSpec[]>();

  constructor(private readonly runner: TaskRunner) {}

  async highlight(request: Parameters<SearchApi['highlight']>[0]): Promise<Spans[][]> {
    const work = new AbortController();
    const timer = setTimeout(() => work.abort(patternTooSlow()), PATIENCE_MS);
    this.running.set(work, request.patterns);
    try {
      return await this.runner.run('highlight', request, work.signal);
    } finally {
      clearTimeout(timer);
      this.running.delete(work);
    }
  }

  /** Stopping a search must also stop its pattern here, where it may be just as stuck. */
  stop({ text }: SearchSpec): void {
    for (const [work, patterns] of this.running) {
      if (patterns.some((pattern) => pattern.text === text)) work.abort(searchStopped());
    }
  }
}
