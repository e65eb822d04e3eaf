import fc from 'fast-check';

/** One of some sound texts after a few slips: characters dropped, or others from `alphabet` put in. */
export const anyMutation = (texts: string[], alphabet: string) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 4 })), {
        maxLength: 3,
      }),
    )
    .map(([text, slips]) =>
      slips.reduce((now, [place, dropped, added]) => {
        const at = place % (now.length + 1);
        return now.slice(0, at) + added + now.slice(at + dropped);
      }, text),
    );
