import { defineStore } from 'pinia';
import { computed, markRaw, shallowReactive, shallowRef, toRaw, watch } from 'vue';
import type { Layout } from '#core/scenario/layout.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { withCounts } from '#core/scenario/times.ts';
import { automaticCombiner, withAutomatic } from '../components/scenario/automatic.ts';
import {
  toDocument,
  toForm,
  type FormCombiner,
  type FormScenario,
} from '../components/scenario/form-scenario.ts';
import { attempt } from '../lib/issues.ts';
import { toast } from '../lib/toasts.ts';
import { type KeptDraft, readKeptDraft } from './kept-draft.ts';
import { useSetting } from './settings.ts';

const NEW_SCENARIO = { atmosphere: { model: 'frozen-flow', apertureAveraging: true } };

/** What is left empty here follows the rest of the form. */
function freshForm(): FormScenario {
  const form = toForm(NEW_SCENARIO);
  const combiners = form.combiners.map(({ kind }) => automaticCombiner(kind));
  return { ...form, combiners, samples: undefined, engine: undefined, realizations: undefined };
}

/** The scenario being edited, shared by every view that shows a part of it, and kept in the library. */
export const useDraftStore = defineStore('draft', () => {
  const kept = useSetting<Partial<KeptDraft>>('scenario.draft', {});
  const restored = readKeptDraft(toRaw(kept.value));

  /** Assign whole sections: `input.source = { ...input.source, elevationDeg }`. */
  const input = shallowRef(shallowReactive(restored ? { ...restored.form } : freshForm()));
  /** The runs that this draft was cloned from or has launched, oldest first. */
  const lineage = shallowRef<string[]>(restored?.lineage ?? []);
  const document = computed(() => withAutomatic(toDocument(input.value)));
  const counted = computed(() => withCounts(document.value));
  const parsed = computed(() => attempt(() => parseScenario(document.value)));

  watch(
    () => ({ form: { ...input.value }, lineage: lineage.value }),
    (draft) => (kept.value = markRaw(draft)),
  );

  function replace(form: FormScenario): void {
    input.value = shallowReactive({ ...form });
  }

  /**
   * Takes any scenario, or a new one. Returns the way to undo that, unless the draft had no edits to lose.
   * On an InputError nothing changes.
   */
  function load(scenario?: unknown): (() => void) | undefined {
    const previous = [input.value, lineage.value] as const;
    replace(scenario === undefined ? freshForm() : toForm(scenario));
    lineage.value = [];
    if (JSON.stringify(previous[0]) === JSON.stringify(freshForm())) return undefined;
    return () => ([input.value, lineage.value] = previous);
  }

  /** Loads, and offers the undo in a toast. */
  function open(scenario?: unknown): void {
    const undo = load(scenario);
    if (undo) toast('Your earlier draft has been replaced.', { label: 'Undo', run: undo });
  }

  /** The count in force for a field of the scenario or of one of its combiners, whether typed or automatic. */
  function countAt(key: string, combiner?: number): number | undefined {
    const owner =
      combiner === undefined ? counted.value : (counted.value.combiners as FormCombiner[])[combiner];
    const count = owner?.[key];
    return typeof count === 'number' ? count : undefined;
  }

  function reseed(): void {
    input.value.seed = crypto.getRandomValues(new Uint32Array(1))[0];
  }

  return {
    input,
    /** As a file would hold it: times as times, and the layout as it was described. */
    document,
    /** Undefined while there are issues. */
    scenario: computed(() => parsed.value.value),
    issues: computed(() => parsed.value.issues),
    lineage,
    countAt,
    replace,
    reseed,
    load,
    open,
    setLayout: (layout: Layout) => void (input.value.layout = layout),
  };
});
