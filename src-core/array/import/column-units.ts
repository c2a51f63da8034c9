import { showValue } from '../../base/show-value.ts';
import { LENGTH_UNITS } from '../../base/tables/numbers.ts';
import { listSome } from '../../base/tables/rows.ts';
import { holdsNumbers } from './guess-roles.ts';
import { scaleOf, THIRD_AXES } from './headings.ts';
import type { ImportOptions, Role } from './options.ts';
import { ask, type Remarks, type Source } from './source.ts';
import { statedUnits, type StatedUnit, type Subject } from './stated-units.ts';

const NO_LENGTHS: Role[] = ['skip', 'name', 'gain', 'gainDbi', 'noiseK', 'latitude', 'longitude'];

const subjectOf = (role: Role): Subject =>
  role === 'diameter' ? 'diameters' : THIRD_AXES.includes(role) ? 'heights' : 'coordinates';

const quote = ({ name, line }: StatedUnit) => `${showValue(name)} on line ${line}`;

/** The one unit that the comments give for a subject. Throws a question if they give two. */
function unitFor(stated: readonly StatedUnit[], subject: StatedUnit['subject']): StatedUnit | undefined {
  const [first, ...rest] = stated.filter((each) => each.subject === subject && each.metres !== undefined);
  const rival = rest.find(({ metres }) => metres !== first.metres);
  if (!rival) return first;
  if (subject === 'diameters' || subject === 'unnamed') return undefined;
  throw ask('unit', `is needed: the file names both ${quote(first)} and ${quote(rival)}`);
}

/** In "x y z (km)" the unit is that of all three. In "east north height (ft)" it need not be. */
function sharedUnit({ headings }: Source, roles: readonly Role[]): number | undefined {
  const last = headings[roles.findIndex((role) => THIRD_AXES.includes(role))] ?? '';
  const others = headings.filter((_, k) => ['east', 'north', 'x', 'y'].includes(roles[k]));
  const shared = /^(b?z|u|up) +[([]/i.test(last) && others.every((each) => /^\w+$/.test(each));
  return shared && others.every((each) => !scaleOf(each).metres) ? scaleOf(last).metres : undefined;
}

/**
 * The metres in one unit of each column: as its heading says, else the user, else a comment, else 1.
 * Says which unit was taken from where, and names each that was not used.
 */
export function columnUnits(
  source: Source,
  roles: readonly Role[],
  options: ImportOptions,
  remarks: Remarks,
): number[] {
  const stated = statedUnits(source.prose);
  const scales = roles.map((_, k) => scaleOf(source.headings[k]));
  const hasOtherNumbers = roles.some((role, k) => role === 'skip' && holdsNumbers(source.rows, k));
  const fromComments = (subject: Subject): StatedUnit | undefined =>
    unitFor(stated, subject) ??
    (subject === 'heights' ? fromComments('coordinates') : undefined) ??
    (subject === 'coordinates' && !hasOtherNumbers ? unitFor(stated, 'unnamed') : undefined);
  const isScaled = (k: number) => subjectOf(roles[k]) !== 'diameters' && !NO_LENGTHS.includes(roles[k]);
  const amidOtherUnits = scales.some(({ metres = 1 }, k) => isScaled(k) && metres !== 1);
  const shared = sharedUnit(source, roles);

  const used = new Map<StatedUnit, string[]>();
  const units = roles.map((role, k) => {
    if (NO_LENGTHS.includes(role)) return 1;
    const given =
      scales[k].metres ?? (isScaled(k) ? (LENGTH_UNITS.get(options.unit ?? '') ?? shared) : undefined);
    const comment = given === undefined ? fromComments(subjectOf(role)) : undefined;
    if (comment) used.set(comment, [...(used.get(comment) ?? []), role]);
    else if (
      given === undefined &&
      !options.unit &&
      (scales[k].unknownUnit || (isScaled(k) && amidOtherUnits))
    ) {
      remarks.warnings.push(
        `The heading ${showValue(source.headings[k])} names no known unit, so its column was read as metres.`,
      );
    }
    return given ?? comment?.metres ?? 1;
  });

  if (shared && !options.unit)
    remarks.assumptions.push('The unit after the last coordinate is taken for all three.');
  for (const [unit, columns] of used) {
    const size = unit.metres === 1 ? '' : ` (${unit.metres} m)`;
    const note = `The unit of ${columns.join(', ')} is ${quote(unit)}${size}.`;
    if (unit.subject === 'unnamed' && size) remarks.warnings.push(`${note} Set the unit if that is wrong.`);
    else remarks.assumptions.push(note);
  }
  const diameter = roles.indexOf('diameter');
  if (units[diameter] === 1 && !scales[diameter].metres && units.some((unit) => unit !== 1))
    remarks.assumptions.push('Diameters are in metres, unless a cell names its unit.');

  const applied = new Set(units.filter((_, k) => !NO_LENGTHS.includes(roles[k])));
  const unused = stated.filter(({ metres = NaN }) => !applied.has(metres));
  if (unused.length > 0) {
    const note = `Units that the file names, but that were not used: ${listSome(unused.map(quote))}.`;
    const settled = options.unit !== undefined || roles.every((_, k) => !isScaled(k) || scales[k].metres);
    if (settled || unused.every(({ subject }) => subject === 'other')) remarks.assumptions.push(note);
    else remarks.warnings.push(`${note} Set the unit if the coordinates were read in the wrong one.`);
  }
  return units;
}
