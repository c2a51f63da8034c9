import { onTestFinished, vi } from 'vitest';
import { Simulation } from '#core/engine/simulation.ts';
import { computeTheory } from '#core/engine/theory.ts';
import { estimateCost } from '#core/planning/cost.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { Library } from '#main/library/library.ts';
import { storeFinished } from '#main/library/run-data.ts';
import { RunService } from '#main/runner/run-service.ts';
import { Runner } from '#main/runner/runner.ts';
import { scratch } from './scratch.ts';

/** A scenario that takes a few milliseconds. */
export const small = (changes = {}) =>
  parseScenario({
    layout: { kind: 'line', count: 4 },
    atmosphere: { model: 'separable-ar', arOrder: 4 },
    samples: 20,
    realizations: 24,
    ...changes,
  });

/** One that takes a worker about this long. */
export function lasting(seconds: number, changes = {}) {
  const shape = { layout: { kind: 'line', count: 16 }, samples: 2000, reportEvery: 200, ...changes };
  return small({
    ...shape,
    realizations: Math.ceil(seconds / estimateCost(small(shape)).secondsPerRealization),
  });
}

export function openLibrary(path = scratch().path('library.sqlite')) {
  const library = new Library(path);
  onTestFinished(() => library.close());
  return library;
}

export function openRunner(options = {}) {
  const runner = new Runner({ workers: 1, ...options });
  onTestFinished(() => runner.close());
  return runner;
}

export function openService(library = openLibrary(), options = {}) {
  const runs = new RunService(library, openRunner(options));
  onTestFinished(() => runs.close());
  return runs;
}

/** Computes a run on this thread, and stores it. */
export function store(library: Library, scenario = small()) {
  const sums = new Simulation(scenario).run(0, scenario.realizations);
  return storeFinished(library, scenario, sums, computeTheory(scenario));
}

export const until = <Value>(condition: () => Value) =>
  vi.waitUntil(condition, { timeout: 100_000, interval: 10 });
