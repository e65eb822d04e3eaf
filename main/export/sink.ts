/** Where in an open file some bytes belong. */
export interface FilePlace {
  readonly path: string;
  readonly fd: number;
  readonly at: number;
}

export interface Sink {
  /** Takes the next bytes of an output. They may be overwritten once it has resolved. */
  (bytes: Uint8Array): Promise<void>;
  /** Only a regular file has it: leaves the next bytes for another thread to write, which must finish before the output does. */
  readonly reserve?: (length: number) => FilePlace;
}

/** Writes a whole output, or rejects. */
export type Producer = (write: Sink) => Promise<void>;
