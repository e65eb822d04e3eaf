import type { ByteRange } from '../../shared/position';
import type { TextSource } from '../text/text-source';
import type { Work } from './rewrite/rewrite-steps';
import type { Rewrite } from './rewrite/rewriter';
import type { Sink } from './sink';

/** What every kind of export works with. */
export interface ExportJob extends Work {
  readonly text: TextSource;
  readonly rewrite: Rewrite;
  readonly write: Sink;
  /** Ends the lines that the export adds itself. */
  readonly newline: string;
  /** Gives the number of the line that starts at an offset. Absent if lines are not to be numbered. */
  readonly lineAt?: (start: number) => Promise<number>;
  /** Writes a range of the text faster than `write` can, where the destination allows it. */
  readonly copy?: (range: ByteRange) => Promise<void>;
  onProgress(fraction: number): void;
}
