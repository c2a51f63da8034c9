// Which antennas of a layout a record's columns belong to. Stored runs depend on these rules, so a record and a
// layout that match today must go on matching in the same way.
import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { listSome } from '../../base/tables/rows.ts';
import { formatCount } from '../../units/format.ts';

/** A column holds the phase of `antenna`, less that of `against` if it is a baseline. Both are indices. */
export interface ColumnSource {
  column: number;
  antenna: number;
  against?: number;
}

export interface ColumnMatch {
  /** The columns that are of this layout. Together they give every antenna's phase, up to one common to all. */
  sources: ColumnSource[];
  /** How they were matched, as a sentence. */
  note: string;
  /** Whether the match rests on an assumption that the names speak against, or cannot confirm. */
  isDoubtful: boolean;
}

/** "DSS-24", "dss 24" and "DSS_24" are one name. */
const keyOf = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Each way to read a name as two, such as "A-B" or "A_B". */
function splitsOf(name: string): [string, string][] {
  return [...name.matchAll(/[-–−_/:&*×]| (?:x|minus|vs) /gi)].map(({ 0: mark, index }) => [
    keyOf(name.slice(0, index)),
    keyOf(name.slice(index + mark.length)),
  ]);
}

/** In order, each step gives one more antenna's phase: that of `from`, or 0 without one, plus `sign` times a column. */
export interface Step {
  antenna: number;
  from?: number;
  column: number;
  sign: number;
}

/**
 * How to get the antennas' phases from the columns. With baselines alone, the first antenna has phase 0. Each other is
 * reached by the fewest baselines, and a baseline that only closes a loop is not used.
 */
export function stepsOf(sources: readonly ColumnSource[]): Step[] {
  const onward = new Map<number | undefined, Step[]>();
  const add = (step: Step) => onward.get(step.from)?.push(step) ?? onward.set(step.from, [step]);
  for (const { column, antenna, against } of sources) {
    add({ antenna, from: against, column, sign: 1 });
    if (against !== undefined) add({ antenna: against, from: antenna, column, sign: -1 });
  }
  const reached = new Set([onward.has(undefined) ? undefined : 0]);
  const steps: Step[] = [];
  for (const from of reached) {
    for (const step of onward.get(from) ?? []) {
      if (reached.has(step.antenna)) continue;
      reached.add(step.antenna);
      steps.push(step);
    }
  }
  return steps;
}

function reachesAll(sources: readonly ColumnSource[], antennas: number): boolean {
  const hasOrigin = sources.some(({ against }) => against === undefined);
  return sources.length > 0 && stepsOf(sources).length === antennas - (hasOrigin ? 0 : 1);
}

function byName(columns: readonly string[], keys: readonly string[]): ColumnSource[] {
  const places = new Map(keys.map((key, k) => [key, k]));
  return columns.flatMap((name, column): ColumnSource[] => {
    const antenna = places.get(keyOf(name));
    if (antenna !== undefined) return [{ column, antenna }];
    const pair = splitsOf(name).find(([a, b]) => a !== b && places.has(a) && places.has(b));
    return pair ? [{ column, antenna: places.get(pair[0]) ?? 0, against: places.get(pair[1]) }] : [];
  });
}

/** The stations of columns such as "1-2" and "1-3": by number if each has one, else as they first appear. */
function stationsOf(columns: readonly string[]): string[] {
  const splits = columns.map(splitsOf);
  // In "DSS-24-DSS-25" the middle mark parts the two.
  if (splits.some(({ length }) => length % 2 === 0)) return [];
  const pairs = splits.map((each) => each[each.length >> 1]);
  // "Ant-2" is one antenna, and no baseline from "Ant" to "2".
  if (pairs.some(([first, second]) => !/\d/.test(first) && /^\d+$/.test(second))) return [];
  const stations = [...new Set(pairs.flat())];
  const numberOf = (station: string) => Number(/\d+$/.exec(station)?.[0]);
  return stations.some((each) => Number.isNaN(numberOf(each)))
    ? stations
    : stations.sort((a, b) => numberOf(a) - numberOf(b));
}

/** Matches by name if the names allow, and otherwise in order. Throws an InputError if the numbers disagree too. */
export function matchColumns(columns: readonly string[], antennas: readonly { name: string }[]): ColumnMatch {
  const count = antennas.length;
  const named = byName(
    columns,
    antennas.map(({ name }) => keyOf(name)),
  );
  if (reachesAll(named, count)) {
    const used = new Set(named.map(({ column }) => column));
    const unused = columns.filter((_, k) => !used.has(k)).map(showValue);
    const rest = unused.length > 0 ? ` Not in the layout, and left out: ${listSome(unused)}.` : '';
    return {
      sources: named,
      note: `The record's columns are matched to the antennas by name.${rest}`,
      isDoubtful: false,
    };
  }
  const against = (reference: number, sources: ColumnSource[], isDoubtful: boolean): ColumnMatch => ({
    sources: sources.map((source) => ({ ...source, against: reference })),
    note: `The record has no column for ${showValue(antennas[reference].name)}, so its columns are taken as the other antennas' phases against that one${isDoubtful ? ", in the layout's order" : ''}.`,
    isDoubtful: isDoubtful && count > 2,
  });
  const own = new Set(named.flatMap((source) => (source.against === undefined ? source.antenna : [])));
  if (columns.length === count - 1 && own.size === count - 1)
    return against(
      antennas.findIndex((_, k) => !own.has(k)),
      named,
      false,
    );

  const stations = stationsOf(columns);
  const baselines = stations.length === count ? byName(columns, stations) : [];
  if (baselines.length === columns.length && reachesAll(baselines, count)) {
    const note = `The record's columns are taken as baselines, and its stations ${listSome(stations)} as the layout's antennas in that order.`;
    return { sources: baselines, note, isDoubtful: count > 2 };
  }
  if (columns.length === count) {
    const isDoubtful = named.some(
      (source) => source.against !== undefined || source.antenna !== source.column,
    );
    const note = `The record's columns are taken in the order of the antennas, since ${isDoubtful ? 'only some of their names match' : 'their names do not match'}.`;
    return { sources: columns.map((_, column) => ({ column, antenna: column })), note, isDoubtful };
  }
  if (columns.length === count - 1)
    return against(
      0,
      columns.map((_, column) => ({ column, antenna: column + 1 })),
      true,
    );
  throw new InputError(
    `the record has ${formatCount(columns.length, 'column')} (${listSome(columns.map(showValue))}) and the layout has ${formatCount(count, 'antenna')} (${listSome(antennas.map(({ name }) => showValue(name)))}); use the layout that was measured, or give the columns the antennas' names`,
  );
}
