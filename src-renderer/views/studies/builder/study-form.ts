import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import { parseDraft } from '#core/scenario/draft.ts';
import type { ScenarioDraft } from '#core/scenario/schema.ts';
import { kindNameOf, kindOf, optionsOf, STUDY_KINDS, type StudyKindName } from '#core/study/kinds.ts';
import { parseSweep } from '#core/study/study-file.ts';
import { findVariable, variablesOf, withValue } from '#core/study/variables.ts';
import { withTimes } from '#core/scenario/times.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { fromVariationForm, newVariation, toVariationForm, type VariationForm } from './variation-form.ts';

type Options = Record<string, unknown>;

/** The parameters offered first, of those that the scenario has. */
const FIRST_CHOICES = ['signal.snrDb', 'link.cn0DbHz', 'link.rangeKm', 'atmosphere.windSpeedMps'];

/** The study being put together. It outlives the view, so that the scenario can be edited meanwhile. */
export const useStudyForm = defineStore('study-form', () => {
  const draft = useDraftStore();
  const name = shallowRef('');
  /** A scenario of its own; without one, the study follows the form of a new run. */
  const own = shallowRef<ScenarioDraft>();
  const kindName = shallowRef<StudyKindName>('sweep');
  const kind = computed(() => STUDY_KINDS[kindName.value]);
  /** Each kind keeps its own, so that trying another loses nothing. */
  const optionsByKind = shallowReactive<Partial<Record<StudyKindName, Options>>>({});
  const options = computed({
    get: () => optionsByKind[kindName.value] ?? {},
    set: (value: Options) => (optionsByKind[kindName.value] = value),
  });
  const variations = shallowRef<VariationForm[]>([]);

  const base = computed(() => own.value ?? attempt(() => parseDraft(draft.document)).value);
  /** Which numbers a layout has depends on its kind. */
  const shape = computed(() => {
    const layout = variations.value.find(({ parameter }) => parameter === 'layout')?.layouts[0];
    return base.value && layout ? withValue(base.value, 'layout', layout) : base.value;
  });
  const variables = computed(() => (shape.value ? variablesOf(shape.value) : []));
  const isOffered = (key: string) => variables.value.some((variable) => variable.key === key);
  /** A listed variable offers only the choices that this scenario can take. */
  const variableOf = (key: string) =>
    variables.value.find((each) => each.key === key) ??
    attempt(() => shape.value && findVariable(shape.value, key)).value;

  const document = computed(() => ({
    version: 1,
    name: name.value.trim() || undefined,
    scenario: own.value ? withTimes(own.value) : draft.document,
    vary: variations.value.map((form) => fromVariationForm(form, variableOf(form.parameter)?.field)),
    ...(kind.value.section && { [kind.value.section.key]: options.value }),
  }));
  /** All that can be checked without building every point. */
  const checked = computed(() => attempt(() => kind.value.axes(parseSweep(document.value))));

  function setParameter(place: number, key?: string): void {
    const variable = variableOf(
      key ?? FIRST_CHOICES.find((each) => each !== variations.value[0]?.parameter && isOffered(each)) ?? '',
    );
    if (variable && shape.value)
      variations.value = variations.value.toSpliced(place, 1, newVariation(variable, shape.value));
  }

  function suggest(): void {
    setParameter(0);
    variations.value = variations.value.map((form) => ({ ...form, suggested: true }));
  }

  /** A kind that needs a parameter starts with one, and any other without. What the user has set up stays. */
  function setKind(value: StudyKindName): void {
    kindName.value = value;
    if (!kind.value.needsParameter) variations.value = variations.value.filter(({ suggested }) => !suggested);
    else if (variations.value.length === 0) suggest();
  }

  /** On an InputError nothing changes. */
  function load(input: unknown): void {
    const sweep = parseSweep(input);
    kindOf(sweep).axes(sweep);
    variations.value = sweep.vary.map(toVariationForm);
    name.value = sweep.name ?? '';
    own.value = sweep.scenario;
    kindName.value = kindNameOf(sweep);
    options.value = (optionsOf(sweep, kind.value) as Options | undefined) ?? {};
  }

  suggest();
  // A link takes the SNR out of a scenario, and a suggestion to sweep it would only be refused.
  watch(variables, () => {
    if (variations.value.some(({ suggested, parameter }) => suggested && !isOffered(parameter))) suggest();
  });
  return {
    name,
    own,
    base,
    kindName,
    kind,
    setKind,
    options,
    variations,
    variables,
    document,
    checked,
    variableOf,
    setParameter,
    load,
  };
});
