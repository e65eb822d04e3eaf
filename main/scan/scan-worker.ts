import { parentPort } from 'node:worker_threads';
import { packError } from '../../shared/errors/user-error';
import { TaskContext } from './task-context';
import { unpackInput, type TaskMessage, type TaskReply } from './task-message';
import { runTask } from './tasks';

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
