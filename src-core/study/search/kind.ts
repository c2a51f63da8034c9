import { formatUncertain } from '../../units/format.ts';
import { axesOf } from '../grid.ts';
import type { Column, StudyKind } from '../kind.ts';
import { formatWindow, NOTHING } from '../rows.ts';
import { SUMMARIES, type Summary } from '../summaries.ts';
import { NEAR_DB } from './optimum.ts';
import { outlineSearch, searchAxes, searchedTexts } from './outline.ts';
import { searchKey, searchRows } from './rows.ts';
import { searchSchema } from './schema.ts';
import type { Searching, SearchResult } from './search.ts';
import {
  describeFixed,
  describeInterval,
  describeNear,
  describeUpdates,
  noLatencyNote,
  searchCaveat,
} from './text.ts';
import { isRecorded } from '../../scenario/atmosphere-models.ts';
import { RECORD_NOTE } from './on-record.ts';

const BEST_WINDOW: Summary<Searching> = {
  axis: { label: 'Best integration time', unit: 's', log: true },
  note: 'Bands: 95% intervals, cut off at the windows tried.',
  value: (row) => row.best?.windowS,
  low: (row) => row.best?.lowS,
  high: (row) => row.best?.highS,
};

const CSV_KEYS = ['windowS', 'lowS', 'highS', 'nearFromS', 'nearToS', 'edge'] as const;

const ofBest = (heading: string, text: typeof describeNear): Column<string, Searching> => ({
  heading,
  cell: ({ best, windows }) => (best ? text(best, windows) : NOTHING),
});

function windowTable({ rows }: SearchResult): string[][] {
  const lines = rows.flatMap(({ combiner, windows }) =>
    windows.map(({ window, windowS, lossDb, stderrDb }) => [
      combiner,
      formatWindow(windowS),
      String(window),
      formatUncertain(lossDb, stderrDb),
    ]),
  );
  return [['Combiner', 'Window', 'Samples', 'Steady loss'], ...lines];
}

const { loss, ...otherSummaries } = SUMMARIES;

/** Finds the integration time with the least loss: for one scenario, or at each point of a grid. */
export const searchKind: StudyKind<Searching> = {
  label: 'Best integration time',
  section: { key: 'bestIntegration', schema: searchSchema },
  needsParameter: false,
  setsLength: true,
  axes: (sweep) => axesOf(searchAxes(sweep)),
  outline: outlineSearch,
  combinerTexts: searchedTexts,
  rowKey: searchKey,
  rows: searchRows,
  summaries: { loss, window: BEST_WINDOW, ...otherSummaries },
  plotNote: 'Each point is at its best integration time.',
  columns: [
    ofBest('Best window', ({ windowS, edge }) => formatWindow(windowS) + (edge ? ' (edge)' : '')),
    ofBest('95% interval', describeInterval),
    ofBest(`Within ${NEAR_DB} dB`, describeNear),
    { heading: 'Fixed weights', cell: ({ fixed }) => (fixed ? describeFixed(fixed) : NOTHING) },
  ],
  csvColumns: CSV_KEYS.map((key) => ({ heading: `best.${key}`, cell: ({ best }) => best?.[key] })),
  lastCsvColumns: [
    { heading: 'best.openBelow', cell: ({ best }) => best && String(best.openBelow) },
    { heading: 'best.openAbove', cell: ({ best }) => best && String(best.openAbove) },
    { heading: 'fixed.lossDb', cell: ({ fixed }) => fixed?.lossDb },
    { heading: 'fixed.stderrDb', cell: ({ fixed }) => fixed?.stderrDb },
    { heading: 'latencyS', cell: ({ latencyS }) => latencyS },
  ],
  details: (study) => (study.axes.length === 0 ? windowTable(study) : undefined),
  notes: ({ sweep, rows }) =>
    [
      describeUpdates(sweep.bestIntegration),
      isRecorded(sweep.scenario.atmosphere) ? RECORD_NOTE : [],
      noLatencyNote(rows) ?? [],
    ].flat(),
  caveat: searchCaveat,
};
