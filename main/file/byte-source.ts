import type { ByteOffset } from '../../shared/position';
import type { Merge } from '../time/merge/merge-plan';

export interface ByteSource {
  /** Fills `into` from `at`. Returns fewer bytes only at the end of the source. */
  read(at: ByteOffset, into: Uint8Array): Promise<number>;
}

/** A source that worker threads can read too, since a descriptor belongs to the whole process. */
export interface SharedSource extends ByteSource {
  readonly fd: number;
  /** What to call it in a message. */
  readonly name: string;
  /** Present if it is a merge of several files. It then has no descriptor of its own. */
  readonly merge?: Merge;
}
