import { watchDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef, watch } from 'vue';
import { namedLayoutSchema, toNamedLayout, type NamedLayout } from '#core/array/named-layout.ts';
import { type Antenna, antennaSchema } from '#core/scenario/layout.ts';
import { api } from '../api/client.ts';
import { useSavedLayouts } from './saved-layouts.ts';
import { useSetting } from './settings.ts';

const UNDO_STEPS = 200;
const NONE: ReadonlySet<number> = new Set();

/** One state of the editor. It is never changed in place, so states share the antennas that they have in common. */
interface Step {
  layout: NamedLayout;
  selected: ReadonlySet<number>;
  /** Where it is saved in the library. */
  id?: string;
  /** Steps with one number are edits of one opened layout. */
  opening: number;
}

/** By value and in any order of keys, since one of them may have been read back from the library. */
function sameAntennas(some: Antenna[], others: Antenna[]): boolean {
  const keys = Object.keys(antennaSchema.shape) as (keyof Antenna)[];
  return (
    some.length === others.length && some.every((one, k) => keys.every((key) => one[key] === others[k][key]))
  );
}

/** The layout being edited. Opening another is a step like any other, so undo brings back unsaved work. */
export const useLayoutEditor = defineStore('layout-editor', () => {
  const library = useSavedLayouts();
  const kept = useSetting<{ layout?: unknown; id?: string }>('layouts.editor', {});
  const restored = namedLayoutSchema.safeParse(kept.value.layout).data;

  let openings = 0;
  const present = shallowRef<Step>({
    layout: restored ?? toNamedLayout({ kind: 'preset', name: 'dsn-madrid' }),
    id: restored && kept.value.id,
    selected: NONE,
    opening: openings,
  });
  const past = shallowRef<Step[]>([]);
  const future = shallowRef<Step[]>([]);
  /** The library's copy of a layout, to tell whether the editor's has changed. */
  const stored = shallowRef<{ id: string; layout: NamedLayout }>();
  let lastMerge: string | undefined;

  const layout = computed(() => present.value.layout);
  const listed = computed(() => library.layouts.find((each) => each.id === present.value.id));
  const id = computed(() => listed.value?.id);

  watch(
    [id, () => listed.value?.updatedAt],
    async ([savedId], _, onCleanup) => {
      let isCurrent = true;
      onCleanup(() => (isCurrent = false));
      const saved = savedId && (await api('layouts.get', { id: savedId }).catch(() => undefined));
      if (saved && isCurrent) stored.value = { id: savedId, layout: saved };
    },
    { immediate: true },
  );

  /** Undefined until the library has answered. */
  const state = computed(() => {
    if (id.value === undefined) return present.value.id && !library.loaded ? undefined : 'not in the library';
    if (stored.value?.id !== id.value) return undefined;
    return sameAntennas(stored.value.layout.antennas, layout.value.antennas) ? 'saved' : 'changes not saved';
  });

  const keep = () => (kept.value = markRaw({ layout: layout.value, id: present.value.id }));

  /** Consecutive steps with one `merge` key, such as those of a drag, undo as one. */
  function step(changes: Partial<Step>, merge?: string): void {
    if (merge === undefined || merge !== lastMerge)
      past.value = [...past.value, present.value].slice(-UNDO_STEPS);
    lastMerge = merge;
    future.value = [];
    present.value = { ...present.value, ...changes };
  }

  function travel(from: typeof past, to: typeof past): void {
    const target = from.value.at(-1);
    if (!target) return;
    to.value = [...to.value, present.value];
    from.value = from.value.slice(0, -1);
    present.value = target;
    lastMerge = undefined;
  }

  function open(next: NamedLayout, savedId?: string): void {
    step({ layout: next, id: savedId, selected: NONE, opening: ++openings });
    if (savedId) stored.value = { id: savedId, layout: next };
    keep();
  }

  function edit(
    antennas: Antenna[],
    { selected = present.value.selected, merge }: { selected?: ReadonlySet<number>; merge?: string } = {},
  ): void {
    step({ layout: { ...layout.value, antennas }, selected }, merge);
  }

  function select(indices: Iterable<number>): void {
    present.value = { ...present.value, selected: new Set(indices) };
    lastMerge = undefined;
  }

  async function save(name: string, asCopy: boolean): Promise<void> {
    const { opening } = present.value;
    const named = { ...layout.value, name: name.trim() };
    const savedId = await library.save(named, asCopy ? undefined : id.value);
    const adopt = (each: Step): Step =>
      each.opening === opening
        ? { ...each, id: savedId, layout: { ...each.layout, name: named.name } }
        : each;
    [past.value, future.value, present.value] = [
      past.value.map(adopt),
      future.value.map(adopt),
      adopt(present.value),
    ];
    stored.value = { id: savedId, layout: named };
    keep();
  }

  watchDebounced([layout, id], keep, { debounce: 500 });

  return {
    layout,
    id,
    antennas: computed(() => layout.value.antennas),
    selected: computed(() => present.value.selected),
    opening: computed(() => present.value.opening),
    state,
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    open,
    edit,
    select,
    save,
  };
});
