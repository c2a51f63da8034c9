import { messagesOf } from '../../base/warning.ts';
import { formatDb, formatFixed, formatQuantity } from '../../units/format.ts';
import { formatTimeOfDay, secondsOfUtc } from '../../units/utc.ts';
import type { SweepAxis } from '../axis.ts';
import type { Column, Outline, StudyKind } from '../kind.ts';
import { refuse } from '../refuse.ts';
import { formatWindow, NOTHING, rowOf } from '../rows.ts';
import type { StudyRun, SweepPlan } from '../study.ts';
import type { Passing, PassRow, PassSweep } from './pass.ts';
import { forecastOf, isPlanned, runOf, scenarioAt } from './point.ts';
import { passSchema, type PassPoint } from './schema.ts';
import { describePassSweep, passCombiners, passName, passNotes, totalsTable } from './text.ts';

function axes(sweep: PassSweep): SweepAxis[] {
  const values = sweep.pass.forecast?.points.map(({ utc }) => utc) ?? [];
  const texts = values.map((utc) => `${formatTimeOfDay(secondsOfUtc(utc))} UTC`);
  return [{ parameter: 'utc', label: 'Time', scale: 'category', values, texts }];
}

/** The places of the combiners that can share a run, for each run of a point. */
function groupsOf({ combiners }: PassPoint): number[][] {
  const groups = new Map<string, number[]>();
  combiners.forEach(({ windFromDeg, best }, place) => {
    const key = best ? `alone ${place}` : `wind ${windFromDeg}`;
    groups.set(key, [...(groups.get(key) ?? []), place]);
  });
  return [...groups.values()];
}

function outline(sweep: PassSweep): Outline<Passing> {
  const { points } = forecastOf(sweep);
  if (!isPlanned(sweep)) refuse('pass', 'has been changed since it was planned; give it to planPass again');
  const [axis] = axes(sweep);
  const { labels, texts } = passCombiners(sweep);
  const drafts = points.flatMap((point, k) =>
    groupsOf(point).map((combiners, _, groups) => {
      const words = [
        axis.texts[k],
        ...(groups.length > 1 ? combiners.map((place) => texts[place]) : []),
      ].join(', ');
      const build = () => runOf(scenarioAt(sweep, point), combiners, point.combiners[combiners[0]]);
      return { run: { at: [k], combiners }, words, brief: words, build };
    }),
  );
  return { name: passName(sweep, scenarioAt(sweep, points[0])), axes: [axis], combiners: labels, drafts };
}

function rows({ sweep, runs: planned, combiners: labels }: SweepPlan<Passing>, runs: StudyRun[]): PassRow[] {
  return forecastOf(sweep).points.flatMap(({ combiners, ...point }, k) =>
    combiners.map(({ windFromDeg, windowS, lossDb, marginDb, bitRateBps }, place) => {
      const run = planned.findIndex(({ at, combiners }) => at[0] === k && combiners.includes(place));
      return {
        ...point,
        ...rowOf([k], labels[place], planned[run]?.combiners.indexOf(place), runs[run]),
        windowS,
        windFromDeg: windFromDeg ?? sweep.scenario.atmosphere.windFromDeg,
        predicted: { lossDb, marginDb, bitRateBps },
      };
    }),
  );
}

const COLUMNS: Column<string, Passing>[] = [
  { heading: 'Elevation', cell: (row) => `${formatFixed(row.elevationDeg, 1)}°` },
  { heading: 'Array C/N₀', cell: (row) => `${formatFixed(row.cn0DbHz, 2)} dB-Hz` },
  { heading: 'Wind from', cell: (row) => formatQuantity(Math.round(row.windFromDeg), '°') },
  { heading: 'Integration', cell: ({ windowS }) => (windowS === null ? NOTHING : formatWindow(windowS)) },
  { heading: 'Predicted loss', cell: (row) => formatDb(row.predicted.lossDb, 3) },
];

const CSV_KEYS = [
  'azimuthDeg',
  'elevationDeg',
  'rangeKm',
  'azimuthRateDegPerS',
  'elevationRateDegPerS',
  'cn0DbHz',
  'windFromDeg',
  'windowS',
] as const;
const PREDICTED_KEYS = ['lossDb', 'marginDb', 'bitRateBps'] as const;

/** Follows a target from rise to set, with a run at each of some points in time. */
export const passKind: StudyKind<Passing> = {
  label: 'Pass',
  section: { key: 'pass', schema: passSchema },
  needsParameter: false,
  varies: ['source.elevationDeg', 'source.azimuthDeg', 'link.rangeKm'],
  setsLength: false,
  prepare: async (sweep, input) => (await import('./forecast.ts')).withForecast(sweep, input),
  axes,
  outline,
  combinerTexts: (sweep) => passCombiners(sweep).texts,
  rowKey: ({ at, combiners }) => `${at.join()} ${combiners.join()}`,
  rows,
  summaries: {},
  columns: COLUMNS,
  csvColumns: [
    ...CSV_KEYS.map((key) => ({ heading: key, cell: (row: PassRow) => row[key] })),
    ...PREDICTED_KEYS.map((key) => ({
      heading: `predicted.${key}`,
      cell: (row: PassRow) => row.predicted[key],
    })),
  ],
  details: totalsTable,
  notes: ({ sweep }) => [describePassSweep(sweep), ...passNotes(sweep)],
  warnings: (sweep) => messagesOf(forecastOf(sweep).warnings),
};
