import type { Scenario } from '../scenario/schema.ts';
import { aperturesOf } from './apertures.ts';
import { feetOf } from './geometry.ts';
import type { AtmosphereModel } from './model.ts';

/** Beyond this, the table of pairs would take over 8 MB, and the theory has too few points to repay it. */
const MOST_ANTENNAS = 2048;
/** The table is kept only if at most this share of the pairs have a baseline of their own. */
const MOST_DISTINCT = 0.5;

/** For each pair l < k, in rows of k, the number of its baseline; and how many baselines differ. */
function numberBaselines(scenario: Scenario): { numbers: Int32Array; count: number } {
  const feet = feetOf(scenario, scenario.layout.antennas);
  const numbers = new Int32Array((feet.length * (feet.length - 1)) / 2);
  const known = new Map<number, Map<number, number>>();
  let count = 0;
  for (let k = 1, pair = 0; k < feet.length; k++) {
    for (let l = 0; l < k; l++) {
      const [along, across] = [feet[k].along - feet[l].along, feet[k].across - feet[l].across];
      let row = known.get(along);
      if (!row) known.set(along, (row = new Map()));
      if (!row.has(across)) row.set(across, count++);
      numbers[pair++] = row.get(across) ?? 0;
    }
  }
  return { numbers, count };
}

/**
 * The same model, but working out each baseline's change once where a regular array of equal dishes repeats it.
 * Baselines count as one only if they are equal to the bit.
 */
export function sharingBaselines(scenario: Scenario, model: AtmosphereModel): AtmosphereModel {
  if (scenario.layout.antennas.length > MOST_ANTENNAS || new Set(aperturesOf(scenario)).size > 1)
    return model;
  const { numbers, count } = numberBaselines(scenario);
  if (count > MOST_DISTINCT * numbers.length) return model;
  return {
    createStream: (workspace, stride) => model.createStream(workspace, stride),
    changeOver(lagSamples) {
      const change = model.changeOver(lagSamples);
      const known = new Float64Array(count).fill(-1);
      return {
        antenna: change.antenna,
        baseline(k, l) {
          if (l >= k) return change.baseline(k, l);
          const number = numbers[(k * (k - 1)) / 2 + l];
          return known[number] < 0 ? (known[number] = change.baseline(k, l)) : known[number];
        },
      };
    },
  };
}
