import type { StoredFileName } from '../../../shared/protocol/store';
import type { OpenDocument } from '../open-document';

/** What a document is stored under. A pipe has a path too, but the next time it would lead to something else. */
export function nameOf({ status: { path, entry, origin } }: OpenDocument): StoredFileName | undefined {
  return path === undefined || origin === 'stream' ? undefined : { path, entry };
}
