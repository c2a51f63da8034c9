import { withWorkspace } from '#core/kernels/workspace.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { formatSi } from '#renderer/lib/format.ts';
import { MODELS, type Model } from '../models.ts';
import { drawer, probe, range, withRate } from './support.ts';

export interface TraceRequest {
  scenario: Scenario;
  model: Model;
  /** Indices of the antennas; the first is the reference for baselines. */
  chosen: number[];
  shown: 'absolute' | 'baseline' | 'change';
  realization: number;
  fastRateHz: number;
  durationS: number;
}

const FAST_SAMPLES = 1000;
const LONG_SAMPLES = 3000;

/** Up to this size the whole array is drawn, so that a separable trace does not depend on the others chosen. */
const WHOLE_ARRAY = 256;

const AXIS_LABELS = { absolute: 'Phase', baseline: 'Baseline phase', change: 'Phase change' };

function traces(
  request: TraceRequest,
  title: string,
  figure: string,
  rateHz: number,
  samples: number,
): Figure {
  const { scenario, model, chosen, shown } = request;
  const { antennas } = scenario.layout;
  const drawn = antennas.length <= WHOLE_ARRAY ? range(antennas.length) : chosen;
  const sampled = withRate(
    probe(
      scenario,
      model,
      drawn.map((k) => antennas[k]),
    ),
    rateHz,
  );
  const phases = withWorkspace((workspace) =>
    drawer(workspace, sampled, samples + 1)(request.realization).slice(),
  );
  const at = (n: number, k: number) => phases[n * drawn.length + drawn.indexOf(k)];
  const origin = (n: number, k: number) =>
    shown === 'baseline' ? at(n, chosen[0]) : shown === 'change' ? at(0, k) : 0;
  const steps = range(samples + 1);
  const [unit, perSecond] = samples / rateHz < 1 ? ['ms', 1000] : ['s', 1];
  const series = chosen.slice(shown === 'baseline' ? 1 : 0).map((k): Series => ({
    kind: 'line',
    name: shown === 'baseline' ? `${antennas[k].name} − ${antennas[chosen[0]].name}` : antennas[k].name,
    x: steps.map((n) => (n * perSecond) / rateHz),
    y: steps.map((n) => at(n, k) - origin(n, k)),
    size: 1.25,
  }));
  return {
    title,
    note: `${MODELS[model]} at ${formatSi(rateHz, 'Hz')}, realization ${request.realization} (the paper’s ${figure})`,
    x: { label: 'Time', unit },
    y: { label: AXIS_LABELS[shown], unit: 'rad' },
    series,
  };
}

export function traceFigures(request: TraceRequest): Figure[] {
  return [
    traces(request, 'Phase over a thousand samples', 'Fig. 9', request.fastRateHz, FAST_SAMPLES),
    traces(request, 'Phase over a long time', 'Fig. 10', LONG_SAMPLES / request.durationS, LONG_SAMPLES),
  ];
}
