import { formatCount } from '../format-quantity';
import { UserError } from './user-error';

export const invalidRegex = (cause: string, column?: number): UserError =>
  new UserError('invalid-regex', `Invalid regular expression: ${cause}`, column);

export const invalidQuery = (cause: string, column: number): UserError =>
  new UserError('invalid-query', `Invalid query at column ${column + 1}: ${cause}`, column);

export const patternTooLong = (limit: number): UserError =>
  new UserError('pattern-too-long', `The pattern is longer than ${formatCount(limit)} characters`);

export const patternTooSlow = (): UserError =>
  new UserError('pattern-too-slow', 'The pattern takes too long on these lines, so it is not highlighted');

export const searchStopped = (): UserError => new UserError('search-stopped', 'The search was stopped');

export const patternMissing = (): UserError => new UserError('pattern-missing', 'search needs a PATTERN');
