import { kindNameOf, type StudyKindName } from '#core/study/kinds.ts';
import type { StudyResult } from '#core/study/study.ts';
import type { KindView } from './kind.ts';
import { passView } from './pass/view.ts';
import { searchView } from './search/view.ts';
import { sweepView } from './sweep/view.ts';

export const KIND_VIEWS: Record<StudyKindName, KindView> = {
  sweep: sweepView,
  search: searchView,
  pass: passView,
};

export const viewOf = ({ sweep }: StudyResult) => KIND_VIEWS[kindNameOf(sweep)];
