import type { StoreApi } from '../../shared/protocol/store';
import type { SessionState } from './session-state';
import { bookmarkApi } from './store/bookmark-api';
import { settingsApi } from './store/settings-api';
import { workspaceApi } from './store/workspace-api';

export function storeApi(session: SessionState): StoreApi {
  session.store.onProblem((message) => session.client.events.storeFailed(message), session.signal);
  return { ...settingsApi(session.store), ...bookmarkApi(session), ...workspaceApi(session) };
}
