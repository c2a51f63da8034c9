import { copyJson, sortedJson } from '../base/json-value.ts';
import { defaultsOf, forEachSection } from '../fields/structure.ts';
import { scenarioSchema, type Scenario } from './schema.ts';
import { restoreScenario } from './stored.ts';
import { withoutRecordData } from './record.ts';

/** Keys of a scenario that record how it was entered or what it is called. No number depends on them. */
const DESCRIPTIVE_KEYS = ['name', 'timesS'];

/**
 * The fields that had a default in release 1.0.0, by section. The hashes in its libraries cover these even
 * at their defaults. Never add to this table: a later field must stay out of it for old runs to be found.
 */
const FIRST_DEFAULTS: Record<string, string[] | undefined> = {
  '': ['version', 'layout', 'source', 'signal', 'combiners', 'engine', 'samples', 'realizations', 'seed'],
  'layout.positions.antennas': ['upM'],
  'layout.positions.from.line': ['count', 'spacingM', 'azimuthDeg'],
  'layout.positions.from.grid': ['count', 'spacingM', 'azimuthDeg'],
  'layout.positions.from.hexagon': ['count', 'spacingM', 'azimuthDeg'],
  'layout.positions.from.ring': ['count', 'radiusM', 'azimuthDeg'],
  'layout.positions.from.y': ['count', 'armLengthM', 'exponent', 'azimuthDeg'],
  'layout.positions.from.spiral': ['count', 'arms', 'innerRadiusM', 'radiusM', 'turns', 'azimuthDeg'],
  'layout.positions.from.random': ['count', 'radiusM', 'minSpacingM', 'seed'],
  source: ['carrierHz', 'elevationDeg', 'azimuthDeg'],
  atmosphere: ['strength', 'heightM', 'outerScaleM', 'windSpeedMps', 'windFromDeg', 'arOrder'],
  signal: ['sampleRateHz', 'snrDb', 'modulation', 'interferers'],
  'combiners.smi': ['updateEvery', 'forgetting', 'loading', 'startSample', 'initialBlock'],
  'combiners.lms': ['step', 'normalized'],
  'combiners.matched': ['updateEvery', 'forgetting'],
  'combiners.sumple': ['updateEvery'],
  'combiners.simple': ['updateEvery'],
  'combiners.eigen': ['updateEvery'],
  'combiners.fixed': ['phasedBy'],
  waveform: ['pulse', 'rollOff', 'oversampling', 'compensateDelays'],
};

/** A scenario without the keys that only describe it. */
export function withoutDescriptions(scenario: Scenario): Omit<Scenario, 'name'> {
  const entries = Object.entries(scenario).filter(([key]) => !DESCRIPTIVE_KEYS.includes(key));
  return Object.fromEntries(entries) as Scenario;
}

/** Drops, in place, each field that was added after the first release and is at its default. */
function dropLaterDefaults(scenario: object): void {
  forEachSection(scenarioSchema, scenario, (values, section, place) => {
    for (const [key, usual] of defaultsOf(section)) {
      if (FIRST_DEFAULTS[place]?.includes(key)) continue;
      if (sortedJson(values[key]) === sortedJson(usual)) Reflect.deleteProperty(values, key);
    }
  });
}

/** A scenario for a file whose text must not change when a release adds a field. Parsing gives it back whole. */
export function lastingForm(scenario: Scenario): Scenario {
  const copy = copyJson(scenario);
  dropLaterDefaults(copy);
  return copy;
}

/**
 * What makes two scenarios the same run, whichever releases wrote them. A field that was added after the
 * first release counts only when it is not at its default, since a run from before it had that value too.
 */
export function identityOf(scenario: Scenario): Pick<Scenario, 'layout'> {
  const identity = withoutDescriptions(restoreScenario(copyJson(withoutRecordData(scenario))));
  delete identity.layout.site;
  dropLaterDefaults(identity);
  // A record is the same under any name, and all its facts follow from what its digest covers.
  const { record } = identity.atmosphere;
  if (record) Object.assign(identity.atmosphere, { record: record.digest });
  return identity;
}
