// The scenario at one moment of a pass.
import { siteOfLayout } from '../../array/named-layout.ts';
import { digest } from '../../base/digest.ts';
import { sortedJson } from '../../base/json-value.ts';
import type { Look } from '../../orbits/passes.ts';
import { parseScenario } from '../../planning/parse.ts';
import { withWindFrom } from '../../planning/prediction/predictor.ts';
import type { WindowedSpec } from '../../scenario/combiner-kinds.ts';
import { identityOf } from '../../scenario/identity.ts';
import { signalWayOf } from '../../scenario/link.ts';
import type { Scenario, ScenarioDraft } from '../../scenario/schema.ts';
import { refuse } from '../refuse.ts';
import { candidateRun } from '../search/candidate.ts';
import { searchSchema } from '../search/schema.ts';
import type { PassSweep } from './pass.ts';
import type { CombinerChoice, Forecast } from './schema.ts';

/** With the look's direction and rates, and in a budget its range. */
export function aimedAt<Aimed extends Pick<ScenarioDraft, 'source' | 'link'>>(
  scenario: Aimed,
  look: Look,
): Aimed {
  const { azimuthDeg, elevationDeg, azimuthRateDegPerS, elevationRateDegPerS, rangeKm } = look;
  const { source, link } = scenario;
  return {
    ...scenario,
    source: { ...source, azimuthDeg, elevationDeg, azimuthRateDegPerS, elevationRateDegPerS },
    ...(signalWayOf(link) === 'budget' && rangeKm !== null && { link: { ...link, rangeKm } }),
  };
}

/** With every combiner, in the scenario's own wind. */
export function scenarioAt({ scenario, pass }: PassSweep, look: Look): Scenario {
  return parseScenario({
    ...aimedAt(scenario, look),
    realizations: pass.realizations ?? scenario.realizations,
  });
}

/** The run of some of a point's combiners, all of which have the same choice of wind and window. */
export function runOf(point: Scenario, places: number[], { windFromDeg, best }: CombinerChoice): Scenario {
  const blown = windFromDeg === null ? point : withWindFrom(point, windFromDeg);
  const combiners = places.map((k) => point.combiners[k]);
  if (!best) return parseScenario({ ...blown, combiners });
  const search = {
    ...searchSchema.parse({}),
    updateEvery: best.updateEvery,
    realizations: point.realizations,
  };
  return candidateRun(blown, combiners[0] as WindowedSpec, best.window, search);
}

export function checkOf(sweep: PassSweep, forecast: Omit<Forecast, 'check'>): string {
  // As in a run's own hash, a field of a later release does not count while it is at its default.
  const scenario = { ...identityOf(scenarioAt(sweep, forecast.points[0])), derived: undefined };
  const inputs = [{ ...sweep.pass, forecast: undefined }, siteOfLayout(sweep.scenario.layout), scenario];
  return digest(sortedJson([inputs, { ...forecast, check: undefined }]));
}

/** Whether a pass has a forecast, and nothing has been edited since it was made. */
export function isPlanned(sweep: PassSweep): boolean {
  const { forecast } = sweep.pass;
  return forecast !== undefined && forecast.check === checkOf(sweep, forecast);
}

export function forecastOf({ pass }: PassSweep): Forecast {
  return pass.forecast ?? refuse('pass', 'is not planned yet; give it to planPass first');
}

/** The point that ends the stretch in which a time falls, and how far along that stretch it is, from 0 to 1. */
export function placeAmong(pointsS: number[], timeS: number): { after: number; share: number } {
  const after = Math.max(
    1,
    pointsS.findIndex((each) => each >= timeS),
  );
  return { after, share: (timeS - pointsS[after - 1]) / (pointsS[after] - pointsS[after - 1]) };
}
