/** Takes the next bytes of an output. They may be overwritten once it has resolved. */
export type Sink = (bytes: Uint8Array) => Promise<void>;

/** Writes a whole output, or rejects. */
export type Producer = (write: Sink) => Promise<void>;
