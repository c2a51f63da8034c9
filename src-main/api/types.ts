import type { RunSettings } from '#core/analysis/parameters.ts';
import type { Warning } from '#core/base/warning.ts';
import type { SteadyState } from '#core/metrics/result.ts';
import type { StudyKindName } from '#core/study/kinds.ts';
import type { Issue } from '#core/base/errors.ts';
import type { Trend } from '#core/analysis/steadiness.ts';

/** The one shape of every failed call. */
export interface ApiFailure {
  kind: 'input' | 'missing' | 'library' | 'refused' | 'cancelled' | 'internal';
  message: string;
  issues: Issue[];
}

export type RunStatus = 'queued' | 'running' | 'done' | 'cancelled' | 'interrupted' | 'failed';

export interface CombinerSummary extends SteadyState {
  label: string;
  /** Mean combining loss at the last sample. */
  finalLossDb: number | null;
  /** Present if the loss has not levelled off. */
  trend?: Trend;
}

/** All that a table of runs shows; reading it touches no curve. */
export interface RunSummary {
  id: string;
  name: string;
  tags: string[];
  notes: string;
  /** The user's choice, as #rrggbb. */
  colour: string | null;
  /** Counts up from 0 and never changes; it picks from the palette where `colour` is null. */
  colourIndex: number;
  /** The name of the study that launched it. */
  group: string | null;
  status: RunStatus;
  /** Why it failed. */
  error: string | null;
  /** Milliseconds since 1970. */
  createdAt: number;
  finishedAt: number | null;
  trashedAt: number | null;
  /** Wall-clock time spent computing. */
  elapsedS: number;
  /** How many realizations are stored. */
  realizationsDone: number;
  engineVersion: string;
  parameters: RunSettings;
  /** One for each combiner; empty until the run is done. */
  combiners: CombinerSummary[];
}

export interface RunProgress {
  /** From 0 to 1. */
  fraction: number;
  /** How many realizations the live curves hold. */
  realizations: number;
  secondsLeft: number;
}

export interface RunEstimate {
  seconds: number;
  bytes: number;
  /** Fewer than the pool has, where memory is short. */
  workers: number;
  warnings: string[];
  /** The same warnings, each with its code and the field that it concerns. */
  warningDetails: Warning[];
}

export interface ImportReport {
  /** New runs, and stored ones of which the file held more. */
  added: string[];
  /** Runs that were in the trash. */
  restored: string[];
  /** Runs that were there already. */
  skipped: string[];
}

export interface SavedComparison {
  id: string;
  name: string;
  runIds: string[];
  /** The view's own state: metric, axes, baseline. */
  view: Record<string, unknown>;
  updatedAt: number;
}

export interface StudySummary {
  id: string;
  name: string;
  createdAt: number;
  kind: StudyKindName;
  /** The `parameter` of each axis. */
  parameters: string[];
  /** A run may since have been deleted. */
  runIds: string[];
  /** The runs that it made. Any others it only reuses, and never moves, renames or trashes. */
  ownRunIds: string[];
  /** How long each was expected to take, which weighs it in the study's progress. */
  runSeconds: number[];
}

export interface StudyEstimate {
  name: string;
  points: number;
  runs: number;
  /** How many of the runs the library holds, finished. */
  reused: number;
  /** For what is still to compute. */
  seconds: number;
  bytes: number;
  warnings: string[];
}
