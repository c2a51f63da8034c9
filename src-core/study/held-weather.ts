import { isTurbulent } from '../scenario/atmosphere-models.ts';
import type { Sweep } from './study.ts';
import { variedKeys } from './summaries.ts';

/** A study of the weather shows less than the weather does, if a typed figure stands in for the site's. */
export function heldWeatherNotes(sweep: Sweep): string[] {
  const { atmosphere, link } = sweep.scenario;
  const varied = variedKeys(sweep);
  if (!varied.some((key) => key.startsWith('weather.'))) return [];
  const isHeld = (key: string, value?: number) => value !== undefined && !varied.includes(key);
  return [
    isTurbulent(atmosphere) && isHeld('atmosphere.strength', atmosphere.strength) && 'turbulence',
    isHeld('link.zenithAttenuationDb', link?.zenithAttenuationDb) && 'attenuation',
  ].flatMap((what) =>
    what ? `The ${what} is the one that was typed, and does not follow the weather.` : [],
  );
}
