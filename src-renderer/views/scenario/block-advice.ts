import { processorSeconds } from '#core/planning/processor-time.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { traitsOf } from '#core/scenario/combiner-kinds.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { formatNumber } from '#core/units/format.ts';
import { attempt } from '#renderer/lib/issues.ts';

const WORTHWHILE_SPEEDUP = 2;
/** Processor time beyond which it is worth saying what keeps the block engine from helping. */
const SLOW_S = 600;

/** What to say about the block engine, if anything. `applies` means that switching is all it takes. */
export function blockAdvice(
  document: object,
  scenario?: Scenario,
): { text: string; applies: boolean } | undefined {
  if (!('engine' in document) || document.engine !== 'sample') return undefined;
  const block = attempt(() => parseScenario({ ...document, engine: 'block' })).value;
  if (!scenario) return block && { text: 'The block engine can run this scenario.', applies: true };

  const seconds = processorSeconds(scenario);
  const speedup = block ? seconds / processorSeconds(block) : 0;
  if (speedup >= WORTHWHILE_SPEEDUP) {
    const times = formatNumber(Number(speedup.toPrecision(2)));
    return {
      text: `The block engine should give the same statistics about ${times} times faster.`,
      applies: true,
    };
  }
  if (seconds < SLOW_S) return undefined;
  const obstacle = scenario.combiners.map(traitsOf).find(({ needsEverySample }) => needsEverySample);
  const text = obstacle
    ? `Without ${obstacle.label}, and with long update intervals, the block engine could be far faster.`
    : 'With longer update intervals, the block engine could be far faster.';
  return { text, applies: false };
}
