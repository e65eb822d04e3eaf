import type { TimeApi } from '../../shared/protocol/time';
import type { SessionState } from './session-state';

export function timeApi(session: SessionState): TimeApi {
  return session.signal.aborted ? {} : {};
}
