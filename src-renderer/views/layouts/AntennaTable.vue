<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { useElementSize, useScroll } from '@vueuse/core';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { UiButton, UiCheckbox, UiEmpty, UiNotice, UiPanel } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';
import { useActions } from './actions.ts';
import AntennaCell from './AntennaCell.vue';
import { BUDGET_HEADINGS, cellText, COLUMNS, pasteCells, readClipboard, withCell } from './cells.ts';

const ROW_PX = 27;
const SPARE_ROWS = 4;
const NEW_ROW_STEP_M = 50;

const editor = useLayoutEditor();
const actions = useActions();
const scroller = useTemplateRef('scroller');
const { y } = useScroll(scroller);
const { height } = useElementSize(scroller);
const problem = ref<string>();

const hasFigures = computed(() =>
  editor.antennas.some(({ gainDbi, noiseK }) => gainDbi !== undefined || noiseK !== undefined),
);
const wantsFigures = ref(false);
watch(hasFigures, (has) => (wantsFigures.value ||= has), { immediate: true });
const columns = computed(() => COLUMNS.filter(({ key }) => wantsFigures.value || !BUDGET_HEADINGS[key]));

/** Only the rows in sight exist, and Tab visits only the active one. */
const rows = computed(() => {
  const count = Math.ceil(height.value / ROW_PX) + 2 * SPARE_ROWS;
  const first = Math.max(
    0,
    Math.min(Math.floor(y.value / ROW_PX) - SPARE_ROWS, editor.antennas.length - count),
  );
  return editor.antennas.slice(first, first + count).map((antenna, k) => ({ antenna, index: first + k }));
});
const active = ref(0);
const tabbable = computed(
  () => (rows.value.find(({ index }) => index === active.value) ?? rows.value.at(0))?.index,
);
const abovePx = computed(() => ROW_PX * (rows.value.at(0)?.index ?? 0));

function reveal(row: number): void {
  const top = Math.min(
    row * ROW_PX,
    Math.max(scroller.value?.scrollTop ?? 0, (row + 2) * ROW_PX - height.value),
  );
  y.value = top;
  scroller.value?.dispatchEvent(new Event('scroll'));
}

async function focusCell(row: number, column: number): Promise<void> {
  if (row < 0 || row >= editor.antennas.length) return;
  await nextTick();
  reveal(row);
  await nextTick();
  scroller.value?.querySelectorAll<HTMLElement>(`[aria-rowindex="${row + 2}"] input`)[column + 1]?.focus();
}

watch(
  () => editor.selected,
  (selected) => selected.size === 1 && reveal([...selected][0]),
  { flush: 'post' },
);
watch(
  () => editor.antennas,
  () => (problem.value = undefined),
);

function commit(row: number, column: number, typed: string, refuse: () => void): void {
  const { value, issues } = attempt(() => withCell(editor.antennas[row], column, typed));
  if (value) return editor.edit(editor.antennas.with(row, value));
  problem.value = `Row ${row + 1}: ${issues[0].message}.`;
  refuse();
}

/** Text with a header, or not from a spreadsheet, is left for the view to preview as a file. */
function paste(event: ClipboardEvent, row: number, column: number): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const isBlock = /[\t\r\n]/.test(text);
  const cells = isBlock ? readClipboard(text) : undefined;
  if (!isBlock || cells) event.stopPropagation();
  if (!cells) return;
  event.preventDefault();
  const { value, issues } = attempt(() => pasteCells(editor.antennas, cells, row, column));
  if (value) editor.edit(value);
  else problem.value = `Nothing was pasted: ${issues[0].message}.`;
}

function addRow(): void {
  const last = editor.antennas.at(-1);
  actions.add({ eastM: last ? last.eastM + NEW_ROW_STEP_M : 0, northM: last?.northM ?? 0 });
  void focusCell(editor.antennas.length - 1, 0);
}
</script>

<template>
  <UiPanel title="Antennas" subtitle="Paste cells from a spreadsheet" flush>
    <template #actions
      ><UiCheckbox v-model="wantsFigures" label="Gain and noise" /><UiButton
        small
        :icon="Plus"
        @click="addRow"
        >Add row</UiButton
      ></template
    >
    <div ref="scroller" class="scroller">
      <UiEmpty
        v-if="rows.length === 0"
        title="No antennas"
        text="Add a row, or paste a table from a spreadsheet."
      />
      <div
        v-else
        :style="{ height: `${ROW_PX * (editor.antennas.length + 1)}px`, paddingTop: `${abovePx}px` }"
      >
        <table
          class="table"
          :class="{ 'with-figures': wantsFigures }"
          aria-label="Antennas"
          :aria-rowcount="editor.antennas.length + 1"
        >
          <thead>
            <tr aria-rowindex="1">
              <th scope="col" class="tick">
                <input
                  type="checkbox"
                  aria-label="Select all"
                  :checked="editor.selected.size === editor.antennas.length"
                  @change="
                    editor.selected.size === editor.antennas.length ? editor.select([]) : actions.selectAll()
                  "
                />
              </th>
              <th
                v-for="{ key, heading } in columns"
                :key
                scope="col"
                :class="[key, { numeric: key !== 'name' }]"
              >
                {{ heading }}
              </th>
            </tr>
          </thead>
          <tbody :key="editor.opening">
            <tr
              v-for="{ antenna, index } in rows"
              :key="index"
              :aria-rowindex="index + 2"
              :class="{ selected: editor.selected.has(index) }"
              @focusin="active = index"
            >
              <td class="tick">
                <input
                  type="checkbox"
                  :aria-label="`Select row ${index + 1}`"
                  :tabindex="index === tabbable ? 0 : -1"
                  :checked="editor.selected.has(index)"
                  @change="actions.toggle(index)"
                  @keydown.delete="actions.removeSelected"
                  @keydown.up.prevent="focusCell(index - 1, -1)"
                  @keydown.down.prevent="focusCell(index + 1, -1)"
                />
              </td>
              <td v-for="({ key, label }, column) in columns" :key :class="{ numeric: key !== 'name' }">
                <AntennaCell
                  :text="cellText(antenna, key)"
                  :aria-label="`${label}, row ${index + 1}`"
                  :tabindex="index === tabbable ? 0 : -1"
                  @commit="(typed, refuse) => commit(index, column, typed, refuse)"
                  @revert="problem = undefined"
                  @paste="paste($event, index, column)"
                  @keydown.up.prevent="focusCell(index - 1, column)"
                  @keydown.down.enter.prevent="focusCell(index + 1, column)"
                />
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
    <UiNotice v-if="problem" tone="danger">{{ problem }}</UiNotice>
  </UiPanel>
</template>

<style scoped>
.scroller {
  flex: 1;
  min-height: 0;
  overflow: auto;
  overflow-anchor: none;
}
.table {
  table-layout: fixed;
}
.table th {
  height: 27px;
  padding: 0 4px;
  font-size: 11px;
}
.table td {
  height: 27px;
  padding: 0;
}
.table .tick {
  width: 28px;
  padding: 0 0 0 9px;
}
.tick input {
  display: block;
}
.diameterM {
  width: 78px;
}
.upM {
  width: 15.5%;
}
.gain {
  width: 10%;
}
.with-figures .upM {
  width: 11%;
}
.with-figures .gain {
  width: 7%;
}
.gainDbi,
.noiseK {
  width: 62px;
}
</style>
