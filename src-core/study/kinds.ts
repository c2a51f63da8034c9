import type { StudyKind } from './kind.ts';
import { passKind } from './pass/kind.ts';
import { searchKind } from './search/kind.ts';
import type { Extras, Sweep } from './study.ts';
import { hasMargins } from './summaries.ts';
import { sweepKind } from './sweep/kind.ts';

const KINDS = {
  sweep: sweepKind,
  search: searchKind,
  pass: passKind,
};

export type StudyKindName = keyof typeof KINDS;

export const STUDY_KINDS: Record<StudyKindName, StudyKind> = KINDS;

const NAMES = Object.keys(KINDS) as StudyKindName[];

/** The sections by which a study's file asks for a kind. */
export const KIND_SECTIONS = NAMES.flatMap((name) => STUDY_KINDS[name].section ?? []);

/** A study's section for this kind, if it has one. */
export function optionsOf(sweep: object, { section }: StudyKind): unknown {
  return section && (sweep as Record<string, unknown>)[section.key];
}

export function kindNameOf(sweep: object): StudyKindName {
  return NAMES.find((name) => optionsOf(sweep, STUDY_KINDS[name]) !== undefined) ?? 'sweep';
}

export const kindOf = (sweep: object): StudyKind => STUDY_KINDS[kindNameOf(sweep)];

/** The summaries that a study can show. */
export function summariesOf(sweep: Sweep): StudyKind['summaries'] {
  const all = Object.entries(kindOf(sweep).summaries);
  return Object.fromEntries(all.filter(([, { needsCode }]) => !needsCode || hasMargins(sweep)));
}

type ExtrasOf<Kind> = Kind extends StudyKind<infer Own> ? Own : never;

/** Turns `A | B` into `Partial<A> & Partial<B>`. */
type AllOptional<Union> = (Union extends unknown ? (each: Partial<Union>) => void : never) extends (
  all: infer All,
) => void
  ? All & object
  : never;

/** For a study of unknown kind: the fields of every kind, each optional. */
export type AnyKind = { [Part in keyof Extras]: AllOptional<ExtrasOf<(typeof KINDS)[StudyKindName]>[Part]> };
