import { isObject } from '../../base/is-object.ts';
import type { PassSweep } from './pass.ts';

/** What a pass does about the wind: as it says, or else the worst unless its scenario, as written, gives a direction. */
export function windOf({ pass }: PassSweep, input: unknown): 'scenario' | 'worst' {
  const atmosphere = isObject(input) && isObject(input.scenario) ? input.scenario.atmosphere : undefined;
  const isStated =
    isObject(atmosphere) && (atmosphere.windFromDeg ?? atmosphere.topWindFromDeg) !== undefined;
  return pass.wind ?? (isStated ? 'scenario' : 'worst');
}
