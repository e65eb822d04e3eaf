export const REPLACEMENT = '\ufffd';

/** Much faster than the search for a lone one, and immediate on a Latin-1 string. */
const ANY_SURROGATE = /[\ud800-\udfff]/;

export const replaceLoneSurrogates = (text: string): string =>
  ANY_SURROGATE.test(text) ? text.replace(/\p{Cs}/gu, REPLACEMENT) : text;

export const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);

export const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdbff;

export const isLowSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;
