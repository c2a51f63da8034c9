import type { Site } from '../../scenario/site.ts';
import type { Target } from '../target.ts';
import type { Ephemeris } from './ephemeris.ts';
import { tableEphemeris } from './table.ts';

/** The astronomy packages are loaded on first use, so that nothing else waits for them. */
export const loadBodies = () => import('./bodies.ts');

export async function loadEphemeris(target: Target, site: Site): Promise<Ephemeris> {
  if (target.kind === 'table') return tableEphemeris(target.rows);
  if (target.kind === 'elements') return (await import('./satellite.ts')).satelliteEphemeris(target, site);
  return (await loadBodies()).distantEphemeris(target, site);
}
