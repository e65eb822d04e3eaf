import { formatCount } from '../format-quantity';
import { UserError } from './user-error';

export const leadsOutside = (path: string): UserError =>
  new UserError('not-permitted', `${path} was not searched: it is a link that does not lead into the chosen folder`);

export const notRegularFile = (path: string): UserError =>
  new UserError('cannot-open', `${path} was not searched: it is a pipe, a socket or a device`);

export const stillLoading = (name: string): string => `${name} is still loading, so only a part of it was searched`;

export const tooManyFindings = (limit: number): string =>
  `The search stopped at ${formatCount(limit)} entries. Narrow it, or choose a smaller folder`;

export const fileChangedMeanwhile = (): UserError =>
  new UserError('file-changed', 'The file changed while it was being searched');

/** Not every failure names its file, and in a list of them each must. */
export const problemWith = (name: string, message: string): string =>
  message.includes(`${name}:`) ? message : `${name}: ${message}`;
