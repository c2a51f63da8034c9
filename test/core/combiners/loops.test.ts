import { describe, expect, test } from 'vitest';
import { assemble } from '#core/engine/assemble.ts';
import { parseScenario, simulate } from '#core/index.ts';
import { estimateCost } from '#core/planning/cost.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { planReplay } from '#core/replay/plan.ts';
import { replay } from '#core/replay/replay.ts';
import { combinerLabels, combinerTexts } from '#core/scenario/combiner-label.ts';
import { expandSweep } from '#core/study/expand.ts';
import { line } from '../../support/results.ts';

const LINK = {
  layout: line(4, 300),
  source: { carrierHz: 32e9, elevationDeg: 30 },
  atmosphere: { model: 'frozen-flow' },
  signal: { sampleRateHz: 20, snrDb: 5, modulation: 'qpsk' },
  samples: 100,
};

/** The first combiner's weights at each report point. It is the second realization, so leftovers would show. */
function weightsOf(input) {
  const { engine, receiver } = assemble(parseScenario({ ...LINK, ...input }));
  const weights = [];
  engine.run(0, { report: () => undefined });
  engine.run(1, { report: () => weights.push([...receiver.combiners[0].weights]) });
  return weights;
}

describe('latency', () => {
  const WINDOWED = [
    { kind: 'smi', updateEvery: 5, window: 12, loading: 1 },
    { kind: 'matched', updateEvery: 3 },
    { kind: 'eigen', updateEvery: 6 },
    { kind: 'simple', updateEvery: 4, loopGain: 0.4 },
    { kind: 'sumple', updateEvery: 4, window: 9, loopGain: 'auto' },
  ];
  const EVERY_SAMPLE = [{ kind: 'lms' }, { kind: 'smi' }, { kind: 'matched', forgetting: 0.9 }];

  test.each(['sample', 'block', 'waveform'])('only shifts the weights, on the %s engine', (engine) => {
    for (const spec of engine === 'block' ? WINDOWED : [...WINDOWED, ...EVERY_SAMPLE]) {
      const prompt = weightsOf({ engine, combiners: [spec] });
      for (const [latency, reportEvery] of [
        [1, 1],
        [23, 1],
        [23, 7],
        [2, 30],
        [150, 7],
      ]) {
        const late = weightsOf({ engine, combiners: [{ ...spec, latency }], reportEvery });
        const expected = late.map(
          (_, point) => prompt[Math.max(0, Math.min(100, point * reportEvery) - latency)],
        );
        // SMI is solved another way when it is seldom read, so the last digits may differ.
        const error = Math.max(...late.flat().map((part, k) => Math.abs(part - expected.flat()[k])));
        expect(error, `${spec.kind}, ${latency}, ${reportEvery}`).toBeLessThan(1e-8);
      }
    }
  });

  test.each(['sample', 'block', 'waveform'])('is in the replay of the %s engine', (engine) => {
    const combiners = [{ kind: 'smi', updateEvery: 10, window: 20, latency: 35 }];
    const result = simulate({ ...LINK, engine, combiners, reportEvery: 4, realizations: 1 });
    const { steady, whole } = replay({ scenario: result.scenario, realization: 0, combiner: 0 });
    expect(steady.lossDb).toBeCloseTo(result.combiners[0].steadyState.lossDb, 9);
    expect(whole.after.symbols / whole.before.symbols).toBeCloseTo(engine === 'block' ? 14 / 26 : 0.55, 9);
  });

  test('takes memory only for the weights that are read, in a run and in its replay', () => {
    const withLatency = (latency, reportEvery) =>
      parseScenario({
        ...LINK,
        layout: line(64),
        combiners: [{ kind: 'lms', latency }],
        samples: 2e6,
        reportEvery,
      });
    const added = (reportEvery) =>
      estimateCost(withLatency(1e6, reportEvery)).workerBytes -
      estimateCost(withLatency(0, reportEvery)).workerBytes;
    expect(added(100) / (1e4 * 64 * 16)).toBeGreaterThan(1);
    expect(added(100) / added(1000)).toBeCloseTo(10, 1);
    expect([0, 1e6].map((latency) => planReplay(withLatency(latency, 1000), 0).readEvery)).toEqual([1, 5]);
  });

  test.each([
    [60, []],
    [70, ['late-weights']],
    [95, ['never-updates']],
  ])('of %i samples in a run of 100 warns of %j', (latency, codes) => {
    const scenario = parseScenario({ ...LINK, combiners: [{ kind: 'matched', updateEvery: 8, latency }] });
    const own = scenarioWarnings(scenario).filter(({ path }) => path === 'combiners[0].latency');
    expect(own.map(({ code }) => code)).toEqual(codes);
  });
});

describe('loop gain', () => {
  /** Phases that are spread evenly over the circle, and stand still. */
  const SCATTERED = {
    source: { carrierHz: 1e11, elevationDeg: 20 },
    atmosphere: { model: 'separable-ar', strength: 2e-6, windSpeedMps: 0, arOrder: 1 },
    signal: { sampleRateHz: 1e6, snrDb: 0 },
    engine: 'block',
  };
  const dishes = (diameters) => ({
    kind: 'positions',
    antennas: diameters.map((diameterM, k) => ({ eastM: 900 * k, northM: 200 * k * k, diameterM })),
  });
  const sumple = (diameters, loopGain) =>
    parseScenario({
      ...SCATTERED,
      layout: dishes(diameters),
      combiners: [{ kind: 'sumple', updateEvery: 1e5, loopGain }],
      samples: 3e6,
    });
  /** The worst loss after 30 updates, over many starting phases. */
  function worstLoss(scenario) {
    const { engine, receiver, channel } = assemble({ ...scenario, reportEvery: scenario.samples });
    const response = {};
    const ratios = Array.from({ length: 300 }, (_, realization) => {
      engine.run(realization, { report: () => channel.respond(receiver.combiners[0].weights, response) });
      return (response.gainRe ** 2 + response.gainIm ** 2) / channel.vectors.size ** 2;
    });
    return 10 * Math.log10(Math.min(...ratios));
  }

  test.each([
    [[34, 34]],
    [[34, 34, 34]],
    [[34, 34, 34, 34]],
    [[70, 34]],
    [[70, 12]],
    [[70, 12, 12]],
    [[12, 70, 12, 12, 12]],
    [[70, 70, 12, 12]],
    [[70, ...Array(11).fill(12)]],
  ])('when automatic, makes SUMPLE converge from any phases with dishes of %j m', (diameters) => {
    const scenario = sumple(diameters, 'auto');
    expect(worstLoss(scenario)).toBeGreaterThan(-0.002);
    expect(scenarioWarnings(scenario).filter(({ path }) => path.startsWith('combiners'))).toEqual([]);
  });

  test.each([[[34, 34]], [[34, 34, 34]], [[70, 12, 12]]])('of 1 fails with %j m, and warns', (diameters) => {
    const scenario = sumple(diameters, 1);
    expect(worstLoss(scenario)).toBeLessThan(-0.1);
    expect(scenarioWarnings(scenario).map(({ path }) => path)).toContain('combiners[0].loopGain');
  });

  test("turns SIMPLE's weights by its share of the angle, after a whole first update", () => {
    const anglesOf = (loopGain) =>
      weightsOf({ combiners: [{ kind: 'simple', updateEvery: 10, loopGain }], reportEvery: 10 })
        .slice(1)
        .map((weights) => Math.atan2(weights[7], weights[6]));
    const [whole, damped] = [anglesOf(1), anglesOf(0.3)];
    const wrap = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));
    expect(damped[0]).toBe(whole[0]);
    for (let k = 1; k < whole.length; k++)
      expect(wrap(damped[k] - damped[k - 1])).toBeCloseTo(0.3 * wrap(whole[k] - damped[k - 1]), 12);
    expect(anglesOf('auto')).toEqual(whole);
  });

  test.each([0, 1.5, 'fast'])('of %j is refused', (loopGain) => {
    expect(() => parseScenario({ ...LINK, combiners: [{ kind: 'sumple', loopGain }] })).toThrow(
      /combiners\[0\]\.loopGain.*0\.01 to 1, or auto/,
    );
  });
});

test('both are named, and can be swept', () => {
  const scenario = {
    ...LINK,
    signal: { sampleRateHz: 1e6 },
    combiners: [{ kind: 'fixed' }, { kind: 'sumple', updateEvery: '1 s', latency: '2 s', loopGain: 'Auto' }],
    engine: 'block',
    samples: '1 min',
  };
  const parsed = parseScenario(scenario);
  expect(combinerTexts(parsed)[1]).toBe('SUMPLE, every 1 s, latency 2 s, gain auto');
  expect(combinerLabels(parsed.combiners, 1e6)[1]).toBe('SUMPLE, every 1 s, latency 2 s, gain auto');
  const { axes, scenarios, combiners } = expandSweep({
    scenario,
    vary: [
      { parameter: 'combiners[*].latency', from: '0 s', to: '1 s', steps: 2 },
      { parameter: 'combiners[1].loopGain', values: ['auto', 1, 0.3] },
    ],
  });
  expect(combiners[1]).toBe('SUMPLE, every 1 s');
  expect(axes[1]).toMatchObject({ scale: 'category', values: [0.3, 1, 'auto'] });
  expect(axes[1].texts).toEqual(['Loop gain 0.3', 'Loop gain 1', 'Loop gain auto']);
  expect(scenarios.map(({ combiners: [, { latency, loopGain }] }) => [latency, loopGain])).toEqual(
    [0, 1e6].flatMap((latency) => [0.3, 1, 'auto'].map((loopGain) => [latency, loopGain])),
  );
});
