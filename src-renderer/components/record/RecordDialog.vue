<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { describeRecord } from '#core/atmosphere/record/describe.ts';
import type { ImportedRecord } from '#core/atmosphere/record/interpret.ts';
import { matchColumns } from '#core/atmosphere/record/match-columns.ts';
import {
  COLUMN_ROLES,
  recordOptionsSchema,
  type ColumnRole,
  type RecordOptionsInput,
} from '#core/atmosphere/record/options.ts';
import { usualIntervalS } from '#core/atmosphere/record/record.ts';
import type { RecordTable } from '#core/atmosphere/record/table.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import ColumnRoles from '#renderer/components/ui/ColumnRoles.vue';
import { UiButton, UiDialog, UiNotice } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { recordFigure } from './record-figure.ts';
import RecordSettings from './RecordSettings.vue';
import { useReading } from './use-reading.ts';

const { name, bytes, antennas } = defineProps<{
  name: string;
  bytes: Uint8Array;
  antennas?: readonly { name: string }[];
}>();
const emit = defineEmits<{ accept: [record: ImportedRecord]; close: [] }>();

/** As typed, valid or not. */
const typed = shallowRef<RecordOptionsInput>({});
const { reading, isBusy } = useReading({ name, bytes }, typed);
const table = computed(() => reading.value?.table);
const record = computed(() => reading.value?.record);
const issue = computed(() => reading.value?.issues.at(0));
const roles = computed(() => typed.value.columns ?? reading.value?.roles ?? []);

/** The first table, whose choice of sheets and realizations stays on offer when another cannot be read. */
const first = shallowRef<RecordTable>();
watch(table, (read) => (first.value ??= read));
const sheets = computed(() => first.value?.sheets ?? []);
const realizations = computed(() => first.value?.realizations ?? 1);

const description = computed(() => {
  if (!reading.value) return 'Reading the file…';
  return table.value ? `Read as: ${table.value.format}` : 'The file could not be read.';
});
const match = computed(() => {
  const columns = record.value?.columns;
  return columns && antennas && attempt(() => matchColumns(columns, antennas));
});

const sentence = (text: string) => `${text[0].toUpperCase()}${text.slice(1)}.`;

const question = computed(() => {
  if (!issue.value) return '';
  const { path, message } = issue.value;
  const subject = fieldsOf(recordOptionsSchema)[path]?.label.toLowerCase() ?? 'choice of columns';
  return sentence(path ? `the ${subject} ${message}` : message);
});
const warnings = computed(() => [
  ...(record.value?.warnings ?? []),
  ...(match.value?.issues.map(({ message }) => sentence(message)) ?? []),
  ...(match.value?.value?.isDoubtful ? [match.value.value.note] : []),
]);
const assumptions = computed(() => [
  ...(record.value?.assumptions ?? []),
  ...(match.value?.value?.isDoubtful === false ? [match.value.value.note] : []),
]);
const figure = computed(() => record.value && recordFigure(record.value));
const summary = computed(() => {
  if (!record.value) return '';
  const { timesS } = record.value;
  const timing = {
    rows: timesS.length,
    durationS: timesS[timesS.length - 1],
    intervalS: usualIntervalS({ timesS }),
  };
  return describeRecord({ ...record.value, ...timing });
});

function assign(column: number, role: ColumnRole): void {
  typed.value = { ...typed.value, columns: roles.value.with(column, role) };
}
</script>

<template>
  <UiDialog
    open
    :title="`Import ${name}`"
    :description
    :width="!reading || table || issue?.path ? 980 : 520"
    @update:open="emit('close')"
  >
    <UiNotice v-if="issue" :tone="issue.path ? 'info' : 'danger'">{{ question }}</UiNotice>
    <UiNotice v-for="warning in warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
    <div v-if="table || sheets.length > 1 || realizations > 1" class="preview">
      <div class="stack">
        <RecordSettings
          v-model="typed"
          :table
          :sheets
          :has-time="roles.includes('time')"
          :has-realizations="realizations > 1"
          :issue
        />
        <ul v-if="record" class="assumed small muted" aria-label="Assumed">
          <li v-for="assumption in assumptions" :key="assumption">{{ assumption }}</li>
        </ul>
      </div>
      <ChartPanel v-if="figure" :figure :height="170" />
      <p v-else class="waiting muted">The chart appears once the file can be read.</p>
    </div>
    <ColumnRoles
      v-if="table"
      :headings="table.headings"
      :rows="table.rows"
      :roles
      :options="COLUMN_ROLES"
      @assign="assign"
    />
    <template #footer>
      <span class="spacer numeric" role="status">{{ isBusy ? 'Reading…' : summary }}</span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!record || isBusy" @click="record && emit('accept', record)"
        >Import</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template-columns: 340px minmax(0, 1fr);
  gap: 16px;
}
.waiting {
  display: grid;
  place-items: center;
  min-height: 200px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.assumed {
  margin: 0;
  padding-left: 16px;
  overflow-wrap: anywhere;
}
</style>
