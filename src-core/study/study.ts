import type { Scenario, ScenarioDraft } from '../scenario/schema.ts';
import type { SweepAxis } from './axis.ts';
import type { Measures, RunMeasures } from './measure.ts';
import type { Variation } from './variation.ts';

/** The fields that a kind of study adds to its file (as given, and parsed), to each planned run, and to each row. */
export interface Extras {
  input: object;
  file: object;
  run: object;
  row: object;
}

/** A study's file with its defaults filled in. It is also a valid input. */
export type Sweep<Own extends Extras = Extras> = {
  version: 1;
  name?: string;
  scenario: ScenarioDraft;
  vary: Variation[];
} & Own['file'];

/** What one run of a study stands for. `at` is its place on each axis. */
export type PlannedRun<Own extends Extras = Extras> = { at: number[] } & Own['run'];

/** A study's shape, as the library stores it. */
export interface SweepPlan<Own extends Extras = Extras> {
  name: string;
  sweep: Sweep<Own>;
  axes: SweepAxis[];
  /** Labels that hold for every point. */
  combiners: string[];
  runs: PlannedRun<Own>[];
}

export interface Expansion<Own extends Extras = Extras> extends SweepPlan<Own> {
  /** One for each of `runs`. */
  scenarios: Scenario[];
  /** What tells each of `runs` from the others, in a few words. */
  labels: string[];
}

/** One for each run of a plan; `measures` once it is done. */
export interface StudyRun {
  id: string;
  measures?: RunMeasures;
}

interface CommonRow extends Measures {
  /** Its place on each axis. */
  at: number[];
  combiner: string;
  /** The run that gave the measures. Null while the row is unfinished. */
  runId: string | null;
  realizations: number | null;
}

/** One combiner at one point. */
export type StudyRow<Own extends Extras = Extras> = CommonRow & Own['row'];

export interface StudyResult<Own extends Extras = Extras> {
  version: 1;
  name: string;
  sweep: Sweep<Own>;
  axes: SweepAxis[];
  combiners: string[];
  warnings: string[];
  /** By the first axis, then the second, then the combiner. */
  rows: StudyRow<Own>[];
}
