import { combinerLabels, textsWithSpans } from '../scenario/combiner-label.ts';
import { COMBINER_SCHEMAS } from '../scenario/combiner.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { ScenarioDraft } from '../scenario/schema.ts';
import { LONG_SPAN, timeOf, timeText } from '../units/span.ts';
import { describePoint, expandAxis, type ExpandedAxis, type Setting, type SweepAxis } from './axis.ts';
import { atPoint, refuse, within } from './refuse.ts';
import type { Sweep } from './study.ts';
import { withValue } from './variables.ts';

/** One combination of the values in `vary`. */
export interface GridPoint {
  at: number[];
  words: string;
  brief: string;
}

export function expandAxes({ vary, scenario }: Sweep): ExpandedAxis[] {
  const expand = (k: number, draft: ScenarioDraft) => within(`vary[${k}]`, () => expandAxis(vary[k], draft));
  // Which numbers a layout has depends on its kind.
  const ofLayouts = vary.findIndex(({ parameter }) => parameter === 'layout');
  const draft = ofLayouts < 0 ? scenario : withValue(scenario, ...expand(ofLayouts, scenario).settings[0][0]);
  const axes = vary.map((_, k) => expand(k, draft));
  const seen = new Set<string>();
  axes.forEach((axis, k) => {
    for (const key of keysOf(axis)) {
      if (seen.has(key)) refuse(`vary[${k}]`, `${key} is varied twice`);
      seen.add(key);
    }
  });
  return axes;
}

/** The paths in the scenario that an axis sets. */
export const keysOf = ({ settings }: ExpandedAxis) => settings[0].map(([key]) => key);

export const axesOf = (expanded: ExpandedAxis[]) => expanded.map(({ axis }) => axis);

export const countPoints = (axes: SweepAxis[]) =>
  axes.reduce((count, { values }) => count * values.length, 1);

/** By the first axis, then the second. With no axes there is one point, the scenario itself. */
export function gridPoints(axes: SweepAxis[]): GridPoint[] {
  const count = countPoints(axes);
  if (count > LIMITS.sweepPoints)
    refuse('vary', `makes ${count} points, and the limit is ${LIMITS.sweepPoints}`);
  const places = axes.reduce<number[][]>(
    (rows, { values }) => rows.flatMap((at) => values.map((_, k) => [...at, k])),
    [[]],
  );
  // Where a name is cut short, a long text such as a layout's must not hide the other axis.
  const width = (k: number) => Math.max(...axes[k].texts.map(({ length }) => length));
  const shortestFirst = [...axes.keys()].sort((a, b) => width(a) - width(b));
  return places.map((at) => ({
    at,
    words: describePoint(axes, at),
    brief: shortestFirst.map((k) => axes[k].texts[at[k]]).join(', '),
  }));
}

/** The whole layout is set first, and single antennas and combiners last, so that none undoes another. */
function rank([key]: Setting): number {
  return key === 'layout' ? 0 : key.startsWith('layout.antennas') || /^combiners\[\d/.test(key) ? 2 : 1;
}

/** The scenario with one point's values set, still to be validated. */
export function draftAt(base: ScenarioDraft, expanded: ExpandedAxis[], at: number[]): ScenarioDraft {
  return atPoint(describePoint(axesOf(expanded), at), () =>
    expanded
      .flatMap(({ settings }, k) => settings[at[k]])
      .sort((a, b) => rank(a) - rank(b))
      .reduce((changed, setting) => withValue(changed, ...setting), base),
  );
}

/** Names for the combiners at `places`, without the options that the axes vary or that are `alsoSet`. */
export function steadyNames(
  { combiners, signal, timesS }: ScenarioDraft,
  expanded: ExpandedAxis[],
  places = [...combiners.keys()],
  alsoSet: string[] = [],
): { labels: string[]; texts: string[] } {
  const keys = expanded.flatMap(keysOf);
  const specs = places.map((k) => {
    const varies = (option: string) =>
      alsoSet.includes(option) || [k, '*'].some((place) => keys.includes(`combiners[${place}].${option}`));
    const spec = combiners[k];
    // An LMS label names its step even when that is the default.
    if ('step' in spec && varies('step') && !spec.label)
      return { ...spec, label: spec.normalized ? 'NLMS' : 'LMS' };
    const kept = Object.entries(spec).filter(([option]) => !varies(option));
    return COMBINER_SCHEMAS[spec.kind].parse(Object.fromEntries(kept));
  });
  const rateVaries = keys.includes('signal.sampleRateHz');
  const texts = textsWithSpans(specs, (count, key, k) => {
    const seconds = timesS?.[`combiners[${places[k]}].${key}`];
    if (seconds !== undefined) return timeText(seconds);
    return count >= LONG_SPAN && !rateVaries ? timeOf(count, signal.sampleRateHz) : count;
  });
  // A label gives counts, and the count of a time may differ from point to point.
  return { labels: timesS ? texts : combinerLabels(specs), texts };
}

/** Such as "SNR × Antennas". */
export const describeAxes = (axes: SweepAxis[]) => axes.map(({ label }) => label).join(' × ');
