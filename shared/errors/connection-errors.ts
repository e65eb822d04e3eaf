import { UserError } from './user-error';

export const connectionLost = (): UserError =>
  new UserError('connection-lost', 'The connection to Furlong was lost. If it is still running, reload the page');

export const requestTooLarge = (limitBytes: number): UserError =>
  new UserError('too-large', `That is more than the ${limitBytes / 2 ** 20} MiB that one request can carry`);
