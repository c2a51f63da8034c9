import type { Figure } from '../scenario/derived.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Weather } from '../scenario/weather.ts';

/** What a site's weather gives at its percentile. A figure that the site lacks is left out. */
export interface Conditions {
  strength?: Figure;
  zenithAttenuationDb?: Figure;
}

type Site = Pick<Scenario, 'source' | 'atmosphere'> & { weather: Weather };

/** No site has tables yet, so each figure is asked for. */
export const conditionsOf: (scenario: Site) => Conditions = () => ({});
