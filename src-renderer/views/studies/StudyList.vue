<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { UiButton, UiProgress } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { formatDate } from '#renderer/lib/format-date.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import { STUDY_EXAMPLES } from './examples.ts';
import StudyExample from './StudyExample.vue';

const store = useStudiesStore();
const entries = computed(() => store.studies?.map((study) => ({ ...study, ...store.progressOf(study) })));
</script>

<template>
  <aside class="stack study-list" aria-label="Studies in the library">
    <UiButton :icon="Plus" to="/studies">New study</UiButton>
    <ul v-if="entries?.length">
      <li v-for="{ id, name, createdAt, runIds, done, active, fraction } in entries" :key="id">
        <RouterLink :to="`/studies/${id}`" :title="`${name}, ${formatDate(createdAt)}`">
          <span class="name">{{ name }}</span>
          <span class="muted small numeric">
            {{ done < runIds.length ? `${done} of ` : '' }}{{ formatCount(runIds.length, 'run') }}
          </span>
        </RouterLink>
        <UiProgress v-if="active.length > 0" :value="fraction" :label="`Progress of ${name}`" />
      </li>
    </ul>
    <p v-else class="spacer muted small">
      The studies that you run, here or on the command line, are kept in this list.
    </p>
    <h2 class="sr-only">Example</h2>
    <StudyExample :example="STUDY_EXAMPLES[0]" />
  </aside>
</template>

<style scoped>
.study-list {
  padding: var(--gap) 8px;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
ul {
  flex: 1;
  margin: 0;
  padding: 2px;
  overflow-y: auto;
  list-style: none;
}
li a {
  display: grid;
  padding: 6px 8px;
  border-radius: var(--radius);
  color: inherit;
  text-decoration: none;
}
/* Two lines, since passes differ mostly in the ends of their names. */
.name {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
li a:hover {
  background: var(--surface-2);
}
li a[aria-current] {
  background: var(--accent-soft);
}
li > .progress {
  margin: 4px 8px;
}
p {
  padding: 0 4px;
}
</style>
