import type { ByteOffset, LineNumber } from '../position';
import type { SearchSpec } from '../search-spec';
import type { DocumentId } from './documents';
import type { Spans } from './searches';

/** A folder with all that is below it, or documents that are open. */
export type FileSearchScope = { readonly folder: string } | { readonly documents: readonly DocumentId[] };

/** What to open to see a file's matches. */
export type FileAddress = { readonly path: string; readonly entry?: string } | { readonly document: DocumentId };

/** The last matching line of a file. */
export interface LatestHit {
  /** Where the row with its first match starts. */
  readonly row: ByteOffset;
  /** Absent in an open document that is not indexed that far. */
  readonly line?: LineNumber;
  /** The shown text around that match. */
  readonly excerpt: string;
  readonly spans: Spans;
}

export interface FileMatches {
  /** Its path from the folder, or its tab's name. */
  readonly name: string;
  readonly address: FileAddress;
  /** Matching lines. */
  readonly count: number;
  readonly latest: LatestHit;
}

export interface FileSearchProgress {
  readonly id: number;
  readonly state: 'running' | 'done' | 'stopped';
  /** How many files have been read to their end. */
  readonly searched: number;
  /** The files with matches that no earlier event has told of. */
  readonly found: readonly FileMatches[];
  /** Likewise, a line for each thing that was not searched, or not all of it. */
  readonly problems: readonly string[];
}

export interface FileSearchApi {
  /**
   * Starts a search in place of the page's earlier one. The page picks the `id`, so that it knows the events that
   * overtake the reply. Refuses an invalid pattern, or a folder that the user has not chosen, with a `UserError`.
   */
  startFileSearch(request: { id: number; spec: SearchSpec; scope: FileSearchScope }): Promise<void>;
  stopFileSearch(request: object): Promise<void>;
}

export interface FileSearchEvents {
  /** Sent at most about 30 times a second. The last of a search is the one that is not `running`. */
  fileSearchAdvanced(progress: FileSearchProgress): void;
}
