import { ref } from 'vue';
import { createRouter, createWebHashHistory, type RouteRecordRaw } from 'vue-router';

const compare = () => import('./views/compare/CompareView.vue');
const library = () => import('./views/library/LibraryView.vue');

const routes: RouteRecordRaw[] = [
  { path: '/', component: () => import('./views/welcome/WelcomeView.vue') },
  { path: '/new', component: () => import('./views/scenario/ScenarioView.vue') },
  { path: '/pass', component: () => import('./views/studies/pass/PassPlanner.vue') },
  { path: '/library', component: library },
  { path: '/compare', component: compare },
  { path: '/runs/:id', component: () => import('./views/run/RunView.vue'), props: true },
  { path: '/layouts', component: () => import('./views/layouts/LayoutsView.vue') },
  { path: '/atmosphere', component: () => import('./views/atmosphere/AtmosphereView.vue') },
  { path: '/studies/:id?', component: () => import('./views/studies/StudiesView.vue') },
  { path: '/help/:page?', component: () => import('./views/help/HelpView.vue') },
  { path: '/:unknown(.*)*', component: () => import('./shell/NotFound.vue') },
];

export const router = createRouter({ history: createWebHashHistory(), routes });

/** True while the next view's code is loading. */
export const navigating = ref(true);
router.beforeEach(() => void (navigating.value = true));
router.afterEach(() => (navigating.value = false));
router.onError(() => (navigating.value = false));

// The everyday views load ahead: once a run has started, they would compete with it for the processor.
// A failure here can wait until the view is asked for.
void router.isReady().then(() => setTimeout(() => void Promise.allSettled([compare(), library()])));
