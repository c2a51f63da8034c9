import type { Component } from 'vue';
import type { Extras } from '#core/study/study.ts';
import type { Figure } from '#renderer/components/chart/figure.ts';
import type { MenuItem } from '#renderer/components/ui/index.ts';
import type { StudyShown } from './charts/plot.ts';

/** How the app shows one kind of study. The page around it, with its progress, table and exports, is common. */
export interface KindView<Own extends Extras = Extras> {
  /** The builder's panel for the kind's section, which it edits as the study form's `options`. */
  Options?: Component;
  /** Its charts. It takes `result`, `overlays` and a `v-model` of the PlotChoice, and emits `compare` with run ids. */
  Charts: Component;
  /** Whether it has a chart on which any two of its kind can be overlaid, whatever they vary. */
  overlaysItsKind?: boolean;
  /** Further sections of the HTML report, by title. */
  reportFigures?(shown: StudyShown<Own>): Record<string, Figure[]>;
  /** Further items of the Export menu. */
  exports?(shown: StudyShown<Own>): MenuItem[];
}
