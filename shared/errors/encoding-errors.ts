import { UserError } from './user-error';

export const unknownEncoding = (label: string): UserError =>
  new UserError(
    'unknown-encoding',
    `Unknown encoding ${JSON.stringify(label)}: use a name such as UTF-8, UTF-16LE, windows-1252, ISO-8859-2, KOI8-R, Shift_JIS, EUC-JP, GB18030, Big5 or EUC-KR`,
  );
