import { expected } from '../../base/show-value.ts';
import { parseScenario } from '../../planning/parse.ts';
import { COMBINER_KINDS, isWindowed, type WindowedSpec } from '../../scenario/combiner-kinds.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Scenario, ScenarioDraft } from '../../scenario/schema.ts';
import { formatQuantity } from '../../units/format.ts';
import { inSentence, type ExpandedAxis } from '../axis.ts';
import { axesOf, describeAxes, draftAt, expandAxes, gridPoints, keysOf, steadyNames } from '../grid.ts';
import type { Outline, RunDraft } from '../kind.ts';
import { atPoint, refuse, within } from '../refuse.ts';
import { candidateRun } from './candidate.ts';
import type { Searching, SearchSweep } from './search.ts';
import { candidateWindows } from './windows.ts';
import { isRecorded } from '../../scenario/atmosphere-models.ts';
import { windowsOnRecord } from './record-windows.ts';

/** What a search sets in each run: of the scenario, and of the combiner. */
const SET_FIELDS = ['samples', 'reportEvery', 'engine'];
const SET_OPTIONS = ['window', 'updateEvery', 'startSample', 'initialBlock'];

/** Refuses a parameter that the search would overwrite. */
export function searchAxes(sweep: SearchSweep): ExpandedAxis[] {
  const fields = [...SET_FIELDS, ...(sweep.bestIntegration.realizations ? ['realizations'] : [])];
  const isSet = (key: string) => fields.includes(key) || SET_OPTIONS.some((name) => key.endsWith(`.${name}`));
  const expanded = expandAxes(sweep);
  expanded.forEach((axis, k) => {
    const key = keysOf(axis).find(isSet);
    if (key) refuse(`vary[${k}]`, `${key} cannot be varied, since "bestIntegration" sets it`);
  });
  return expanded;
}

/** The places in the scenario of the combiners that a search covers. */
export function searchedCombiners({ scenario: { combiners }, bestIntegration }: SearchSweep): number[] {
  const { combiner, fromS, toS } = bestIntegration;
  if (fromS && toS && toS <= fromS) refuse('toS', expected(`above the shortest window, ${fromS} s`, toS));
  if (combiner !== undefined && combiner >= combiners.length)
    refuse('combiner', expected(`from 0 to ${combiners.length - 1}, one of the scenario's`, combiner));
  const chosen = combiner === undefined ? [...combiners.keys()] : [combiner];
  const places = chosen.filter((k) => isWindowed(combiners[k]));
  if (places.length > 0) return places;
  const { label } = COMBINER_KINDS[combiners[chosen[0]].kind];
  return refuse('combiner', `${label} has no window; use SMI, Matched, SUMPLE, SIMPLE or Eigen`);
}

export const searchedTexts = (sweep: SearchSweep) =>
  steadyNames(sweep.scenario, searchAxes(sweep), searchedCombiners(sweep), SET_OPTIONS).texts;

/** A point's array, sky and signal. Its own length and combiners are to be replaced, so they must not get it refused. */
export const conditionsOf = (draft: ScenarioDraft): Scenario =>
  parseScenario({ ...draft, combiners: [{ kind: 'fixed' }], samples: 1, reportEvery: 1 });

const joined = (...parts: (string | false)[]) => parts.filter(Boolean).join(', ');

/** A run for each point, combiner and window. */
export function outlineSearch(sweep: SearchSweep): Outline<Searching> {
  const { scenario: base, bestIntegration: search } = sweep;
  const expanded = searchAxes(sweep);
  const axes = axesOf(expanded);
  const points = gridPoints(axes);
  const places = within('bestIntegration', () => searchedCombiners(sweep));
  const combiners = steadyNames(base, expanded, places, SET_OPTIONS).labels;

  const drafts: RunDraft<Searching>[] = [];
  for (const { at, words, brief } of points) {
    const draft = draftAt(base, expanded, at);
    const conditions = atPoint(words, () => conditionsOf(draft));
    const windowsOf = isRecorded(conditions.atmosphere) ? windowsOnRecord : candidateWindows;
    places.forEach((place, combiner) => {
      const spec = draft.combiners[place] as WindowedSpec;
      const { windows, ...shape } = atPoint(words, () =>
        windowsOf(conditions, spec, search, points.length > 1),
      );
      for (const window of windows) {
        const windowS = window / conditions.signal.sampleRateHz;
        const time = formatQuantity(windowS, 's', 3);
        drafts.push({
          run: { at, candidate: { combiner, window, windowS, ...shape } },
          words: joined(words, combiners[combiner], time),
          brief: joined(time, places.length > 1 && combiners[combiner], brief),
          build: () => candidateRun(conditions, spec, window, search),
        });
      }
    });
    if (drafts.length > LIMITS.sweepPoints)
      refuse(
        'bestIntegration',
        `makes more than the limit of ${LIMITS.sweepPoints} runs, one for each point, combiner and window; use fewer of these`,
      );
  }
  const by = axes.length > 0 ? ` by ${inSentence(describeAxes(axes))}` : '';
  return { name: `Best integration time${by}`, axes, combiners, drafts };
}
