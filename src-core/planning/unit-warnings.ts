import { zenithAngle } from '../atmosphere/geometry.ts';
import type { Warning } from '../base/warning.ts';
import { radians, toDb } from '../numerics/math.ts';
import { isTurbulent } from '../scenario/atmosphere-models.ts';
import { isWindowed } from '../scenario/combiner-kinds.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatNumber, formatQuantity } from '../units/format.ts';

/** Real sites have C from about 1e-8 to 1e-6 m^(-1/3), and so C² below this. */
const LEAST_STRENGTH = 1e-10;
/** The troposphere ends below 20 km, and no wet layer is as thin as 20 m. */
const MOST_HEIGHT_KM = 20;
/** Outer scales are quoted from hundreds of metres to a few tens of kilometres. */
const MOST_OUTER_SCALE_KM = 30;
/** Beyond the strongest hurricanes. */
const MOST_WIND_MPS = 80;
/** A satellite 160 km up crosses the zenith at 2.8°/s. The sky itself turns 15° in an hour. */
const MOST_SKY_RATE_DEG_PER_S = 3;
/** Space links lie above this, and below it the ionosphere matters far more than the troposphere. */
const LEAST_CARRIER_HZ = 100e6;
/** The slowest deep-space telemetry. A tone may well be sampled more slowly. */
const LEAST_SYMBOL_RATE_HZ = 10;
/** No arrayed link has this much in one symbol at one antenna, but it is an ordinary C/N₀ in dB-Hz. */
const MOST_SNR_DB = 40;
/** Below this a combiner remembers less than two samples. */
const LEAST_FORGETTING = 0.5;
/** An interval of up to this many samples could be seconds, if the run holds `ABSURD_UPDATES` of them. */
const MOST_INTERVAL_S = 60;
const ABSURD_UPDATES = 1e5;
/** An array narrower than this sees one atmosphere, and its size is likelier in kilometres. */
const LEAST_SIZE_M = 1;

/** A field's path, and what to say of it; false if it looks right. */
type Doubt = [path: string, message: string | false];

const ifMeant = (value: number, unit: string) =>
  `If you meant ${formatNumber(value, 6)} ${unit}, type the unit too.`;

/** 1.57, 3.14 and the like: a multiple of 45° in radians, to two decimals. */
function azimuthDoubt(path: string, degrees: number): Doubt {
  const eighths = Math.round(degrees / (Math.PI / 4));
  const isRadians = eighths >= 1 && eighths <= 8 && Math.abs(degrees - (eighths * Math.PI) / 4) < 0.005;
  return [
    path,
    isRadians &&
      `A direction of ${formatQuantity(degrees, '°', 6)} looks like radians. In degrees that is ${45 * eighths}.`,
  ];
}

/** `arcPerDegree` is how far the source moves on the sky for one degree of this angle. */
function rateDoubt(path: string, rate: number, arcPerDegree: number): Doubt {
  return [
    path,
    Math.abs(rate) * arcPerDegree > MOST_SKY_RATE_DEG_PER_S &&
      `At ${formatQuantity(rate, '°/s')} the source moves faster than any satellite. ${ifMeant(rate, 'deg/h')}`,
  ];
}

function atmosphereDoubts({ atmosphere, layout }: Scenario): Doubt[] {
  if (!isTurbulent(atmosphere)) return [];
  const {
    strength,
    heightM,
    outerScaleM,
    windSpeedMps,
    windFromDeg,
    topWindSpeedMps = 0,
    topWindFromDeg = 0,
  } = atmosphere;
  const isTiny = (key: string, size: unknown): size is number =>
    /^(spacing|radius|armLength)M$/.test(key) && typeof size === 'number' && size > 0 && size < LEAST_SIZE_M;
  return [
    [
      'atmosphere.strength',
      strength > 0 &&
        strength < LEAST_STRENGTH &&
        `A strength of ${formatNumber(strength)} is far below any real site's, and looks like C². If it is, C is ${formatNumber(Math.sqrt(strength))}.`,
    ],
    [
      'atmosphere.heightM',
      heightM <= MOST_HEIGHT_KM &&
        `The layer is only ${formatQuantity(heightM, 'm')} thick. ${ifMeant(heightM, 'km')}`,
    ],
    [
      'atmosphere.outerScaleM',
      outerScaleM <= MOST_OUTER_SCALE_KM &&
        `The outer scale is only ${formatQuantity(outerScaleM, 'm')}. ${ifMeant(outerScaleM, 'km')}`,
    ],
    [
      'atmosphere.windSpeedMps',
      windSpeedMps > MOST_WIND_MPS &&
        `A wind of ${formatQuantity(windSpeedMps, 'm/s')} is beyond a hurricane's. ${ifMeant(windSpeedMps, 'km/h')}`,
    ],
    azimuthDoubt('atmosphere.windFromDeg', windFromDeg),
    [
      'atmosphere.topWindSpeedMps',
      topWindSpeedMps > MOST_WIND_MPS &&
        `A wind of ${formatQuantity(topWindSpeedMps, 'm/s')} is rare even in a jet stream. ${ifMeant(topWindSpeedMps, 'km/h')}`,
    ],
    azimuthDoubt('atmosphere.topWindFromDeg', topWindFromDeg),
    ...Object.entries(layout.from ?? {}).map(([key, size]): Doubt => [
      `layout.${key}`,
      isTiny(key, size) &&
        `The layout is drawn to a size of only ${formatQuantity(size, 'm')}. ${ifMeant(size, 'km')}`,
    ]),
  ];
}

function linkDoubts({ source, signal, derived, layout: { from } }: Scenario): Doubt[] {
  const { sampleRateHz, snrDb, modulation, interferers } = signal;
  return [
    [
      'source.carrierHz',
      source.carrierHz < LEAST_CARRIER_HZ &&
        `A carrier of ${formatQuantity(source.carrierHz, 'Hz')} is below the space bands. ${ifMeant(source.carrierHz / 1e6, 'GHz')}`,
    ],
    azimuthDoubt('source.azimuthDeg', source.azimuthDeg),
    rateDoubt('source.elevationRateDegPerS', source.elevationRateDegPerS, 1),
    rateDoubt('source.azimuthRateDegPerS', source.azimuthRateDegPerS, zenithAngle({ source }).sine),
    ...(from && 'azimuthDeg' in from ? [azimuthDoubt('layout.azimuthDeg', from.azimuthDeg)] : []),
    [
      'signal.sampleRateHz',
      modulation !== 'tone' &&
        sampleRateHz < LEAST_SYMBOL_RATE_HZ &&
        `A symbol rate of ${formatQuantity(sampleRateHz, 'Hz')} is slower than any telemetry. ${ifMeant(sampleRateHz, 'kHz or MHz')}`,
    ],
    [
      'signal.snrDb',
      snrDb > MOST_SNR_DB &&
        derived?.snrDb === undefined &&
        sampleRateHz > 1 &&
        `An SNR of ${formatQuantity(snrDb, 'dB')} in one sample looks like C/N₀ in dB-Hz. If it is, give it as Pt/N₀: the SNR at this rate is ${formatQuantity(snrDb - toDb(sampleRateHz), 'dB', 3)}.`,
    ],
    ...interferers.flatMap(({ elevationDeg, azimuthDeg }, k): Doubt[] => [
      [
        `signal.interferers[${k}].elevationDeg`,
        Math.abs(elevationDeg / radians(source.elevationDeg) - 1) < 0.01 &&
          `An interferer's elevation of ${formatQuantity(elevationDeg, '°', 6)} looks like the source's in radians. Give it in degrees.`,
      ],
      azimuthDoubt(`signal.interferers[${k}].azimuthDeg`, azimuthDeg),
    ]),
  ];
}

function combinerDoubts({ combiners, samples, signal }: Scenario): Doubt[] {
  return combiners.flatMap((spec, k): Doubt[] => {
    if (!isWindowed(spec)) return [];
    const spanDoubt = (key: string, name: string, count = 1): Doubt => [
      `combiners[${k}].${key}`,
      count > 1 &&
        count <= MOST_INTERVAL_S &&
        samples >= ABSURD_UPDATES * count &&
        `${name} of ${count} samples lasts only ${formatQuantity(count / signal.sampleRateHz, 's', 3)}. ${ifMeant(count, 's')}`,
    ];
    const forgetting = 'forgetting' in spec ? spec.forgetting : 1;
    return [
      spanDoubt('updateEvery', 'An update interval', spec.updateEvery),
      spanDoubt('window', 'A window', spec.window),
      spanDoubt('latency', 'A latency', spec.latency),
      [
        `combiners[${k}].forgetting`,
        forgetting < LEAST_FORGETTING &&
          `A forgetting factor of ${formatQuantity(forgetting)} remembers under two samples. If that is the share forgotten at each sample, the factor is ${formatNumber(1 - forgetting, 6)}.`,
      ],
    ];
  });
}

/** Values that are legal, but almost surely in another unit. A layout warns of its own antennas. */
export function unitWarnings(scenario: Scenario): Warning[] {
  return [atmosphereDoubts, linkDoubts, combinerDoubts]
    .flatMap((doubts) => doubts(scenario))
    .flatMap(([path, message]) => (message ? [{ code: 'other-unit', path, message }] : []));
}
