import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { parseDraft } from '#core/scenario/draft.ts';
import type { ScenarioDraft } from '#core/scenario/schema.ts';
import { expandAxes } from '#core/study/expand.ts';
import { parseSweep } from '#core/study/sweep.ts';
import { findVariable, variablesOf, withValue } from '#core/study/variables.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { fromVariationForm, newVariation, toVariationForm, type VariationForm } from './variation-form.ts';

const FIRST_CHOICES = ['signal.snrDb', 'atmosphere.windSpeedMps'];

/** The study being put together. It outlives the view, so that the scenario can be edited meanwhile. */
export const useStudyForm = defineStore('study-form', () => {
  const draft = useDraftStore();
  const name = shallowRef('');
  /** A scenario of its own; without one, the study follows the form of a new run. */
  const own = shallowRef<ScenarioDraft>();
  const searches = shallowRef(false);
  const search = shallowRef<Record<string, unknown>>({});
  const variations = shallowRef<VariationForm[]>([]);

  const base = computed(() => own.value ?? attempt(() => parseDraft(draft.document)).value);
  /** Which numbers a layout has depends on its kind. */
  const shape = computed(() => {
    const layout = variations.value.find(({ parameter }) => parameter === 'layout')?.layouts[0];
    return base.value && layout ? withValue(base.value, 'layout', layout) : base.value;
  });
  const variables = computed(() => (shape.value ? variablesOf(shape.value) : []));
  const variableOf = (key: string) => attempt(() => shape.value && findVariable(shape.value, key)).value;

  const document = computed(() => ({
    version: 1,
    name: name.value.trim() || undefined,
    scenario: own.value ?? draft.document,
    vary: variations.value.map((form) => fromVariationForm(form, variableOf(form.parameter)?.field)),
    bestIntegration: searches.value ? search.value : undefined,
  }));
  /** All that can be checked without building every point. */
  const checked = computed(() =>
    attempt(() => expandAxes(parseSweep(document.value)).map(({ axis }) => axis)),
  );

  function setParameter(place: number, key?: string): void {
    const variable = variableOf(
      key ?? FIRST_CHOICES.filter((each) => each !== variations.value[0]?.parameter)[0],
    );
    if (variable && shape.value)
      variations.value = variations.value.toSpliced(place, 1, newVariation(variable, shape.value));
  }

  function suggest(): void {
    setParameter(0);
    variations.value = variations.value.map((form) => ({ ...form, suggested: true }));
  }

  /** On an InputError nothing changes. */
  function load(input: unknown): void {
    const sweep = parseSweep(input);
    expandAxes(sweep);
    variations.value = sweep.vary.map(toVariationForm);
    name.value = sweep.name ?? '';
    own.value = sweep.scenario;
    searches.value = sweep.bestIntegration !== undefined;
    search.value = sweep.bestIntegration ?? {};
  }

  suggest();
  return {
    suggest,
    name,
    own,
    base,
    searches,
    search,
    variations,
    variables,
    document,
    checked,
    variableOf,
    setParameter,
    load,
  };
});
