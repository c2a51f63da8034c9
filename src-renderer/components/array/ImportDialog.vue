<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { countAntennas } from '#core/array/describe-layout.ts';
import { formatLength } from '#core/units/format.ts';
import { nameRows } from '#core/array/import/columns.ts';
import { interpret } from '#core/array/import/interpret.ts';
import { importOptionsSchema, type ImportOptions } from '#core/array/import/options.ts';
import { readSource } from '#core/array/import/read-source.ts';
import { layoutWarnings } from '#core/array/layout-warnings.ts';
import type { NamedLayout } from '#core/array/named-layout.ts';
import { baselineRange } from '#core/array/statistics.ts';
import { messagesOf } from '#core/base/warning.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { UiButton, UiDialog, UiNotice } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import ArrayMap from './ArrayMap.vue';
import ImportColumns from './ImportColumns.vue';
import ImportSettings from './ImportSettings.vue';
import ImportStations from './ImportStations.vue';
import type { Upload } from './layout-files.ts';

const { upload } = defineProps<{ upload: Upload }>();
const emit = defineEmits<{ accept: [layout: NamedLayout]; close: [] }>();

/** As typed: a site may be half filled in. */
const options = shallowRef<ImportOptions>({});
const set = (changes: ImportOptions) => (options.value = { ...options.value, ...changes });

const sheet = computed(() => options.value.sheet);
const frame = computed(() => options.value.frame);
const orientation = computed(() => options.value.orientation);
const reading = computed(() =>
  attempt(() =>
    readSource(upload.files, { sheet: sheet.value, frame: frame.value, orientation: orientation.value }),
  ),
);
const source = computed(() => reading.value.value);
const sheets = source.value?.sheets ?? [];
watch([sheet, orientation], () => set({ columns: undefined, stations: undefined }));

const outcome = computed(() => {
  const rows = source.value;
  if (!rows) return { issues: reading.value.issues };
  if (options.value.stations?.length === 0)
    return { issues: [{ path: 'stations', message: 'must include at least one' }] };
  return attempt(() => interpret(rows, parseWith(importOptionsSchema, options.value)));
});
const layout = computed(() => outcome.value.value);
const issue = computed(() => outcome.value.issues.at(0));
const roles = computed(() => options.value.columns ?? layout.value?.columns ?? source.value?.roles ?? []);
const names = computed(() => [
  ...new Set(nameRows(source.value?.rows ?? [], roles.value).map(({ name }) => name)),
]);
const warnings = computed(() =>
  layout.value ? [...layout.value.warnings, ...messagesOf(layoutWarnings(layout.value.antennas))] : [],
);

const summary = computed(() => {
  if (!layout.value) return '';
  const range = baselineRange(layout.value.antennas);
  const baselines = range
    ? `, baselines from ${formatLength(range.shortestM)} to ${formatLength(range.longestM)}`
    : '';
  return countAntennas(layout.value.antennas.length) + baselines;
});

const question = computed(() => {
  if (!issue.value) return '';
  const subject = issue.value.path
    .replace('site.', "site's ")
    .replace(/Deg$|M$/, '')
    .replace(/^columns$|^stations$/, 'choice of $&')
    .replace('decimal', 'decimal mark');
  return subject
    ? `The ${subject} ${issue.value.message}`
    : issue.value.message.replace(/^./, (first) => first.toUpperCase());
});

function accept(): void {
  if (layout.value)
    emit('accept', { name: upload.name, site: layout.value.site, antennas: layout.value.antennas });
}
</script>

<template>
  <UiDialog
    open
    :title="`Import ${upload.name}`"
    :description="source ? `Read as: ${source.format}` : 'The file could not be read.'"
    :width="source ? 980 : 520"
    @update:open="emit('close')"
  >
    <UiNotice v-if="issue" :tone="issue.path ? 'info' : 'danger'">
      {{ question }}{{ question.endsWith('?') ? '' : '.' }}
      <template v-if="issue.path === 'columns' && !options.columns" #actions>
        <UiButton small @click="set({ columns: roles })">Use the columns as shown</UiButton>
      </template>
    </UiNotice>
    <UiNotice v-for="warning in warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
    <div v-if="source || sheets.length > 1 || orientation" class="preview">
      <div class="stack">
        <ImportSettings :options :source :sheets :frame="layout?.frame" :issues="outcome.issues" @set="set" />
        <ImportStations
          :names
          :model-value="options.stations"
          @update:model-value="set({ stations: $event })"
        />
      </div>
      <div class="stack">
        <div class="preview-map">
          <ArrayMap v-if="layout" :antennas="layout.antennas" />
          <p v-else class="muted">The map appears once the file can be read.</p>
        </div>
        <ul v-if="layout" class="assumed small muted" aria-label="Assumed">
          <li v-for="assumption in layout.assumptions" :key="assumption">{{ assumption }}</li>
        </ul>
      </div>
    </div>
    <ImportColumns
      v-if="source"
      :source
      :model-value="roles"
      @update:model-value="set({ columns: $event })"
    />
    <template #footer>
      <span class="spacer numeric" role="status">{{ summary }}</span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!layout" @click="accept">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px;
}
.preview-map {
  display: grid;
  flex: 1;
  place-items: center;
  min-height: 200px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.assumed {
  margin: -4px 0 0;
  padding-left: 16px;
  overflow-wrap: anywhere;
}
</style>
