<script setup lang="ts">
import { BookOpen } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import { TextField, UiEmpty, UiView } from '#renderer/components/ui/index.ts';
import './manual.css';
import { PAGES } from './pages.ts';
import { renderMarkdown } from './render-markdown.ts';
import { searchOf } from './search.ts';

const route = useRoute();
const page = computed(() => PAGES.find(({ name }) => name === (route.params.page || PAGES[0].name)));
const PageText = () => renderMarkdown(page.value?.tokens ?? []);

const search = ref('');
const find = searchOf(PAGES);
/** What the search finds; with no words, every page, and the open page's sections. */
const found = computed(() =>
  search.value.trim()
    ? find(search.value)
    : PAGES.map((each) => (each === page.value ? each : { ...each, sections: [] })),
);

const reader = useTemplateRef('reader');
function scroll() {
  reader.value?.scrollTo(0, 0);
  if (route.hash) document.getElementById(route.hash.slice(1))?.scrollIntoView();
}
onMounted(scroll);
watch(() => route.fullPath, scroll, { flush: 'post' });
</script>

<template>
  <UiView :title="page?.title ?? 'Manual'" fill>
    <div class="panes">
      <nav class="contents" aria-label="Manual">
        <TextField v-model="search" label="Search the manual" placeholder="Search" type="search" hide-label />
        <template v-for="({ name, title, chapter, sections }, k) in found" :key="name">
          <p v-if="chapter !== found[k - 1]?.chapter" class="chapter">{{ chapter }}</p>
          <RouterLink :to="`/help/${name}`" :class="{ open: name === page?.name }">{{ title }}</RouterLink>
          <RouterLink
            v-for="{ text, anchor } in sections"
            :key="anchor"
            :to="{ path: `/help/${name}`, hash: `#${anchor}` }"
            class="section"
            aria-current-value="false"
          >
            {{ text }}
          </RouterLink>
        </template>
        <p v-if="found.length === 0" class="muted">No page holds all of those words.</p>
      </nav>
      <div ref="reader" class="reader" tabindex="0">
        <article v-if="page" :key="page.name" class="manual"><PageText /></article>
        <UiEmpty
          v-else
          :icon="BookOpen"
          title="The manual has no such page"
          text="Choose one from the list."
        />
      </div>
    </div>
  </UiView>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: 100% / 230px minmax(0, 1fr);
  height: 100%;
}
.contents {
  padding: 12px 8px;
  overflow: auto;
  border-right: 1px solid var(--border);
}
.chapter {
  margin: 12px 8px 2px;
  color: var(--text-muted);
  font-size: 11px;
  font-weight: 600;
}
.contents a {
  display: block;
  padding: 4px 8px;
  border-radius: var(--radius);
  color: var(--text);
  text-decoration: none;
}
.contents a:hover {
  background: var(--surface-2);
}
.contents a.open {
  background: var(--accent-soft);
  color: var(--accent-text);
  font-weight: 500;
}
.contents a.section {
  padding-left: 20px;
  color: var(--text-muted);
  font-size: 12px;
}
.reader {
  overflow: auto;
  outline-offset: -2px;
  background: var(--surface);
}
</style>
