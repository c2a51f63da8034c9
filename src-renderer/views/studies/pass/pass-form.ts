import { defineStore } from 'pinia';
import { computed, reactive, shallowRef } from 'vue';
import { siteOfLayout } from '#core/array/named-layout.ts';
import { InputError } from '#core/base/errors.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { rowsAbout } from '#core/orbits/ephemeris/table.ts';
import { TRACK_LIMITS } from '#core/orbits/limits.ts';
import type { Target } from '#core/orbits/target.ts';
import { siteOfTarget } from '#core/orbits/track.ts';
import { readSite } from '#core/orbits/typed.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import type { ScenarioDraft } from '#core/scenario/schema.ts';
import { withTimes } from '#core/scenario/times.ts';
import type { PassSweep } from '#core/study/pass/pass.ts';
import { passSchema, USUAL_POINTS } from '#core/study/pass/schema.ts';
import { windOf } from '#core/study/pass/wind.ts';
import { parseSweep } from '#core/study/study-file.ts';
import { DAY_S, formatUtc, readUtc, secondsOfUtc } from '#core/units/utc.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { PASS_EXAMPLES } from './examples.ts';
import { targetForm } from './target-form.ts';

const viewFields = passSchema.pick({ fromUtc: true, toUtc: true, minElevationDeg: true });

/** Without its seconds, if they are zero. */
const typedTime = (seconds: number) => formatUtc(seconds).replace(/:00$/, '');

/** The pass being planned. It outlives the view, so that the scenario can be edited meanwhile. */
export const usePassForm = defineStore('pass-form', () => {
  const draft = useDraftStore();
  const name = shallowRef('');
  /** A scenario of its own; without one, the pass follows the form of a new run. */
  const own = shallowRef<ScenarioDraft>();
  /** The study of which this is a copy, to be overlaid on it. */
  const originalId = shallowRef<string>();
  const target = targetForm();
  const typed = reactive({ site: '', fromUtc: '', toUtc: '' });
  /** The mask, and the other numbers and choices of the `pass` section, as they were typed. */
  const options = shallowRef<Record<string, unknown>>({});

  const base = computed(() => own.value ?? attempt(() => parseDraft(draft.document)).value);
  const chosen = computed(() => attempt(() => target.targetNear(typed.fromUtc)));

  /** What was typed, else the layout's own, else that of a table. */
  const site = computed(() => {
    const ofLayout = base.value && siteOfLayout(base.value.layout);
    const ofTable = chosen.value.value && siteOfTarget(chosen.value.value);
    if (typed.site.trim()) return { ...attempt(() => readSite(typed.site)), whose: undefined };
    const issues = ofLayout || ofTable ? [] : [{ path: '', message: 'The layout has no site, so give one.' }];
    return { value: ofLayout ?? ofTable, issues, whose: ofLayout ? 'layout' : 'table' };
  });

  const window = computed(() =>
    attempt(() =>
      parseWith(viewFields, {
        fromUtc: typed.fromUtc,
        toUtc: typed.toUtc,
        minElevationDeg: options.value.minElevationDeg,
      }),
    ),
  );

  /** The target, the site and the window, once all are valid. */
  const view = computed(() => {
    const [aim, place, times] = [chosen.value.value, site.value.value, window.value.value];
    if (!aim || !place || !times) return undefined;
    const interval = { fromS: secondsOfUtc(times.fromUtc), toS: secondsOfUtc(times.toUtc) };
    const isCovered =
      aim.kind === 'table' &&
      interval.toS > Math.max(interval.fromS, aim.rows[0][0]) &&
      interval.fromS < aim.rows[aim.rows.length - 1][0];
    return {
      ...times,
      site: place,
      target: isCovered ? { ...aim, rows: rowsAbout(aim.rows, interval) } : aim,
    };
  });

  const document = computed(
    () =>
      view.value && {
        version: 1,
        scenario: own.value ? withTimes(own.value) : draft.document,
        pass: { ...options.value, ...view.value, site: site.value.whose ? undefined : view.value.site },
      },
  );
  const checked = computed(() => attempt(() => document.value && parseSweep(document.value)));

  function setWindow(fromS: number, toS: number): void {
    Object.assign(typed, { fromUtc: typedTime(fromS), toUtc: typedTime(toS) });
    options.value = { ...options.value, number: 1 };
  }

  /** Moves the window by its own length. */
  function stepWindow(direction: 1 | -1): void {
    const [fromS, toS] = [readUtc(typed.fromUtc), readUtc(typed.toUtc)];
    if (fromS !== undefined && toS !== undefined)
      setWindow(fromS + direction * (toS - fromS), toS + direction * (toS - fromS));
  }

  /** A table brings its own times, and elements are best near their epoch. */
  function fitWindow(aim: Target): void {
    if (aim.kind === 'table') {
      const [firstS, lastS] = [Math.floor(aim.rows[0][0]), Math.ceil(aim.rows[aim.rows.length - 1][0])];
      setWindow(firstS, Math.min(lastS, firstS + TRACK_LIMITS.windowDays * DAY_S));
    } else if (aim.kind === 'elements') {
      const midnightS = DAY_S * Math.floor(secondsOfUtc(aim.epochUtc) / DAY_S);
      setWindow(midnightS, midnightS + DAY_S);
    }
  }

  async function openTarget(source: File | string): Promise<boolean> {
    const isRead = await target.open(source);
    if (isRead) fitWindow(target.targetNear());
    return isRead;
  }

  /** On an InputError nothing changes. */
  function load(input: unknown, copiedId?: string): void {
    const sweep = parseSweep(input) as PassSweep;
    if (!('pass' in sweep)) throw new InputError('is a study of another kind; open it in Studies');
    const { minElevationDeg, number, points, integration, realizations, ...rest } = sweep.pass;
    const place = rest.site;
    target.load(rest.target);
    setWindow(secondsOfUtc(rest.fromUtc), secondsOfUtc(rest.toUtc));
    typed.site = place ? [place.latitudeDeg, place.longitudeDeg, place.heightM].join(', ') : '';
    options.value = {
      minElevationDeg,
      number,
      points: points ?? rest.forecast?.points.length ?? USUAL_POINTS,
      integration,
      wind: windOf(sweep, input),
      realizations,
    };
    // A copy is named afresh, after what is changed in it.
    name.value = copiedId ? '' : (sweep.name ?? '');
    own.value = sweep.scenario;
    originalId.value = copiedId;
  }

  load(PASS_EXAMPLES[0].file);
  return {
    name,
    own,
    base,
    originalId,
    target: target.typed,
    file: target.file,
    refusal: target.refusal,
    objects: target.objects,
    typed,
    options,
    chosen,
    site,
    window,
    view,
    document,
    checked,
    stepWindow,
    openTarget,
    load,
  };
});
