import { phaseTraces, type TraceChoice } from '#core/atmosphere/traces.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { formatQuantity } from '#core/units/format.ts';
import { MODELS } from '../models.ts';

export interface TraceRequest extends TraceChoice {
  fastRateHz: number;
  durationS: number;
}

const FAST_SAMPLES = 1000;
const LONG_SAMPLES = 3000;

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
  const [unit, perSecond] = samples / rateHz < 1 ? ['ms', 1000] : ['s', 1];
  const series = phaseTraces(request, rateHz, samples).map(({ antenna: k, phaseRad }): Series => ({
    kind: 'line',
    name: shown === 'baseline' ? `${antennas[k].name} − ${antennas[chosen[0]].name}` : antennas[k].name,
    x: phaseRad.map((_, n) => (n * perSecond) / rateHz),
    y: phaseRad,
    size: 1.25,
  }));
  return {
    title,
    note: `${MODELS[model]} at ${formatQuantity(rateHz, 'Hz', 3)}, realization ${request.realization} (the paper’s ${figure})`,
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
