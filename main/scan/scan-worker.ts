import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { packError } from '../../shared/errors/user-error';
import { TaskContext } from './task-context';
import { unpackInput, type TaskMessage, type TaskReply } from './task-message';
import { runTask } from './tasks';

// On Linux a priority belongs to the thread. Elsewhere it would slow the whole process down.
if (
  workerData === 'background' &&
  process.platform === 'linux' &&
  getPriority() < constants.priority.PRIORITY_BELOW_NORMAL
) {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
}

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
