// What the design control table says beside a line: what it was worked out from, and what is assumed.
import { isCalm, isRecorded } from '../scenario/atmosphere-models.ts';
import type { DerivedBudget } from '../scenario/derived.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatCount, formatDb, formatNumber, formatQuantity } from '../units/format.ts';
import { describeSplit, isQuoted } from './g-over-t.ts';
import { FLAT_EARTH_ABOVE_DEG } from './path.ts';
import { PRESET_DIAMETER_M, takesFromReceiver } from './receivers.ts';
import { USUAL_PERCENTILE } from './reception.ts';

export const brief = (value: number | undefined, unit?: string) => formatQuantity(value, unit, 4);
export const joined = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join('; ');

const enteredFor = (count: number) => count > 0 && `as entered for ${formatCount(count, 'antenna')}`;

export function attenuationNote(
  { source }: Scenario,
  { zenithAttenuationDb: zenith }: DerivedBudget,
): string {
  return joined(
    `${brief(source.elevationDeg, '°')} elevation`,
    `${formatDb(zenith.value, 3)} at zenith, ${zenith.note}`,
    source.elevationDeg < FLAT_EARTH_ABOVE_DEG &&
      zenith.value > 0 &&
      'overstated so low, as the Earth is taken as flat',
  );
}

export function gainNote(
  { layout: { antennas }, link }: Scenario,
  { receiverNote, dishes }: DerivedBudget,
): string {
  const ofReceiver = antennas.filter(({ gainDbi }) => gainDbi === undefined);
  const receiver = link?.receiver;
  const isScaled = ofReceiver.some(({ diameterM }) => diameterM !== PRESET_DIAMETER_M);
  const origin = isQuoted(receiver)
    ? `from the G/T and ${describeSplit(receiver)}`
    : typeof receiver === 'object'
      ? `efficiency ${formatNumber(receiver.efficiency)}`
      : `${receiverNote}${isScaled ? ', extrapolated to other diameters' : ''}`;
  return joined(
    dishes.length > 1 && 'mean of unequal antennas',
    ofReceiver.length > 0 && origin,
    enteredFor(antennas.length - ofReceiver.length),
  );
}

export function apertureNote({ atmosphere, derived }: Scenario, lossDb: number): string {
  if (lossDb < 0) return joined('turbulence across each dish, from theory', derived?.strength?.note);
  if (isCalm(atmosphere)) return 'no turbulence';
  if (isRecorded(atmosphere)) return 'not counted: a record does not give it';
  return atmosphere.strength === 0 ? 'no turbulence' : 'not counted: the dishes are taken as points';
}

export function receiverNoiseNote({ layout: { antennas }, link }: Scenario, vacuumK: number): string {
  const own = antennas.filter(({ noiseK }) => noiseK !== undefined).length;
  const receiver = link?.receiver;
  const origin = isQuoted(receiver)
    ? receiver.noiseK === undefined && `from the G/T and ${describeSplit(receiver)}`
    : typeof receiver === 'string' && "the preset's, at second hand";
  return joined(
    `${brief(vacuumK, 'K')} with the cosmic background, and no air`,
    own < antennas.length && origin,
    enteredFor(own),
  );
}

export function skyNoiseNote({ weather }: Scenario, { airNoiseK }: DerivedBudget): string {
  return joined(
    `${brief(airNoiseK, 'K')} from the air`,
    !weather && airNoiseK > 0 && `its temperature assumed, as in ${USUAL_PERCENTILE}% weather`,
  );
}

export function gOverTNote({ layout, link }: Scenario): string {
  const receiver = link?.receiver;
  if (!isQuoted(receiver) || !layout.antennas.some(takesFromReceiver)) return 'of one antenna';
  const included = receiver.quotedFor === 'this-sky' ? "with this sky's noise" : "without the air's noise";
  return `of one antenna; entered as ${brief(receiver.gOverTDbPerK, 'dB/K')} ${included}`;
}
