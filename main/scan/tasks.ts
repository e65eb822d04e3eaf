import type { TaskContext } from './task-context';

/** The work that a scanning thread can do. Each is loaded at its first use. */
const TASKS = {
  countMarks: async () => (await import('../index/count-marks')).countMarks,
  countMatches: async () => (await import('../search/search-tasks')).countMatches,
  listMatches: async () => (await import('../search/search-tasks')).listMatches,
  locateMatch: async () => (await import('../search/search-tasks')).locateMatch,
  surveyText: async () => (await import('../time/survey-task')).surveyText,
  scanTimes: async () => (await import('../time/scan-times')).scanTimes,
  listInvalidUtf8: async () => (await import('../text/list-invalid-utf8')).listInvalidUtf8,
  highlight: async () => (await import('../search/search-tasks')).highlight,
  copyBytes: async () => (await import('../export/copy-bytes')).copyBytes,
  rewriteLines: async () => (await import('../export/rewrite/rewrite-lines')).rewriteLines,
  rewritePiece: async () => (await import('../export/rewrite/rewrite-piece')).rewritePiece,
  rewriteListed: async () => (await import('../export/rewrite/rewrite-listed')).rewriteListed,
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
/** Plain data, apart from an optional `text`, which is opened anew on the other thread. */
export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[1];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;

export interface TaskRunner {
  /** Rejects with the signal's reason once it aborts. */
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, signal?: AbortSignal): Promise<TaskOutput<Name>>;
}

/** One stream of a long scan: who runs its tasks, and how much each task takes on. */
export interface Lane {
  readonly runner: TaskRunner;
  readonly spanBytes: number;
}

/** Where work is sent: a long scan down all the lanes, and a task that someone is waiting for to the runner. */
export interface Scanners {
  readonly runner: TaskRunner;
  readonly lanes: readonly Lane[];
}

const loaded = new Map<TaskName, unknown>();

export async function runTask<Name extends TaskName>(
  context: TaskContext,
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskOutput<Name>> {
  if (!loaded.has(name)) loaded.set(name, await TASKS[name]());
  const task = loaded.get(name) as (context: TaskContext, input: TaskInput<Name>) => Promise<TaskOutput<Name>>;
  return task(context, input);
}
