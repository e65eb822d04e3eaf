import { RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';
import { invalidRegex } from '../../shared/errors/search-errors';
import { messageOf } from '../../shared/errors/user-error';

const WORD_CHARACTER = String.raw`[\p{L}\p{N}\p{M}_]`;

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** As `grep -w`: no letter, digit or underscore stands on either side of the match. */
export const asWholeWord = (source: string): string => `(?<!${WORD_CHARACTER})(?:${source})(?!${WORD_CHARACTER})`;

/**
 * A user's pattern as a source for the `u` flag. That flag refuses needless escapes such as `\-` and lone braces, which
 * people write all the time, so those are mended. Syntax of other dialects, such as `\A` or `[[:alpha:]]`, is refused,
 * since without the flag it would quietly mean something else.
 */
export function unicodeSource(pattern: string): string {
  const fault = faultOf(pattern);
  if (fault === undefined) return pattern;
  const posixClass = /\[:[a-z]+:\]/.exec(pattern);
  if (posixClass) throw invalidRegex(String.raw`write a class such as \d, \s or \p{L} in place of ${posixClass[0]}`);
  const mended = withPlainPunctuation(pattern);
  if (mended === undefined || faultOf(mended) !== undefined) throw invalidRegex(fault);
  return mended;
}

function faultOf(source: string): string | undefined {
  try {
    new RegExp(source, 'u');
    return undefined;
  } catch (error) {
    return messageOf(error).split(': ').at(-1)?.toLowerCase();
  }
}

function withPlainPunctuation(pattern: string): string | undefined {
  // Without the flag the braces of `\p{L}` would be taken for text, so these escapes are masked while parsing.
  const masked = pattern.replace(/\\(?:[pPu]\{[\w=]+\}|.)/gs, (escape) =>
    escape.length > 2 ? 'x'.repeat(escape.length) : escape,
  );
  let mended = '';
  let done = 0;
  try {
    visitRegExpAST(new RegExpParser().parsePattern(masked, 0, masked.length, { unicode: false }), {
      onCharacterEnter({ raw, value, start, end }) {
        if (!/^(?:\\[^\p{L}\p{N}\p{Cs}]|[-{}\]])$/u.test(raw)) return;
        mended += `${pattern.slice(done, start)}\\u{${value.toString(16)}}`;
        done = end;
      },
    });
  } catch {
    return undefined;
  }
  return mended + pattern.slice(done);
}
