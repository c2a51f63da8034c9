export interface Metric {
  title: string;
  /** The y axis. */
  label: string;
  unit?: string;
  help: string;
  log?: boolean;
}

/** The curves of a result, in the order of the paper's Figs. 12 to 14. */
export const METRICS = {
  ensembleWienerMse: {
    title: 'Ensemble Wiener error',
    label: 'Mean-square error',
    help: 'The least error of a receiver that knew the phases at the start, and only their statistics since.',
  },
  wienerMse: {
    title: 'Known-phase Wiener error',
    label: 'Mean-square error',
    help: 'The least error of a receiver that knows the present phases; the yardstick of misalignment.',
  },
  mse: {
    title: 'Mean-square error',
    label: 'Mean-square error',
    help: "The error of the combiner's output. SMI and LMS only.",
    log: true,
  },
  misalignment: {
    title: 'Misalignment',
    label: 'Misalignment',
    help: 'Mean-square error over the known-phase Wiener error, less one. SMI and LMS only.',
    log: true,
  },
  combiningLossDb: {
    title: 'Combining loss',
    label: 'Combining loss',
    unit: 'dB',
    help: 'Output SNR against that of the best weights for the present phases.',
  },
} satisfies Record<string, Metric>;

export type MetricKey = keyof typeof METRICS;
export const METRIC_KEYS = Object.keys(METRICS) as MetricKey[];
