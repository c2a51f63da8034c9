import { describePoint, type SweepAxis } from './axis.ts';

/** A number, with its unit if it is a time: that unit changes with the number's size. */
const FIGURE = /\d[\d.,e+-]*(?: (?:[nµm]?s|min|h)\b)?/g;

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
      : `First at ${describePoint(axes, at)}: ${text}`,
  );
}
