import type { FileSearchApi } from '../../shared/protocol/file-search';
import type { SessionState } from './session-state';

export function fileSearchApi(session: SessionState): FileSearchApi {
  return session.signal.aborted ? {} : {};
}
