import type { z } from 'zod';
import type { CsvCell } from '../base/csv.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { SweepAxis } from './axis.ts';
import type { Extras, PlannedRun, StudyResult, StudyRow, StudyRun, Sweep, SweepPlan } from './study.ts';
import type { Summary } from './summaries.ts';

/** A run before its scenario is built, so that a study with too many is refused quickly. */
export interface RunDraft<Own extends Extras = Extras> {
  run: PlannedRun<Own>;
  /** Its point in full, such as "Wind speed 10 m/s, SMI, 2 s". */
  words: string;
  /** Its values alone, led by what best tells it from its neighbours, such as "2 s, SMI, 10 m/s". */
  brief: string;
  build(): Scenario;
}

export interface Outline<Own extends Extras = Extras> {
  /** For a study whose file gives none. */
  name: string;
  axes: SweepAxis[];
  combiners: string[];
  drafts: RunDraft<Own>[];
}

export interface Column<Cell, Own extends Extras = Extras> {
  heading: string;
  cell(row: StudyRow<Own>): Cell;
}

/** All that differs between kinds of study. Storing, reusing, cancelling and resuming runs is common to them. */
export interface StudyKind<Own extends Extras = Extras> {
  label: string;
  /** The section of a study's file that asks for this kind, and holds its options. A plain sweep has none. */
  section?: { key: string; schema: z.ZodType };
  /** Whether it is a study only once `vary` names a parameter. */
  needsParameter: boolean;
  /** Whether it chooses each run's length itself, whatever the scenario says. */
  setsLength: boolean;
  /** The paths that it varies along an axis of its own. Such a kind takes no `vary`. */
  varies?: string[];

  /** Adds to a parsed file what has to be looked up before it can be expanded. `input` is the file as written. */
  prepare?(sweep: Sweep<Own>, input: unknown): Promise<Sweep<Own>>;
  /** Checks all that can be checked without building a run, so it is quick enough for a form. */
  axes(sweep: Sweep<Own>): SweepAxis[];
  outline(sweep: Sweep<Own>): Outline<Own>;
  /** The outline's `combiners`, as people are shown them. */
  combinerTexts(sweep: Sweep<Own>): string[];
  /** Runs with the same key go into one row, and the last of them gives the warnings before the study starts. */
  rowKey(run: PlannedRun<Own>): string;
  /** Must work on an unfinished study too. */
  rows(plan: SweepPlan<Own>, runs: StudyRun[]): StudyRow<Own>[];

  /** What can be plotted against an axis; the first is the default. */
  summaries: Record<string, Summary<Own>>;
  /** A sentence for every such plot. */
  plotNote?: string;
  /** Its own columns, which stand before the common ones: for people, and for a CSV. */
  columns?: Column<string, Own>[];
  csvColumns?: Column<CsvCell, Own>[];
  /** Columns of a CSV that follow the common ones, so that those keep their places for the programs that read them. */
  lastCsvColumns?: Column<CsvCell, Own>[];
  /** The figures behind the rows, headings first, where they are few enough to print. */
  details?(study: StudyResult<Own>): string[][] | undefined;
  /** The assumptions under which its table holds. */
  notes?(study: StudyResult<Own>): string[];
  /** What holds for the whole study, beside its runs' own warnings. */
  warnings?(sweep: Sweep<Own>): string[];
  /** Why a row is less certain than it looks, if it is. */
  caveat?(row: StudyRow<Own>): string | undefined;
}
