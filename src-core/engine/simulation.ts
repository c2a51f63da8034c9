import type { Workspace } from '../kernels/workspace.ts';
import { columnsOf } from '../metrics/columns.ts';
import type { PartialSums } from '../metrics/partial-sums.ts';
import { Scorer } from '../metrics/scorer.ts';
import { idealSnr } from '../metrics/wiener.ts';
import type { Scenario } from '../scenario/schema.ts';
import { assemble } from './assemble.ts';
import type { Engine, Observer } from './engine.ts';

/**
 * Runs realizations of one scenario. Making it does the set-up, so keep it for further chunks.
 * Without a workspace to release, its arrays stay for as long as the thread.
 */
export class Simulation {
  private readonly engine: Engine;
  private readonly scorer: Scorer;
  private readonly observer: Observer;
  private done = 0;
  private onProgress: ((realizationsDone: number) => void) | undefined;

  constructor(scenario: Scenario, workspace?: Workspace) {
    const { engine, channel, receiver } = assemble(scenario, scenario.reportEvery, workspace);
    const { combiners } = receiver;
    const scorer = new Scorer(columnsOf(scenario), idealSnr(channel));
    const response = { gainRe: NaN, gainIm: NaN, disturbance: NaN };
    this.engine = engine;
    this.scorer = scorer;
    this.observer = {
      report(point, responder) {
        for (let k = 0; k < combiners.length; k++) {
          responder.respond(combiners[k].weights, response);
          scorer.score(k, point, response);
        }
      },
      progress: (share) => this.onProgress?.(this.done + share),
    };
  }

  /** The sums of realizations first … first + count − 1. `onProgress` is told how many are done, in fractions. */
  run(first: number, count: number, onProgress?: (realizationsDone: number) => void): PartialSums {
    const sums = this.scorer.createSums();
    this.onProgress = onProgress;
    for (this.done = 0; this.done < count; this.done++) {
      this.engine.run(first + this.done, this.observer);
      this.scorer.finish(first + this.done, sums);
    }
    this.scorer.flush(sums);
    return sums;
  }
}
