import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { packError } from '../../shared/errors/user-error';
import { TaskContext } from './task-context';
import { unpackInput, type TaskMessage, type TaskReply } from './task-message';
import { runTask } from './tasks';

/** A tenth of the share of a core that other threads get: a window draws first, and a busy machine still lets a scan through. */
const BACKGROUND_NICENESS = 10;

// On Linux a priority belongs to the thread. Elsewhere it would slow the whole process down.
if (workerData === 'background' && process.platform === 'linux')
  setPriority(Math.min(19, getPriority() + BACKGROUND_NICENESS));

const context = new TaskContext();

async function answer(message: TaskMessage): Promise<TaskReply> {
  try {
    return { output: await runTask(context, message.name, await unpackInput(message)) };
  } catch (error) {
    return { error: packError(error) };
  }
}

parentPort?.on('message', (message: TaskMessage) => {
  void answer(message).then((reply) => parentPort?.postMessage(reply));
});
