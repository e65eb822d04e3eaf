import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { encodingName } from '../../../shared/encoding-names';
import { halfRewritten, notInPlace } from '../../../shared/errors/export-errors';
import { Compactor } from './compactor';
import type { DiskFile } from './disk';
import { journalPathOf } from './find-journal';
import type { Job } from './journal-format';
import { createJournal, JournalWriter } from './journal-writer';
import { lock } from './lock';
import { planRewrite } from './plan-rewrite';
import { readJournalHead, readLastSaved } from './read-journal';
import { hasReceipt, leaveReceipt } from './receipt';
import type { RewriteOrder } from './rewrite-order';

export type RewriteOutcome = { readonly matches: number; readonly bytes: number } | 'already-done';

/** Rewrites a file within its own bytes, or finishes doing so. However it is stopped, the same order finishes it. */
export async function rewriteInPlace(order: RewriteOrder): Promise<RewriteOutcome> {
  const { file, disk } = order;
  const unlock = await lock(file.name, (await file.facts()).identity);
  try {
    const target = await disk.open(file.name);
    return await rewriteLocked(order, target).finally(() => target.close());
  } finally {
    await unlock();
  }
}

async function rewriteLocked(order: RewriteOrder, target: DiskFile): Promise<RewriteOutcome> {
  const { file, disk, replacement, receiptFolder } = order;
  const path = await journalPathOf(file.name);
  const facts = await file.facts();
  if (!existsSync(path)) {
    if (!order.again && (await hasReceipt(receiptFolder, facts, replacement))) return 'already-done';
    const plan = await planRewrite(order);
    if (!plan) return { matches: 0, bytes: facts.bytes };
    // The journal describes the file as it is read now, which must be what a power cut would leave.
    await target.sync();
    await createJournal(disk, path, plan.job, plan.first);
    if (!isDeepStrictEqual(await file.facts(), facts)) {
      await disk.remove(path);
      throw notInPlace(file.name, 'growing');
    }
  }

  const head = await readJournalHead(path);
  const { job } = head;
  if (!isSameJob(job, order)) throw halfRewritten(file.name, job.replacement);
  const saved = await readLastSaved(path, head);
  const journal = await JournalWriter.open(disk, path, head);
  const bytes = await new Compactor(order, job, journal, target, facts).finish(saved).finally(() => journal.close());
  // A home folder that cannot be written is no reason to leave the job unfinished.
  await leaveReceipt(disk, receiptFolder, await file.facts(), replacement).catch(() => undefined);
  await disk.remove(path);
  return { matches: job.matches, bytes };
}

function isSameJob({ replacement, format }: Job, order: RewriteOrder): boolean {
  const { encoding, eol = format.eol } = order.choice;
  const readsAlike = eol === format.eol && (!encoding || format.encoding.startsWith(encodingName(encoding)));
  return readsAlike && isDeepStrictEqual(replacement, order.replacement);
}
