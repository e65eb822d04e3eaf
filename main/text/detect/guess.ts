export interface Guess {
  readonly encoding: string;
  /** It could well be wrong. */
  readonly uncertain: boolean;
}
