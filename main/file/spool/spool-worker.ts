import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../../shared/errors/user-error';
import { ByteReader } from './byte-reader';
import { decode } from './decode';
import { chunksOfDescriptor, chunksOfFile, chunksOfPath } from './read-chunks';
import type { SpoolJob } from './spool-job';
import { SpoolWriter } from './spool-writer';

async function fill({ task, name }: SpoolJob, writer: SpoolWriter): Promise<void> {
  if (task.kind === 'file') {
    const input = new ByteReader(chunksOfFile(task.fd, 0), name);
    writer.progress = () => Math.min(1, input.position / task.bytes);
    return decode(input, writer.write);
  }
  const chunks = task.kind === 'path' ? chunksOfPath(task.path) : chunksOfDescriptor(task.fd);
  return decode(new ByteReader(chunks, name), writer.write);
}

const job = workerData as SpoolJob;
const writer = new SpoolWriter(job.target, (state) => parentPort?.postMessage(state));
fill(job, writer).then(
  () => writer.end(),
  (error: unknown) => writer.end(messageOf(error)),
);
