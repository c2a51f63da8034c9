import type { Instant } from '#core/replay/phase-record.ts';
import { phaseHistory, relativePhases } from '#core/replay/relative-phases.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { PALETTE, strokeAt } from '#renderer/components/chart/palette.ts';
import { formatDuration, formatNumber } from '#core/units/format.ts';

export interface PhaseView {
  instants: Instant[];
  names: string[];
  rateHz: number;
  reference: number;
}

export function describeInstant({ sample }: Instant, rateHz: number): string {
  return `${formatDuration(sample / rateHz)}, sample ${formatNumber(sample)}`;
}

const axisFor = ({ names, reference }: PhaseView) => ({
  label: `Phase relative to ${names[reference]}`,
  unit: '°',
});

export function phaseHistoryFigure(view: PhaseView, antennas: number[], marked: Instant): Figure {
  const { instants, names, rateHz, reference } = view;
  const x = instants.map(({ sample }) => sample / rateHz);
  const series = antennas.flatMap((antenna, k): Series[] => {
    const phases = phaseHistory(instants, antenna, reference);
    const { color } = strokeAt(k);
    const name = names[antenna];
    return [
      { kind: 'line', name: `${name} true`, color, x, y: phases.map(({ truth }) => truth), size: 2 },
      {
        kind: 'scatter',
        name: `${name} weight`,
        color,
        x,
        y: phases.map(({ weight }) => weight),
        size: 1.4,
        opacity: 0.75,
      },
    ];
  });
  return {
    title: 'Phase over time',
    note: 'Lines are the true phases and dots the weights, both with the geometry removed.',
    x: { label: 'Time', unit: 's' },
    y: axisFor(view),
    series,
    guides: [{ axis: 'x', at: marked.sample / rateHz }],
  };
}

export function phaseProfileFigure(view: PhaseView, instant: Instant): Figure {
  const { names, rateHz, reference } = view;
  const x = names.map((_, antenna) => antenna);
  const phases = x.map((antenna) => relativePhases(instant, antenna, reference));
  const size = names.length > 200 ? 1.5 : 3;
  return {
    title: 'Phase across the array',
    note: `At ${describeInstant(instant, rateHz)}. Pick an antenna to follow it over time.`,
    x: { label: 'Antenna', categories: names },
    y: axisFor(view),
    series: [
      {
        kind: 'scatter',
        name: 'True',
        color: 'ink',
        x,
        y: phases.map(({ truth }) => truth),
        size: size + 1.5,
        opacity: 0.35,
      },
      {
        kind: 'scatter',
        name: 'Weight',
        color: PALETTE.Blue,
        x,
        y: phases.map(({ weight }) => weight),
        size,
      },
    ],
  };
}
