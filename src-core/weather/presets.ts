// Published statistics. A figure that was not found is left out, and the user is asked for it.
import { SITE_LABELS, type SiteName } from '../scenario/weather.ts';
import type { AttenuationTable, Basis, Point, SiteTables, TurbulenceTable } from './tables.ts';

/** Values by percentile. */
type Values = Record<number, number>;

/** Rms delay, in ps. */
const DELAYS: Partial<Record<SiteName, Values>> = {
  goldstone: { 90: 2.4, 99: 6.32 },
  'white-sands': { 90: 2.07, 99: 6.03 },
  guam: { 90: 10.13, 99: 24.85 },
};

const DELAY_SOURCE = [
  'Measured: from the abstract of “Two Years of Simultaneous Ka-Band Measurements: Goldstone, CA; White Sands, NM; and Guam, USA” (NASA document 20120016400).',
  'Assumed, as the abstract does not say: a 250 m baseline at the zenith, a wind of 10 m/s along it, and blocks of 600 s less their best quadratic. Other plausible readings move C by about 20%.',
];

const ASSUMED_INSTRUMENT: TurbulenceTable['instrument'] = {
  lengthM: 250,
  elevationDeg: 90,
  angleDeg: 0,
  blockS: 600,
  trend: 'quadratic',
  windSpeedMps: 10,
};

const HANDBOOK =
  'Second-hand: the DSN Telecommunications Link Design Handbook (810-005, module 105), as two public transcriptions both give it.';

/** `handbook` and `tail` are zenith attenuations in dB. Those of the tail are less well known. */
const BANDS: {
  lowestHz: number;
  highestHz: number;
  tailBasis: Basis;
  tailSource: string;
  sites: Partial<Record<SiteName, { handbook: Values; tail: Values }>>;
}[] = [
  {
    lowestHz: 7e9,
    highestHz: 9e9,
    tailBasis: 'second-hand, unconfirmed',
    tailSource: 'Unconfirmed: the figure at 99% is in only one of them.',
    sites: {
      goldstone: { handbook: { 0: 0.037, 25: 0.039, 50: 0.04, 90: 0.045 }, tail: { 99: 0.07 } },
      canberra: { handbook: { 0: 0.039, 25: 0.045, 50: 0.047, 90: 0.057 }, tail: { 99: 0.132 } },
      madrid: { handbook: { 0: 0.038, 25: 0.043, 50: 0.045, 90: 0.058 }, tail: { 99: 0.132 } },
    },
  },
  {
    lowestHz: 31e9,
    highestHz: 35e9,
    tailBasis: 'modelled',
    tailSource:
      'Modelled above 90%: from ITU-R P.618, P.676 and P.840, which at 90% are within 15% of the handbook.',
    sites: {
      goldstone: {
        handbook: { 0: 0.116, 25: 0.15, 50: 0.171, 90: 0.239 },
        tail: { 95: 0.56, 98: 0.92, 99: 1.35 },
      },
      canberra: {
        handbook: { 0: 0.124, 25: 0.208, 50: 0.238, 90: 0.384 },
        tail: { 95: 1.46, 98: 2.5, 99: 3.69 },
      },
      madrid: {
        handbook: { 0: 0.121, 25: 0.192, 50: 0.221, 90: 0.407 },
        tail: { 95: 0.94, 98: 1.57, 99: 2.28 },
      },
    },
  },
];

function pointsOf(values: Values, basis: Basis): Point[] {
  return Object.entries(values).map(([percentile, value]) => ({
    percentile: Number(percentile),
    value,
    basis,
  }));
}

export function presetTables(name: SiteName): SiteTables {
  const site = SITE_LABELS[name];
  const delays = DELAYS[name];
  return {
    turbulence: delays && {
      site,
      quantity: 'delayPs',
      points: pointsOf(delays, 'measured'),
      instrument: ASSUMED_INSTRUMENT,
      isInstrumentAssumed: true,
      source: DELAY_SOURCE,
    },
    attenuation: BANDS.flatMap(
      ({ lowestHz, highestHz, tailBasis, tailSource, sites }): AttenuationTable[] => {
        const figures = sites[name];
        if (!figures) return [];
        const points = [...pointsOf(figures.handbook, 'second-hand'), ...pointsOf(figures.tail, tailBasis)];
        return [{ site, lowestHz, highestHz, points, source: [HANDBOOK, tailSource] }];
      },
    ),
  };
}
