import { drawnStatistics, type Estimates, type OverLags } from '#core/atmosphere/drawn-statistics.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { strokeAt } from '#renderer/components/chart/palette.ts';
import { formatQuantity } from '#core/units/format.ts';
import { BOTH_MODELS, MODELS, STILL } from '../models.ts';

const VARIANCE = { label: 'Variance', unit: 'rad²', log: true };

/** Points with bars of two standard errors, as the tab's caption says. */
function withBars({ meanRad2, stderrRad2 }: Estimates) {
  return { y: meanRad2, error: stderrRad2.map((stderr) => 2 * stderr) };
}

/** What each model draws, as points, over what it should draw, as lines. */
export function drawnFigures(scenario: Scenario): Figure[] {
  const statistics = drawnStatistics(scenario);
  const models = BOTH_MODELS.map((model, k) => ({
    ...statistics.models[model],
    style: { name: MODELS[model], color: strokeAt(k).color },
  }));
  const moves = models[0].expected.trueRad2[0] > 0;

  function overLags(title: string, note: string, of: 'antenna' | 'baseline', asRatio = false): Figure {
    const shown = (values: number[], { trueRad2 }: OverLags<unknown>) =>
      asRatio ? values.map((value, k) => value / trueRad2[k]) : values;
    return {
      title,
      note: moves ? note : STILL,
      x: { label: 'Lag', unit: 's', log: true },
      y: asRatio ? { label: 'Ratio to the true value', min: 0 } : VARIANCE,
      series: models.flatMap(({ style, expected, drawn }): Series[] => {
        // Slew moves frozen flow in still air, but not separable AR.
        if (moves && expected.trueRad2[0] === 0) return [];
        const { y, error } = withBars(drawn[of]);
        const name = `${style.name}, theory`;
        return [
          { kind: 'line', ...style, name, x: expected.lagS, y: shown(expected[of], expected) },
          { kind: 'scatter', ...style, x: drawn.lagS, y: shown(y, drawn), error: shown(error, drawn) },
        ];
      }),
    };
  }

  const { distanceM, structureRad2, dishes } = statistics.structure;
  const theories = dishes
    ? {
        'Theory, points': structureRad2,
        [`Theory, ${formatQuantity(dishes.diameterM, 'm')} dishes`]: dishes.structureRad2,
      }
    : { Theory: structureRad2 };
  const arReachS = scenario.atmosphere.arOrder / scenario.signal.sampleRateHz;
  return [
    {
      title: 'Phase difference over distance',
      note: 'The structure function, along the source’s azimuth',
      x: { label: 'Distance', unit: 'm', log: true },
      y: VARIANCE,
      series: [
        ...Object.entries(theories).map(([name, y], k): Series => ({
          kind: 'line',
          name,
          color: k ? models[0].style.color : 'ink',
          size: 1,
          x: distanceM,
          y,
        })),
        // The models' points may coincide, so the second is drawn smaller, inside the first.
        ...models.map(({ style, structure }, k): Series => ({
          kind: 'scatter',
          ...style,
          size: 4.5 - 2 * k,
          x: structure.distanceM,
          ...withBars(structure),
        })),
      ],
    },
    overLags('Phase change at one antenna', 'The temporal structure function', 'antenna'),
    {
      ...overLags(
        'Where the AR fit departs',
        'One antenna’s variance over what the turbulence gives',
        'antenna',
        true,
      ),
      guides: [{ axis: 'x', at: arReachS, label: 'AR order' }],
    },
    overLags(
      'Phase change across a baseline',
      `On a ${formatQuantity(statistics.baselineM, 'm', 3)} baseline: this is what costs combining gain`,
      'baseline',
    ),
  ];
}
