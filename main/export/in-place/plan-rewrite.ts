import { stat } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { notInPlace, writingOvertakes } from '../../../shared/errors/export-errors';
import { detectFormat } from '../../text/detect/detect-format';
import { textSource } from '../../text/text-source';
import { rewriteSteps } from '../rewrite/rewrite-steps';
import { MAX_STEP_BYTES } from '../rewrite/splicer';
import type { Cursor } from '../rewrite/step';
import { checkpointFor } from './checkpoints';
import type { Checkpoint, Job } from './journal-format';
import type { RewriteOrder } from './rewrite-order';

/** A file must have been left alone for this long, or a writer that pauses between lines would go unnoticed. */
const QUIET_MS = 1000;

/** The first pass, which changes nothing. It proves that the rewrite can be done. Undefined if nothing matches. */
export async function planRewrite(order: RewriteOrder): Promise<{ job: Job; first: Checkpoint } | undefined> {
  const { file, replacement, signal } = order;
  const before = await file.facts();
  const { nlink, mtimeMs } = await stat(file.name);
  if (nlink > 1) throw notInPlace(file.name, 'linked');
  const quietAt = Math.min(Date.now(), mtimeMs) + QUIET_MS;
  const refuseIfWritten = async (): Promise<void> => {
    const now = await file.facts();
    if (now.stamp !== before.stamp || now.bytes !== before.bytes) throw notInPlace(file.name, 'growing');
  };

  const { bytes } = before;
  const { encoding, bomBytes, eol } = await detectFormat(file, bytes, order.choice);
  const text = await textSource(file, bytes, { encoding, bomBytes, eol }, order.sizes);
  // What comes before the first match stays where it is.
  let start: Cursor = { at: bomBytes };
  let [read, written, matches] = [bomBytes, bomBytes, 0];
  for await (const step of rewriteSteps(text, { replacement }, start, order)) {
    if (written + step.lead > read) throw writingOvertakes(file.name);
    [read, written, matches] = [step.next.at, written + step.bytes.length, matches + step.matches];
    if (matches === 0) start = step.next;
    order.onProgress('checking', read / bytes);
    await refuseIfWritten();
  }
  if (quietAt > Date.now()) await pause(quietAt - Date.now());
  signal.throwIfAborted();
  await refuseIfWritten();
  if (matches === 0) return undefined;

  // Any step fits in a batch, and a batch is large enough that its two syncs cost little.
  const batchBytes = Math.min(MAX_STEP_BYTES, written - start.at);
  const job = { replacement, format: text.format, bytes, matches, batchBytes };
  return { job, first: await checkpointFor(file, job, { batch: new Uint8Array(), written: start.at, next: start }) };
}
