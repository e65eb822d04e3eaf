import { dirname } from 'node:path';
import type { Disk, DiskFile } from './disk';
import { CHECKPOINT_BYTES, slotStart, toFrame, type Checkpoint, type Job } from './journal-format';
import type { JournalHead, Saved } from './read-journal';

/** Makes a journal with its first checkpoint. It gets its name only when whole, so one that is damaged was damaged later. */
export async function createJournal(disk: Disk, path: string, job: Job, first: Checkpoint): Promise<void> {
  const draft = `${path}.new`;
  const frame = toFrame(job);
  await disk.remove(draft);
  const file = await disk.create(draft);
  try {
    // Both slots are filled now, so that a disk that is too full stops the rewrite before it has changed anything.
    const end = slotStart(frame.length, job, 1) + CHECKPOINT_BYTES + job.batchBytes;
    const zeros = new Uint8Array(CHECKPOINT_BYTES * 64);
    for (let at = 0; at < end; at += zeros.length) await file.write(zeros.subarray(0, end - at), at);
    await file.write(frame, 0);
    await file.write(toFrame(first), slotStart(frame.length, job, first.serial));
    await file.sync();
  } catch (error) {
    await file.close();
    await disk.remove(draft);
    throw error;
  }
  await file.close();
  await disk.rename(draft, path);
}

export class JournalWriter {
  private constructor(
    private readonly file: DiskFile,
    private readonly head: JournalHead,
  ) {}

  /** Syncs the journal first: a run that was killed may have left its last checkpoint only in the system's memory. */
  static async open(disk: Disk, path: string, head: JournalHead): Promise<JournalWriter> {
    const file = await disk.open(path);
    try {
      await file.sync();
      await disk.syncFolder(dirname(path));
    } catch (error) {
      await file.close();
      throw error;
    }
    return new JournalWriter(file, head);
  }

  async save({ checkpoint, batch }: Saved): Promise<void> {
    const start = slotStart(this.head.jobFrameBytes, this.head.job, checkpoint.serial);
    await this.file.write(batch, start + CHECKPOINT_BYTES);
    await this.file.write(toFrame(checkpoint), start);
    await this.file.sync();
  }

  close(): Promise<void> {
    return this.file.close();
  }
}
