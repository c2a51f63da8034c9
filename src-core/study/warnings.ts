import { describePoint, type SweepAxis } from './axis.ts';

/** A number, with its unit if that is one which changes with the number's size. */
const FIGURE = /−?\d[\d.,e+-]*(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(?: (?:[fpnµm]?s|min|h|samples?|[mck]?m|[kMGT]?Hz)\b)?/g;

/** How a warning begins that does not hold alike at every point. */
export const atFirstPoint = (point: string) => `First at ${point}: `;

/** Each kind of warning once, whatever its figures. One that does not hold alike everywhere names its first point. */
export function gatherWarnings(axes: SweepAxis[], points: { at: number[]; warnings: string[] }[]): string[] {
  const kinds = new Map<string, { text: string; at: number[] }>();
  for (const { at, warnings } of points) {
    for (const text of warnings) {
      const kind = text.replace(FIGURE, '');
      if (!kinds.has(kind)) kinds.set(kind, { text, at });
    }
  }
  return [...kinds.values()].map(({ text, at }) =>
    axes.length === 0 || points.every(({ warnings }) => warnings.includes(text))
      ? text
      : atFirstPoint(describePoint(axes, at)) + text,
  );
}
