<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import { UiButton, UiEmpty, UiView } from '#renderer/components/ui/index.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import StudyBuilder from './builder/StudyBuilder.vue';
import StudyList from './StudyList.vue';
import StudyPage from './page/StudyPage.vue';

const route = useRoute();
const store = useStudiesStore();
const study = computed(() => store.studies?.find(({ id }) => id === route.params.id));
</script>

<template>
  <UiView title="Studies" subtitle="Sweeps, passes, and the best integration time" help="studies" fill>
    <div class="study-panes">
      <StudyList />
      <div class="stack study-sheets">
        <StudyBuilder v-if="!route.params.id" />
        <StudyPage v-else-if="study" :key="study.id" :study />
        <UiEmpty
          v-else-if="store.studies"
          :icon="SearchX"
          title="No such study"
          text="It may have been deleted."
        >
          <UiButton variant="primary" to="/studies">Start a new one</UiButton>
        </UiEmpty>
      </div>
    </div>
  </UiView>
</template>

<style scoped>
.study-panes {
  display: grid;
  grid-template: 100% / clamp(210px, 17vw, 280px) minmax(0, 1fr);
  height: 100%;
}
.study-sheets {
  position: relative;
  padding: var(--gap);
  overflow: auto;
}
.study-sheets > :deep(*) {
  flex-shrink: 0;
}
</style>
