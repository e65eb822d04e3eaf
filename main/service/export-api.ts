import type { ExportApi } from '../../shared/protocol/export';
import type { SessionState } from './session-state';

export function exportApi(session: SessionState): ExportApi {
  return session.signal.aborted ? {} : {};
}
