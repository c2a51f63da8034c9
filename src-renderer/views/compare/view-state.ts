import { z } from 'zod';
import { DEFAULT_WITHIN_DB } from '#core/analysis/acquisition.ts';
import { METRIC_KEYS } from './charts/metrics.ts';

const PAPER_METRICS = ['ensembleWienerMse', 'misalignment', 'combiningLossDb'] as const;

const axisSchema = z.object({ log: z.boolean(), min: z.number(), max: z.number() }).partial();

/** Stored in the library. A field that is missing or unreadable takes its default, so any version opens. */
const viewSchema = z.object({
  version: z.literal(1).catch(1),
  metrics: z.array(z.enum(METRIC_KEYS)).catch(() => [...PAPER_METRICS]),
  x: z.enum(['sample', 'timeS']).catch('sample'),
  statistic: z.enum(['mean', 'median']).catch('mean'),
  bands: z.boolean().catch(true),
  /** Whether the y axes fit the last quarter of each curve, and let the start-up transient run off. */
  fitSteady: z.boolean().catch(false),
  legend: z.enum(['parameters', 'names']).catch('parameters'),
  colorBy: z.enum(['run', 'combiner']).catch('run'),
  /** What the user has set, by x quantity or by metric; see `rangeKey`. */
  axes: z.record(z.string(), axisSchema).catch(() => ({})),
  withinDb: z.number().positive().catch(DEFAULT_WITHIN_DB),
  allParameters: z.boolean().catch(false),
  /** The key of a run or of one of its curves; empty for none. */
  baseline: z.string().catch(''),
  /** Whether the charts show differences from the baseline, when there is one. */
  relative: z.boolean().catch(true),
  /** The keys of curves. */
  hidden: z.array(z.string()).catch(() => []),
});

export type ViewState = z.output<typeof viewSchema>;
export type AxisSettings = z.output<typeof axisSchema>;

export function readView(stored: unknown): ViewState {
  return viewSchema.safeParse(stored).data ?? viewSchema.parse({});
}

/** What `/compare?view=…` may ask for, in place of the remembered view. */
export const NAMED_VIEWS = new Map<unknown, Partial<ViewState>>([
  ['paper', {}],
  ['loss', { metrics: ['combiningLossDb'], x: 'timeS' }],
]);
