import { formatQuantity } from '../units/quantity.ts';
import { describeIssue, InputError } from '../base/errors.ts';
import { combinerLabels } from '../scenario/combiner-label.ts';
import { COMBINER_KINDS, COMBINER_SCHEMAS, type CombinerSpec } from '../scenario/combiner.ts';
import { expected } from '../base/show-value.ts';
import { LIMITS } from '../scenario/limits.ts';
import { parseScenario } from '../planning/parse.ts';
import type { Scenario, ScenarioDraft } from '../scenario/schema.ts';
import {
  describePoint,
  expandAxis,
  inSentence,
  type ExpandedAxis,
  type Setting,
  type SweepAxis,
} from './axis.ts';
import { candidateRun } from './search/candidate.ts';
import { refuse, within } from './refuse.ts';
import type { Search } from './search/schema.ts';
import { parseSweep, type Sweep } from './sweep.ts';
import { withValue } from './variables.ts';
import { candidateWindows, type WindowedSpec } from './search/windows.ts';

/** What one run of a sweep stands for. */
export interface PlannedRun {
  /** Its place on each axis. */
  at: number[];
  /** In a search, the run tries one window of one of the plan's `combiners`. */
  candidate?: { combiner: number; window: number; windowS: number };
}

/** A sweep's shape, as plain data. */
export interface SweepPlan {
  name: string;
  sweep: Sweep;
  axes: SweepAxis[];
  /** Labels that hold for every point. */
  combiners: string[];
  runs: PlannedRun[];
}

export interface Expansion extends SweepPlan {
  /** One for each of `runs`. */
  scenarios: Scenario[];
}

const SET_BY_SEARCH = /^(samples|reportEvery|engine)$|\.(window|updateEvery|startSample|initialBlock)$/;

const hasWindow = (spec: CombinerSpec): spec is WindowedSpec => 'updateEvery' in spec;

export function expandAxes({ vary, scenario, bestIntegration }: Sweep): ExpandedAxis[] {
  const expand = (k: number, draft: ScenarioDraft) => within(`vary[${k}]`, () => expandAxis(vary[k], draft));
  // Which numbers a layout has depends on its kind.
  const ofLayouts = vary.findIndex(({ parameter }) => parameter === 'layout');
  const draft = ofLayouts < 0 ? scenario : withValue(scenario, ...expand(ofLayouts, scenario).settings[0][0]);
  const axes = vary.map((_, k) => expand(k, draft));
  const seen = new Set<string>();
  axes.forEach(({ settings }, k) => {
    for (const [key] of settings[0]) {
      if (seen.has(key)) refuse(`vary[${k}]`, `${key} is varied twice`);
      if (
        bestIntegration &&
        (SET_BY_SEARCH.test(key) || (key === 'realizations' && bestIntegration.realizations))
      )
        refuse(`vary[${k}]`, `${key} cannot be varied, since "bestIntegration" sets it`);
      seen.add(key);
    }
  });
  return axes;
}

/** The places in the scenario of the combiners that a search covers. */
function searchedCombiners({ combiners }: ScenarioDraft, { combiner, fromS, toS }: Search): number[] {
  if (fromS && toS && toS <= fromS) refuse('toS', expected(`above the shortest window, ${fromS} s`, toS));
  if (combiner !== undefined && combiner >= combiners.length)
    refuse('combiner', expected(`from 0 to ${combiners.length - 1}, one of the scenario's`, combiner));
  const chosen = combiner === undefined ? [...combiners.keys()] : [combiner];
  const places = chosen.filter((k) => hasWindow(combiners[k]));
  if (places.length > 0) return places;
  const { label } = COMBINER_KINDS[combiners[chosen[0]].kind];
  return refuse('combiner', `${label} has no window; use SMI, Matched, SUMPLE, SIMPLE or Eigen`);
}

/** Labels without the options that change from run to run. */
function steadyLabels({ scenario, bestIntegration }: Sweep, settings: Setting[], places: number[]): string[] {
  const specs = places.map((k) => {
    const varies = (option: string) =>
      settings.some(([key]) => key === `combiners[${k}].${option}` || key === `combiners[*].${option}`) ||
      (bestIntegration && SET_BY_SEARCH.test(`.${option}`));
    const spec = scenario.combiners[k];
    if (spec.kind === 'lms' && varies('step') && !spec.label)
      return { ...spec, label: spec.normalized ? 'NLMS' : 'LMS' };
    const kept = Object.entries(spec).filter(([option]) => !varies(option));
    return COMBINER_SCHEMAS[spec.kind].parse(Object.fromEntries(kept));
  });
  return combinerLabels(specs);
}

/** The whole layout comes first, and single antennas last, so that each setting builds on the one before. */
function rank([key]: Setting): number {
  return key === 'layout' ? 0 : key.startsWith('layout.antennas') || /^combiners\[\d/.test(key) ? 2 : 1;
}

function atPoint<Value>(point: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || !point) throw error;
    throw new InputError(`at ${point}: ${describeIssue(error.issues[0])}`);
  }
}

/** A run that is counted before it is built. */
interface RunDraft {
  run: PlannedRun;
  words: string;
  build(): Scenario;
}

function searchAt(
  at: number[],
  point: string,
  draft: ScenarioDraft,
  search: Search,
  places: number[],
  labels: string[],
): RunDraft[] {
  // The search sets each run's length and schedule, so the scenario's own must not get it refused.
  const scenario = parseScenario({ ...draft, combiners: [{ kind: 'fixed' }], samples: 1, reportEvery: 1 });
  return places.flatMap((place, combiner) => {
    const spec = draft.combiners[place] as WindowedSpec;
    return candidateWindows(scenario, spec, search).map((window) => {
      const windowS = window / scenario.signal.sampleRateHz;
      return {
        run: { at, candidate: { combiner, window, windowS } },
        words: [point, labels[combiner], formatQuantity(windowS, 's', 3)].filter(Boolean).join(', '),
        build: () => candidateRun(scenario, spec, window, search),
      };
    });
  });
}

function runName(study: string, point: string): string {
  const room = Math.max(20, LIMITS.nameLength - point.length - 2);
  return `${study.slice(0, room)}: ${point}`.slice(0, LIMITS.nameLength).replace(/\p{Cs}/gu, '');
}

function defaultName({ bestIntegration }: Sweep, axes: SweepAxis[]): string {
  const labels = axes.map(({ label }) => label).join(' × ');
  if (!bestIntegration) return `${labels} sweep`;
  return labels ? `Best integration time by ${inSentence(labels)}` : 'Best integration time';
}

/** Every run of a sweep, each a valid scenario. Throws an InputError that names the first bad field or point. */
export function expandSweep(input: unknown): Expansion {
  const sweep = parseSweep(input);
  const { scenario: base, bestIntegration: search } = sweep;
  const expanded = expandAxes(sweep);
  const axes = expanded.map(({ axis }) => axis);
  const points = axes.reduce((count, { values }) => count * values.length, 1);
  if (points > LIMITS.sweepPoints)
    refuse('vary', `makes ${points} points, and the limit is ${LIMITS.sweepPoints}`);
  const places = search
    ? within('bestIntegration', () => searchedCombiners(base, search))
    : [...base.combiners.keys()];
  const settingsAt = (at: number[]) => expanded.flatMap(({ settings }, k) => settings[at[k]]);
  const grid = axes.reduce<number[][]>(
    (rows, { values }) => rows.flatMap((at) => values.map((_, k) => [...at, k])),
    [[]],
  );
  const name = sweep.name?.trim() ? sweep.name : defaultName(sweep, axes).slice(0, LIMITS.nameLength);
  const combiners = steadyLabels(sweep, settingsAt(grid[0]), places);

  const drafts: RunDraft[] = [];
  for (const at of grid) {
    const point = describePoint(axes, at);
    const draft = atPoint(point, () =>
      settingsAt(at)
        .sort((a, b) => rank(a) - rank(b))
        .reduce((changed, setting) => withValue(changed, ...setting), base),
    );
    if (!search) drafts.push({ run: { at }, words: point, build: () => parseScenario(draft) });
    else drafts.push(...atPoint(point, () => searchAt(at, point, draft, search, places, combiners)));
    if (drafts.length > LIMITS.sweepPoints)
      refuse(
        'bestIntegration',
        `makes more than the limit of ${LIMITS.sweepPoints} runs, one for each point, combiner and window; use fewer of these`,
      );
  }
  const scenarios = drafts.map(({ words, build }) => ({
    ...atPoint(words, build),
    name: runName(name, words),
  }));
  return { name, sweep, axes, combiners, runs: drafts.map(({ run }) => run), scenarios };
}
