export { classify } from './classify';
export { afterFirstEnd, afterLastEnd, countEnds, setMarks, splitLines } from './line-ends';
export { linesWithNeedles } from './needles';
