// Which antennas a fit uses, and how a record's columns give their phases.
import { median } from '../../array/geometry.ts';
import { feetOf, type Offset } from '../../atmosphere/geometry.ts';
import { stepsOf, type ColumnSource } from '../../atmosphere/record/match-columns.ts';
import type { MeasuredRecord } from '../../atmosphere/record/record.ts';
import { InputError } from '../../base/errors.ts';
import { range } from '../../numerics/grids.ts';
import { hypot } from '../../numerics/math.ts';
import type { Scenario } from '../../scenario/schema.ts';

/** The cost grows as the cube of their number, and a few neighbours already show the wind. */
export const MOST_ANTENNAS = 8;

/** A row counts only if every antenna is in it. So one with under this share of the others' rows is left out. */
const LEAST_PRESENCE = 0.7;

/** A sum of the record's columns: the factor of each, by its index. */
export type ColumnSum = Map<number, number>;

export interface FitAntennas {
  /** Indices into the layout. The first is the reference. */
  chosen: number[];
  /** Those left out for their empty cells. */
  sparse: number[];
  /** The phase of each chosen antenna after the first, less the first's. */
  baselines: ColumnSum[];
  /** Where the chosen antennas see the layer. */
  feet: Offset[];
  /** The median of the distances between them. */
  spacingM: number;
}

export const distanceM = (a: Offset, b: Offset) => hypot(a.along - b.along, a.across - b.across);

/** Each pair of indices below a count, once. */
export const pairsOf = (count: number) => range(count).flatMap((l) => range(l).map((k) => [k, l]));

function sumsOf(sources: ColumnSource[], antennas: number): ColumnSum[] {
  const sums = range(antennas).map((): ColumnSum => new Map());
  for (const { antenna, from, column, sign } of stepsOf(sources))
    sums[antenna] = new Map([...(from === undefined ? [] : sums[from]), [column, sign]]);
  return sums;
}

function difference(sum: ColumnSum, reference: ColumnSum): ColumnSum {
  const terms = new Map(sum);
  for (const [column, factor] of reference) terms.set(column, (terms.get(column) ?? 0) - factor);
  return new Map([...terms].filter(([, factor]) => factor !== 0));
}

/** The most antennas that a fit takes, from around the one nearest the middle of the array. */
function centralGroup(candidates: number[], feet: Offset[]): number[] {
  const nearest = (point: Offset) =>
    [...candidates].sort((a, b) => distanceM(feet[a], point) - distanceM(feet[b], point));
  const middleOf = (axis: keyof Offset) => median(candidates.map((k) => feet[k][axis]));
  const [central] = nearest({ along: middleOf('along'), across: middleOf('across') });
  return nearest(feet[central])
    .slice(0, MOST_ANTENNAS)
    .sort((a, b) => a - b);
}

export function chooseAntennas(
  record: MeasuredRecord,
  scenario: Scenario,
  sources: ColumnSource[],
): FitAntennas {
  const { antennas } = scenario.layout;
  const sums = sumsOf(sources, antennas.length);
  const filled = record.columns.map(() => 0);
  record.values.forEach((value, at) => (filled[at % filled.length] += Number.isNaN(value) ? 0 : 1));
  const presence = sums.map((sum) =>
    [...sum.keys()].reduce((least, column) => Math.min(least, filled[column]), record.timesS.length),
  );
  const enough = LEAST_PRESENCE * [...presence].sort((a, b) => b - a)[1];
  const all = range(antennas.length);
  const allFeet = feetOf(scenario, antennas);
  const chosen = centralGroup(
    all.filter((k) => presence[k] >= enough),
    allFeet,
  );
  const feet = chosen.map((k) => allFeet[k]);
  const lengths = pairsOf(feet.length)
    .map(([k, l]) => distanceM(feet[k], feet[l]))
    .filter((length) => length > 0);
  if (lengths.length === 0)
    throw new InputError(
      'the antennas all see the same air, as the layout has them on one spot; give their positions',
    );
  return {
    chosen,
    sparse: all.filter((k) => presence[k] < enough),
    baselines: chosen.slice(1).map((k) => difference(sums[k], sums[chosen[0]])),
    feet,
    spacingM: median(lengths),
  };
}
