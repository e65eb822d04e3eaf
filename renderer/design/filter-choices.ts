interface Named {
  readonly label: string;
  /** Other words that it is found by. */
  readonly keywords?: string;
}

/** The choices that have every word of the filter. Those whose label starts with it come first. */
export function filterChoices<T extends Named>(choices: readonly T[], filter: string): T[] {
  const wanted = filter.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const rank = ({ label }: T): number => (label.toLowerCase().startsWith(wanted) ? 0 : 1);
  return choices
    .filter(({ label, keywords = '' }) => words.every((word) => `${label} ${keywords}`.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
