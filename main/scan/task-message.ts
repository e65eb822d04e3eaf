import type { PackedError } from '../../shared/errors/user-error';
import type { TextFormat } from '../../shared/text-format';
import { BlockingSource } from '../file/blocking-source';
import type { SharedSource } from '../file/byte-source';
import { textSource, type TextSource } from '../text/text-source';
import type { MergePlan } from '../time/merge/merge-plan';
import type { ScanSizes } from './scan-sizes';
import type { TaskInput, TaskName } from './tasks';

interface PackedText {
  readonly fd: number;
  readonly name: string;
  readonly plan?: MergePlan;
  readonly bytes: number;
  readonly format: TextFormat;
  readonly sizes: ScanSizes;
}

export interface TaskMessage {
  readonly name: TaskName;
  readonly input: object;
  readonly text?: PackedText;
}

export type TaskReply = { readonly output: unknown } | { readonly error: PackedError };

export function packTask(name: TaskName, { text, ...input }: object & { text?: TextSource }): TaskMessage {
  if (!text) return { name, input };
  const { source, bytes, format, sizes } = text;
  return { name, input, text: { fd: source.fd, name: source.name, plan: source.merge?.plan, bytes, format, sizes } };
}

async function reopened({ fd, name, plan }: PackedText): Promise<SharedSource> {
  return plan ? (await import('../time/merge/merged-source')).reopenMerge(name, plan) : new BlockingSource(fd, name);
}

export async function unpackInput({ input, text }: TaskMessage): Promise<TaskInput<TaskName>> {
  const opened = text && (await textSource(await reopened(text), text.bytes, text.format, text.sizes));
  return { ...input, text: opened } as TaskInput<TaskName>;
}
