import { describeDifferences, madeUnique } from '#core/analysis/legend.ts';
import type { RunSettings } from '#core/analysis/parameters.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { NAME_SEPARATOR, nameAmong, type NamedRun } from '#core/analysis/run-names.ts';

/** For the number that tells repeats apart, such as " (12)". */
const ROOM_FOR_NUMBER = 8;

/** The runs' names, no two alike: namesakes say what sets them apart, and repeats are numbered. */
export function distinctNames(runs: NamedRun[]): string[] {
  return madeUnique(runs.map(nameAmong(runs)));
}

/** A layout's fingerprint is made when a run is stored, so a scenario has none yet to compare. */
function withoutFingerprint(settings: RunSettings): RunSettings {
  return { ...settings, layout: { ...settings.layout, hash: '' } };
}

/**
 * The name to store a scenario under. If one of `runs`, which come newest first, has its name already, it also
 * says how it differs from the first run of that name: "Goldstone · wind speed 20 m/s".
 */
export function nameForLaunch(scenario: Scenario, runs: NamedRun[]): string {
  const original = runs.findLast(({ name }) => name === scenario.name);
  if (!original) return scenario.name;
  const { name, from, antennas } = scenario.layout;
  const own = { ...scenario, layout: { name, from, count: antennas.length, hash: '' } };
  const [difference] = describeDifferences([own, withoutFingerprint(original.parameters)]);
  const longest = LIMITS.nameLength - ROOM_FOR_NUMBER;
  const ending = (difference && NAME_SEPARATOR + difference).slice(0, longest / 2);
  const wanted = scenario.name.slice(0, longest - ending.length) + ending;
  const taken = runs.map((run) => run.name).filter((other) => other.startsWith(wanted));
  return madeUnique([...new Set(taken), wanted]).at(-1) ?? wanted;
}

/** A name as its stem and what was added to tell it apart, so that a narrow column can cut the stem short. */
export function splitName(name: string): [stem: string, ending: string] {
  const at = name.includes(NAME_SEPARATOR) ? name.lastIndexOf(NAME_SEPARATOR) : name.length;
  return [name.slice(0, at), name.slice(at)];
}

/** A name less what `nameForLaunch` added to it, which the edits to a clone would make untrue. */
export function originalName(name: string, runs: NamedRun[]): string {
  const unnumbered = name.replace(/ \(\d+\)$/, '');
  const [stem] = splitName(unnumbered);
  return [stem, unnumbered].find((shorter) => runs.some((run) => run.name === shorter)) ?? name;
}
