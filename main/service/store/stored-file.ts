import { readFile, rename } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { systemCode } from '../../../shared/errors/file-errors';
import { cannotLoad, cannotSave, storeDamaged, storeTooNew } from '../../../shared/errors/store-errors';
import { UserError } from '../../../shared/errors/user-error';
import type { Schema } from '../../../shared/protocol/schemas/parts';
import { STORE_VERSION } from '../../../shared/user-settings';
import { parseVersioned, type Parsed } from './parse-versioned';
import { withLock } from './with-lock';

/** How long a virus scanner is given to let go of the file. */
const BUSY_MS = 1000;

// Node ignores this signal, so that a write past `ulimit -f` merely fails. `atomically` would make it fatal again.
process.on('SIGXFSZ', () => undefined);

/** Must not throw, since it is applied again to whatever the file holds when it can be saved. */
type Change<T> = (value: T) => T;

/**
 * One JSON file that several processes change. A change is applied to what the file holds at that moment, under a
 * lock. One that cannot be saved is kept, shows in every read, and is saved with a later one. No call rejects.
 */
export class StoredFile<T extends object> {
  /** Why the file cannot be used or saved now. */
  problem: string | undefined;
  private lastRead: T;
  private unsaved: { readonly change: Change<T>; readonly key?: unknown }[] = [];
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly schema: Schema<T>,
    empty: T,
    private readonly tell: (message: string) => void,
  ) {
    this.lastRead = empty;
  }

  read(): Promise<T> {
    return this.inTurn();
  }

  /** A change takes the place of an unsaved one with the same `key`, so that those do not pile up. */
  change(change: Change<T>, key?: unknown): Promise<T> {
    return this.inTurn(() => {
      this.unsaved = [...this.unsaved.filter((other) => key === undefined || other.key !== key), { change, key }];
    });
  }

  /** Waits for the changes under way, and tries once more to save those that could not be. */
  async flush(): Promise<void> {
    await this.turn;
    if (this.unsaved.length > 0) await this.inTurn();
  }

  private get value(): T {
    return this.unsaved.reduce((value, { change }) => change(value), this.lastRead);
  }

  private inTurn(begin?: () => void): Promise<T> {
    const done = this.turn.then(async () => {
      begin?.();
      const before = this.problem;
      this.problem = await this.synchronise().then(
        () => undefined,
        (error: unknown) => (error instanceof UserError ? error.message : cannotSave(this.path, error)),
      );
      if (this.problem !== undefined && this.problem !== before) this.tell(this.problem);
      return this.value;
    });
    this.turn = done;
    return done;
  }

  private async synchronise(): Promise<void> {
    // A rename is atomic, so reading needs no lock, and works in a folder that cannot be written.
    const found = await this.load();
    if (found?.kind !== 'damaged' && this.unsaved.length === 0) return;
    await withLock(this.path, async () => {
      const locked = await this.load();
      if (locked?.kind === 'damaged') await this.setAside(locked.fault);
      await this.save();
    });
  }

  /** What was last read outlives a file that is damaged or removed, and is what the next save starts from. */
  private async load(): Promise<Parsed<T> | undefined> {
    const json = await readFile(this.path, 'utf8').catch((error: unknown) => {
      if (!['ENOENT', 'ENOTDIR'].includes(systemCode(error) ?? '')) throw cannotLoad(this.path, error);
    });
    const parsed = typeof json === 'string' ? parseVersioned(json, this.schema) : undefined;
    if (parsed?.kind === 'newer') throw storeTooNew(this.path);
    if (parsed?.kind === 'valid') this.lastRead = parsed.value;
    return parsed;
  }

  private async setAside(fault: string): Promise<void> {
    const aside = `${this.path}.damaged-${new Date().toISOString().replace(/[:.]/g, '-')}`;
    await rename(this.path, aside);
    this.tell(storeDamaged(this.path, fault, aside));
  }

  private async save(): Promise<void> {
    const { value } = this;
    const json = `${JSON.stringify({ version: STORE_VERSION, ...value }, undefined, 2)}\n`;
    const { writeFile } = await import('atomically');
    // As a stream, because given a string it takes a short write to a full disk for a whole one.
    await writeFile(this.path, Readable.from([json]), { mode: 0o600, timeout: BUSY_MS });
    [this.lastRead, this.unsaved] = [value, []];
  }
}
