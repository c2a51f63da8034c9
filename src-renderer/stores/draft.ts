import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef } from 'vue';
import type { Layout } from '#core/scenario/layout.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { toDocument, toForm, type FormScenario } from '../components/scenario/form-scenario.ts';
import { attempt } from '../lib/issues.ts';
import { toast } from '../lib/toasts.ts';

const NEW_SCENARIO = { atmosphere: { model: 'frozen-flow' } };
const STORAGE_KEY = 'phaseup.draft';

const beforeReload = (): FormScenario | null => JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null');

/** The scenario being edited, shared by every view that shows a part of it. */
export const useDraftStore = defineStore('draft', () => {
  /** Assign whole sections: `input.source = { ...input.source, elevationDeg }`. */
  const input = shallowRef(shallowReactive(beforeReload() ?? toForm(NEW_SCENARIO)));
  /** The runs that this draft was cloned from or has launched, oldest first. */
  const lineage = shallowRef<string[]>([]);
  const document = computed(() => toDocument(input.value));
  const parsed = computed(() => attempt(() => parseScenario(document.value)));

  addEventListener('pagehide', () => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(input.value)));

  function replace(form: FormScenario): void {
    input.value = shallowReactive({ ...form });
  }

  /**
   * Takes any scenario, or a new one. Returns the way to undo that, unless the draft had no edits to lose.
   * On an InputError nothing changes.
   */
  function load(scenario: unknown = NEW_SCENARIO): (() => void) | undefined {
    const previous = [input.value, lineage.value] as const;
    replace(toForm(scenario));
    lineage.value = [];
    if (JSON.stringify(previous[0]) === JSON.stringify(toForm(NEW_SCENARIO))) return undefined;
    return () => ([input.value, lineage.value] = previous);
  }

  /** Loads, and offers the undo in a toast. */
  function open(scenario?: unknown): void {
    const undo = load(scenario);
    if (undo) toast('Your earlier draft has been replaced.', { label: 'Undo', run: undo });
  }

  function reseed(): void {
    input.value.seed = crypto.getRandomValues(new Uint32Array(1))[0];
  }

  return {
    input,
    /** As a file would hold it: times in samples, and the layout as it was described. */
    document,
    /** Undefined while there are issues. */
    scenario: computed(() => parsed.value.value),
    issues: computed(() => parsed.value.issues),
    lineage,
    replace,
    reseed,
    load,
    open,
    setLayout: (layout: Layout) => void (input.value.layout = layout),
  };
});
