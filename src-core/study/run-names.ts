import { LIMITS } from '../scenario/limits.ts';
import type { RunDraft } from './kind.ts';

/** The characters of a name that the Library shows in its narrowest window. */
const VISIBLE_LENGTH = 22;
/** However long the point's description, this much of the study's name is kept before it. */
const LEAST_STUDY_LENGTH = 20;
const SEPARATOR = ' · ';

/** Cutting may split a character that takes two code units; its half is dropped. */
const fitted = (name: string) => name.slice(0, LIMITS.nameLength).replace(/\p{Cs}/gu, '');

/** Each run's point in full if every one fits a list, and otherwise by its values alone. */
export function runLabels(drafts: RunDraft[]): string[] {
  const fit = drafts.every(({ words }) => words.length <= VISIBLE_LENGTH);
  return drafts.map(({ words, brief }) => (fit ? words : brief));
}

/** A run's name in the library. The point comes first, so that a list that cuts names still tells them apart. */
export const runName = (study: string, label: string) => fitted(label + SEPARATOR + study);

/** A run's name in its scenario. A cluster job names its files after it, so scripts depend on this form. */
export function scenarioName(study: string, point: string): string {
  const ending = `: ${point}`;
  return fitted(study.slice(0, Math.max(LEAST_STUDY_LENGTH, LIMITS.nameLength - ending.length)) + ending);
}

/** A run's name, of either form, once its study is renamed. One that the user chose stays. */
export function followRename(name: string, from: string, to: string): string {
  if (name.endsWith(SEPARATOR + from)) return runName(to, name.slice(0, -(SEPARATOR + from).length));
  return name.startsWith(`${from}: `) ? runName(to, name.slice(`${from}: `.length)) : name;
}
