/** Inclusive. */
type Range = readonly [first: number, last: number];

/** Where an East Asian encoding keeps what. */
export interface MultiByteLayout {
  /** The bytes that start a character of several bytes. */
  readonly leads: readonly Range[];
  /** The two-byte codes of everyday text: punctuation, kana, and the standard's first level of hanzi or hangul. */
  readonly everyday: readonly Range[];
  /** The least second byte of an everyday code. Vendors put their extensions below it. */
  readonly everydayTrail: number;
  readonly longestCharacter: 2 | 3 | 4;
}

// prettier-ignore
export const MULTI_BYTE_LAYOUTS: Readonly<Record<string, MultiByteLayout>> = {
  Shift_JIS: {
    leads: [[0x81, 0x9f], [0xe0, 0xfc]],
    everyday: [[0x8140, 0x8396], [0x889f, 0x9872]],
    everydayTrail: 0x40,
    longestCharacter: 2,
  },
  'EUC-JP': {
    leads: [[0x8e, 0x8f], [0xa1, 0xfe]],
    everyday: [[0xa1a1, 0xa5f6], [0xb0a1, 0xcfd3]],
    everydayTrail: 0xa1,
    longestCharacter: 3,
  },
  GB18030: {
    leads: [[0x81, 0xfe]],
    everyday: [[0xa1a1, 0xa1fe], [0xa3a1, 0xa3fe], [0xb0a1, 0xd7f9]],
    everydayTrail: 0xa1,
    longestCharacter: 4,
  },
  Big5: {
    leads: [[0x81, 0xfe]],
    everyday: [[0xa140, 0xa1fe], [0xa440, 0xc67e]],
    everydayTrail: 0x40,
    longestCharacter: 2,
  },
  'EUC-KR': {
    leads: [[0x81, 0xfe]],
    everyday: [[0xa1a1, 0xa1fe], [0xb0a1, 0xc8fe]],
    everydayTrail: 0xa1,
    longestCharacter: 2,
  },
};

const within = (ranges: readonly Range[], value: number): boolean =>
  ranges.some((range) => value >= range[0] && value <= range[1]);

export const isLead = (layout: MultiByteLayout, byte: number): boolean => byte > 0x80 && within(layout.leads, byte);

export const isEveryday = (layout: MultiByteLayout, lead: number, trail: number): boolean =>
  trail >= layout.everydayTrail && within(layout.everyday, lead * 256 + trail);
