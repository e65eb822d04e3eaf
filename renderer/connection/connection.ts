import type { Api, Events } from '../../shared/protocol/protocol';
import { linkToHost, type DesktopBridge } from '../../shared/protocol/transport';
import { socketChannel } from './socket-channel';

declare global {
  interface Window {
    readonly furlong?: DesktopBridge;
  }
}

type Listener = (...args: unknown[]) => void;

const CONNECTION_LOST = 'connectionLost';

const listeners = new Map<string, Set<Listener>>();

/** These are never repeated, so one that comes before its listener waits for it. */
const unheard = new Map<string, unknown[][]>([
  ['openRequested' satisfies keyof Events, []],
  ['storeFailed' satisfies keyof Events, []],
  [CONNECTION_LOST, []],
]);

function deliver(event: string, args: unknown[]): void {
  const current = [...(listeners.get(event) ?? [])];
  if (current.length === 0) unheard.get(event)?.push(args);
  for (const listener of current) listener(...args);
}

function subscribe(event: string, listener: Listener): () => void {
  const current = listeners.get(event) ?? new Set();
  listeners.set(event, current.add(listener));
  for (const args of unheard.get(event)?.splice(0) ?? []) listener(...args);
  return () => void current.delete(listener);
}

function lose(): void {
  link.lose();
  deliver(CONNECTION_LOST, []);
}

const link = linkToHost(window.furlong ?? socketChannel(lose), deliver);

/** The host, be it the desktop or `furlong serve`. A call that the user can act on rejects with a `UserError`. */
export const api: Api = link.api;

/** Returns the function that stops listening. */
export const onEvent = <Name extends keyof Events>(name: Name, listener: Events[Name]): (() => void) =>
  subscribe(name, listener as Listener);

/** Only a browser can lose its host. Every call rejects from then on, until the page is reloaded. */
export const onConnectionLost = (listener: () => void): (() => void) => subscribe(CONNECTION_LOST, listener);

/** Asks the desktop to open dropped files, which it does through `openRequested`. A browser cannot: it has no paths. */
export function offerDroppedFiles(files: File[]): boolean {
  window.furlong?.offerFiles(files);
  return window.furlong !== undefined;
}
