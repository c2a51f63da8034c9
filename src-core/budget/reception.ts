// The budget from the transmitter to each antenna's C/N₀, worked out when a scenario is resolved.
import { apertureLossDb } from '../atmosphere/apertures.ts';
import { fromDb, toDb } from '../numerics/math.ts';
import { dishKinds, type DerivedBudget, type Dish, type Figure } from '../scenario/derived.ts';
import type { Link } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';
import { isQuoted, splitGOverT } from './g-over-t.ts';
import { slantPath, spaceLossDb } from './path.ts';
import { dishGainDbi, receiverNoiseK, RECEIVERS, takesFromReceiver } from './receivers.ts';

export const BOLTZMANN_J_PER_K = 1.380649e-23;

/** With no weather, the air is as warm as on a median day. */
export const USUAL_PERCENTILE = 50;
const VACUUM: Figure = { value: 0, note: 'assumed, as no weather is given' };

/**
 *   C/N₀ = EIRP − space loss − attenuation − other losses + gain + aperture loss − 10 log₁₀(k T)
 *
 * The link must be a budget that `linkConflicts` accepts. `ofWeather` is the site's zenith attenuation.
 */
export function deriveBudget(scenario: Scenario, link: Link, ofWeather?: Figure): DerivedBudget {
  const { source, weather, layout } = scenario;
  const { eirpDbw, rangeKm, receiver, otherLossDb } = link as Required<Link>;
  const zenithAttenuationDb =
    link.zenithAttenuationDb === undefined
      ? (ofWeather ?? VACUUM)
      : { value: link.zenithAttenuationDb, note: 'as entered' };
  const space = spaceLossDb(rangeKm, source.carrierHz);
  const path = slantPath(
    zenithAttenuationDb.value,
    source.elevationDeg,
    weather?.percentile ?? USUAL_PERCENTILE,
  );
  const isotropicDbw = eirpDbw - space - path.attenuationDb - otherLossDb;
  const quoted =
    isQuoted(receiver) && layout.antennas.some(takesFromReceiver)
      ? splitGOverT(receiver, scenario, path.airNoiseK + path.cosmicNoiseK)
      : undefined;

  const dishes = dishKinds(layout.antennas).firsts.map((antenna): Dish => {
    const gainDbi =
      antenna.gainDbi ?? quoted?.gainDbi ?? dishGainDbi(receiver, Number(antenna.diameterM), source);
    const ownNoiseK = antenna.noiseK ?? quoted?.noiseK ?? receiverNoiseK(receiver, source);
    const systemNoiseK = ownNoiseK + path.airNoiseK + path.cosmicNoiseK;
    const acrossDb = apertureLossDb(scenario, antenna.diameterM);
    const cn0DbHz = isotropicDbw + gainDbi + acrossDb - toDb(BOLTZMANN_J_PER_K * systemNoiseK);
    return { gainDbi, apertureLossDb: acrossDb + 0, receiverNoiseK: ownNoiseK, systemNoiseK, cn0DbHz };
  });
  return {
    spaceLossDb: space,
    zenithAttenuationDb,
    ...path,
    ...(typeof receiver === 'string' && { receiverNote: RECEIVERS[receiver].source }),
    dishes,
  };
}

/** The dish of each antenna, in the layout's order. */
export function dishesOf({ layout }: Pick<Scenario, 'layout'>, { dishes }: DerivedBudget): Dish[] {
  return dishKinds(layout.antennas).kindOf.map((kind) => dishes[kind]);
}

/** The mean of the powers, not of the decibels. */
export function meanDb(decibels: number[]): number {
  return toDb(decibels.reduce((sum, each) => sum + fromDb(each), 0) / decibels.length);
}
