import { createBirpc } from 'birpc';
import { connectionLost, requestTooLarge } from '../errors/connection-errors';
import { packError, unpackError, type PackedError } from '../errors/user-error';
import { MAX_CLIPBOARD_BYTES } from './documents';
import type { Api, Events } from './protocol';

/** Carries text both ways, in order. Both hosts send JSON, so a page behaves the same in either. */
export interface Channel {
  readonly send: (message: string) => void;
  readonly listen: (listener: (message: string) => void) => void;
}

/** What the desktop's preload script gives the page, as `window.furlong`. */
export interface DesktopBridge extends Channel {
  readonly offerFiles: (files: File[]) => void;
}

/** Where a page in a browser connects, relative to its own address. */
export const SOCKET_PATH = 'socket';

/** The largest request is a paste. Twice its limit leaves room for JSON's escapes. */
export const MAX_REQUEST_BYTES = 2 * MAX_CLIPBOARD_BYTES;

/** A scan of a terabyte is a legitimate wait. A call ends with its reply or with the connection. */
const NO_TIMEOUT = -1;

/** The part of birpc's messages that needs translating: `e` holds a failed call's error. */
interface Envelope<E> {
  readonly e?: E;
}

function encodeRequest(request: unknown): string {
  const message = JSON.stringify(request);
  if (new TextEncoder().encode(message).length > MAX_REQUEST_BYTES) throw requestTooLarge(MAX_REQUEST_BYTES);
  return message;
}

function encodeReply(reply: Envelope<unknown>): string {
  return JSON.stringify(reply.e ? { ...reply, e: packError(reply.e) } : reply);
}

function decodeReply(message: string): Envelope<Error> {
  const { e, ...reply } = JSON.parse(message) as Envelope<PackedError>;
  return { ...reply, e: e && unpackError(e) };
}

/** An object with a method of every name, so that neither end keeps a list of the protocol. */
function forwarding(forward: (name: string, args: unknown[]) => unknown): object {
  const method = (name: string | symbol): unknown =>
    typeof name === 'string' && name !== 'then' ? (...args: unknown[]) => forward(name, args) : undefined;
  return new Proxy({}, { get: (_target, name) => method(name) });
}

type Untyped = Record<string, (...args: unknown[]) => unknown>;

export interface HostLink {
  readonly api: Api;
  /** Rejects the calls under way, and all later ones. */
  lose(): void;
}

/** The page's end of a channel. */
export function linkToHost(channel: Channel, deliver: (event: string, args: unknown[]) => void): HostLink {
  const rpc = createBirpc<Untyped>(
    {},
    {
      post: channel.send,
      on: channel.listen,
      serialize: encodeRequest,
      deserialize: decodeReply,
      resolver:
        (event) =>
        (...args) =>
          deliver(event, args),
      timeout: NO_TIMEOUT,
    },
  );
  const call = (name: string, args: unknown[]): Promise<unknown> =>
    rpc.$closed ? Promise.reject(connectionLost()) : rpc.$call(name, ...args);
  return { api: forwarding(call) as Api, lose: () => rpc.$close(connectionLost()) };
}

export interface PageLink {
  readonly events: Events;
  answerWith(api: Api): void;
  /** Nothing is sent or answered afterwards. */
  close(): void;
}

/** The host's end of a channel. */
export function linkToPage(channel: Channel): PageLink {
  let methods = new Map<string, (...args: unknown[]) => unknown>();
  let open = true;
  const rpc = createBirpc<Untyped>(
    {},
    {
      post(message: string) {
        if (open) channel.send(message);
      },
      on: channel.listen,
      serialize: encodeReply,
      deserialize: decodeRequest,
      resolver: (name) => (open ? methods.get(name) : undefined),
      // What is not a request has nobody to be answered, and must not end the process.
      onGeneralError: () => true,
      timeout: NO_TIMEOUT,
    },
  );
  return {
    events: forwarding((name, args) => void rpc.$callEvent(name, ...args)) as Events,
    answerWith(api) {
      methods = new Map(Object.entries(api as unknown as Untyped));
    },
    close() {
      open = false;
    },
  };
}

function decodeRequest(message: string): unknown {
  const request: unknown = JSON.parse(message);
  if (typeof request === 'object' && request !== null && 'm' in request && typeof request.m === 'string')
    return request;
  throw new TypeError('Not a request');
}
