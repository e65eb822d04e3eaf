import type { SpoolState } from '../input';

/** What the worker is to read. A descriptor stays the property of the thread that opened it. */
export type SpoolTask =
  | { readonly kind: 'file'; readonly fd: number; readonly bytes: number }
  | { readonly kind: 'path'; readonly path: string }
  | { readonly kind: 'inherited'; readonly fd: number };

/** The file that a spool is written to. */
export interface SpoolTarget {
  readonly fd: number;
  readonly folder: string;
}

/** The worker's `workerData`. It answers with a `SpoolState` at each step. */
export interface SpoolJob {
  readonly task: SpoolTask;
  /** What to call the input in a message. */
  readonly name: string;
  readonly entry?: string;
  readonly target: SpoolTarget;
}

export type ReportState = (state: SpoolState) => void;
