import type { DocumentApi, DocumentEvents } from './documents';
import type { HostApi, HostEvents } from './host';
import type { SearchApi, SearchEvents } from './searches';

/** The calls that the engine answers in the same way for every host. */
export type EngineApi = DocumentApi & SearchApi;

export type EngineEvents = DocumentEvents & SearchEvents;

/** Every call from the page. Each takes one object, and requests and replies survive JSON unchanged. */
export type Api = EngineApi & HostApi;

/** Every message to the page. None has a reply. */
export type Events = EngineEvents & HostEvents;
