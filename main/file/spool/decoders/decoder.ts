import { UserError } from '../../../../shared/errors/user-error';
import type { ByteReader } from '../byte-reader';
import type { Compression } from '../compression';

/** Takes decoded bytes. They are valid only during the call. It may throw, which must stop the decoding. */
export type Emit = (bytes: Uint8Array) => void;

/**
 * Decodes one member, frame or stream, and leaves `input` just after it. On a fault it emits what it can, and then
 * throws a `UserError`. After `checksum` the input stands at the next member; after `damaged-mid-step`, at the
 * end of the step that failed.
 */
export type Decoder = (input: ByteReader, emit: Emit) => Promise<void>;

export const isFault = (error: unknown, code: 'checksum' | 'damaged-mid-step'): error is UserError =>
  error instanceof UserError && error.code === code;

export type Codec = Exclude<Compression, 'zip'>;

const LOADERS: Readonly<Record<Codec, () => Promise<Decoder>>> = {
  gzip: async () => (await import('./gzip')).gzip,
  bzip2: async () => (await import('./bzip2')).bzip2,
  xz: async () => (await import('./xz')).xz,
  zstd: async () => (await import('./zstd')).loadZstd(),
};

/** Each is loaded only when a file needs it. */
export const loadDecoder = (codec: Codec): Promise<Decoder> => LOADERS[codec]();
