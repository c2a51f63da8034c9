<script setup lang="ts">
import { computed, inject, useId } from 'vue';
import { FIELD_WARNINGS } from './field-warnings.ts';

const props = defineProps<{
  label: string;
  help?: string;
  /** Shown opposite the label: a range, say. */
  hint?: string;
  error?: string;
  /** Moves the help into a tooltip. */
  compact?: boolean;
  hideLabel?: boolean;
}>();

const id = useId();
const warnings = inject(FIELD_WARNINGS, undefined);
const warning = computed(() => warnings?.value.join(' '));
const control = computed(() => ({
  id,
  'aria-invalid': Boolean(props.error),
  'aria-describedby': props.error || warning.value || props.help ? `${id}-note` : undefined,
}));
</script>

<template>
  <div class="field" :title="compact ? help : undefined">
    <div class="field-head" :class="{ 'sr-only': hideLabel }">
      <label :for="id">{{ label }}</label>
      <span v-if="hint" class="field-note truncate" :title="hint">{{ hint }}</span>
    </div>
    <slot :control />
    <p v-if="error" :id="`${id}-note`" class="field-note field-error" role="alert">{{ error }}</p>
    <p v-else-if="warning" :id="`${id}-note`" class="field-note field-warning">{{ warning }}</p>
    <p v-else-if="help" :id="`${id}-note`" class="field-note" :class="{ 'sr-only': compact }">{{ help }}</p>
  </div>
</template>

<style>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
.field-head {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 8px;
  font-size: 12px;
}
.field-head label {
  font-weight: 500;
  white-space: nowrap;
}
.field-note {
  color: var(--text-muted);
  font-size: 11px;
  line-height: 1.35;
  overflow-wrap: anywhere;
}
.field-warning {
  color: var(--warning);
}
.field-error {
  color: var(--danger);
}
</style>
