import './node-substitute.js';
import { buildResult } from '#core/engine/build-result.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { Runner } from '#main/runner/runner.ts';

/**
 * Queues all the scenarios, as a sweep does, so that every worker has work.
 * Gives each one's steady-state loss, or why it failed.
 */
globalThis.runAll = async (workers, inputs) => {
  const runner = new Runner({ workers, workerUrl: '/worker.js' });
  const run = async (input) => {
    const scenario = parseScenario(input);
    const { sums, theory } = await runner.submit({ scenario }).finished;
    return buildResult(scenario, sums, theory).combiners[0].steadyState.lossDb;
  };
  const outcomes = await Promise.all(inputs.map((input) => run(input).catch((error) => error.message)));
  await runner.close();
  return outcomes;
};
