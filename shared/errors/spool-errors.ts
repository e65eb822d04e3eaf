import { formatBytes } from '../format-quantity';
import { systemCause } from './file-errors';
import { UserError } from './user-error';

export const cannotSpool = (folder: string, error: unknown): UserError =>
  new UserError('cannot-spool', `Cannot write a temporary copy in ${folder}: ${systemCause(error)}`);

export const diskNearlyFull = (folder: string, reserve: number): UserError =>
  new UserError('disk-full', `The disk that holds ${folder} is down to its last ${formatBytes(reserve)}`);

export const cutOff = (name: string): UserError => new UserError('cut-off', `${name} is cut off`);

export const damaged = (name: string, cause: string): UserError =>
  new UserError('damaged', `${name} is damaged (${cause})`);

export const checksumMismatch = (name: string): UserError =>
  new UserError('checksum', `${name} does not match its checksum, so some of its text may be wrong`);

export const trailingGarbage = (name: string, format: string): UserError =>
  new UserError('trailing-garbage', `${name} has other bytes after its ${format} data, which were left out`);

/** The warning of a spool that ended early. */
export const endedEarly = (cause: string, bytes: number): string =>
  `${cause}. ${bytes === 0 ? 'Nothing could be read' : `Showing the ${formatBytes(bytes)} that could be read`}`;
