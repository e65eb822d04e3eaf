import { setImmediate } from 'node:timers/promises';
import { TaskContext } from './task-context';
import { runTask, type TaskInput, type TaskName, type TaskOutput, type TaskRunner } from './tasks';

/** Runs tasks one by one on the calling thread. A task that has begun cannot be stopped, so a window never uses it. */
export class InlineRunner implements TaskRunner {
  private readonly context = new TaskContext();
  private last: Promise<unknown> = Promise.resolve();

  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, signal?: AbortSignal): Promise<TaskOutput<Name>> {
    const result = this.last.then(() => {
      signal?.throwIfAborted();
      return runTask(this.context, name, input);
    });
    // The pause lets the replies of worker threads in, so that they get their next tasks.
    this.last = result.catch(() => undefined).then(() => setImmediate());
    return result;
  }
}
