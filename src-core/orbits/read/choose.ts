import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { listSome } from '../../base/tables/rows.ts';
import { formatCount } from '../../units/format.ts';
import { readUtc, secondsOfUtc } from '../../units/utc.ts';
import { describeTarget, type Target } from '../target.ts';

/** One satellite or spacecraft of a file, which may hold its elements at several epochs. */
export interface TargetObject {
  /** Its name, with its catalogue number if it has one. It tells the object from the file's others. */
  label: string;
  sets: Target[];
}

const numberOf = (target: Target) => (target.kind === 'elements' ? target.catalogNumber : undefined);
const folded = (name: string) => name.trim().toLowerCase().replace(/\s+/g, ' ');

export function objectsOf(targets: readonly Target[]): TargetObject[] {
  const objects = new Map<string, TargetObject>();
  for (const target of targets) {
    const [name, number] = [describeTarget(target), numberOf(target)];
    const label = number === undefined || name.endsWith(` ${number}`) ? name : `${name}, ${number}`;
    const object = objects.get(label) ?? { label, sets: [] };
    object.sets.push(target);
    objects.set(label, object);
  }
  return [...objects.values()];
}

/** Those with this very name or catalogue number, or else those whose names hold it. */
export function matchingObjects(objects: TargetObject[], name: string): TargetObject[] {
  const wanted = folded(name);
  const exact = objects.filter(
    ({ label, sets: [target] }) =>
      [label, describeTarget(target)].some((each) => folded(each) === wanted) ||
      (/^\d+$/.test(wanted) && numberOf(target) === Number(wanted)),
  );
  return exact.length > 0
    ? exact
    : objects.filter(({ sets }) => folded(describeTarget(sets[0])).includes(wanted));
}

/** An object's elements with the epoch nearest a time, or else its latest. */
export function nearestSet({ sets }: TargetObject, nearUtc?: string): Target {
  const nearS = readUtc(nearUtc ?? '');
  const distance = (target: Target) => {
    const epochS = target.kind === 'elements' ? secondsOfUtc(target.epochUtc) : 0;
    return nearS === undefined ? -epochS : Math.abs(epochS - nearS);
  };
  return sets.reduce((best, next) => (distance(next) < distance(best) ? next : best));
}

/** One of a file's targets, by its name or catalogue number. Throws an InputError unless that picks one object. */
export function chooseTarget(
  targets: readonly Target[],
  { name, nearUtc }: { name?: string; nearUtc?: string } = {},
): Target {
  const objects = objectsOf(targets);
  const matches = name === undefined ? objects : matchingObjects(objects, name);
  if (matches.length === 1) return nearestSet(matches[0], nearUtc);
  const list = (some: TargetObject[]) => listSome(some.map(({ label }) => `"${label}"`));
  const message =
    name === undefined
      ? `is needed, since the file holds ${formatCount(objects.length, 'object')}: ${list(objects)}`
      : matches.length === 0
        ? `the file has no object ${showValue(name)}; it holds ${list(objects)}`
        : `${showValue(name)} fits ${formatCount(matches.length, 'object')}: ${list(matches)}. Give the whole name, or the number`;
  throw new InputError([{ path: 'name', message }]);
}
