import type { StoreApi } from '../../shared/protocol/store';
import type { SessionState } from './session-state';

export function storeApi(session: SessionState): StoreApi {
  return session.signal.aborted ? {} : {};
}
