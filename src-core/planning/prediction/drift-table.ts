import { layerDrift } from '../../atmosphere/motion.ts';
import type { LagStatistics } from '../../atmosphere/phase-statistics.ts';
import { recordedChangeOver } from '../../atmosphere/record/stretch.ts';
import { temporalFilter } from '../../atmosphere/separable-ar.ts';
import { phaseVariance } from '../../atmosphere/structure-function.ts';
import { exp } from '../../numerics/math.ts';
import type { ModelName } from '../../scenario/atmosphere-models.ts';
import type { Scenario } from '../../scenario/schema.ts';
import type { ArraySummary } from './array-summary.ts';
import { NODE_LAGS, type LagTerms } from './lag-weights.ts';

type Change = Pick<LagStatistics, 'antenna' | 'baseline'>;

const STILL: Change = { antenna: () => 0, baseline: () => 0 };

/** For each model, the variances of the phases' changes over a lag in samples. */
const CHANGES: Record<ModelName, (scenario: Scenario, array: ArraySummary) => (lag: number) => Change> = {
  'frozen-flow':
    (scenario, { statistics }) =>
    (lag) => {
      const seconds = lag / scenario.signal.sampleRateHz;
      return statistics.over(seconds, layerDrift(scenario, seconds));
    },
  'separable-ar'(scenario, { statistics }) {
    const [filter, variance] = [temporalFilter(scenario), phaseVariance(scenario)];
    return (lag) => {
      const share = 2 * filter.decorrelationAt(lag);
      return { antenna: () => share * variance, baseline: (k, l) => share * statistics.structure(k, l) };
    };
  },
  // No number is shown for a record. Its mean change, taken as each antenna's own, only places a search's windows.
  recorded: (scenario) => (lag) => {
    const change = recordedChangeOver(scenario, lag / scenario.signal.sampleRateHz);
    return { antenna: () => change / 2, baseline: () => change };
  },
  none: () => () => STILL,
};

/** Variances of a change over one lag, in rad². */
interface Column {
  baselines: number[];
  /** Of the antennas' phases about their mean, and of that mean. Each antenna counts by its share of the signal. */
  differential: number;
  common: number;
}

/** How the phases of one array change in one wind. Each lag is worked out when first needed. */
export class DriftTable {
  private readonly array: ArraySummary;
  private readonly changeOver: (lag: number) => Change;
  private readonly columns: (Column | undefined)[] = [];

  /** The scenario may differ from the one that the array was summarized from in its wind and its model. */
  constructor(scenario: Scenario, array: ArraySummary) {
    this.array = array;
    this.changeOver = CHANGES[scenario.atmosphere.model](scenario, array);
  }

  variance(part: 'differential' | 'common', terms: LagTerms): number {
    let sum = 0;
    for (const { node, weight } of terms) sum += weight * this.column(node)[part];
    return Math.max(0, sum);
  }

  /** exp(−σ²/2), the mean cosine of the phase error on the baseline at a place in the array's sample. */
  coherence(place: number, terms: LagTerms): number {
    let variance = 0;
    for (const { node, weight } of terms) variance += weight * this.column(node).baselines[place];
    return exp(-variance / 2);
  }

  /** The SNR ratio of weights that are free of noise, and err by the same sum over lags on every baseline. */
  ratio(terms: LagTerms): number {
    const { baselines, floor } = this.array;
    const lost = baselines.reduce(
      (sum, { weight }, place) => sum + weight * (1 - this.coherence(place, terms)),
      0,
    );
    return 1 - (1 - floor) * Math.max(0, lost);
  }

  private column(node: number): Column {
    return (this.columns[node] ??= this.columnAt(NODE_LAGS[node]));
  }

  private columnAt(lag: number): Column {
    const { apertures, baselines, floor } = this.array;
    const change = this.changeOver(lag);
    const column: Column = { baselines: [], differential: 0, common: 0 };
    for (const { k, weight } of apertures) column.common += weight * change.antenna(k);
    for (const { k, l, weight } of baselines) {
      const variance = change.baseline(k, l);
      const share = ((1 - floor) * weight) / 2;
      column.baselines.push(variance);
      column.differential += share * variance;
      column.common += share * (change.antenna(k) + change.antenna(l) - variance);
    }
    return column;
  }
}
