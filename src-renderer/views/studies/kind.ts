import type { Component } from 'vue';
import type { Extras } from '#core/study/study.ts';
import type { Figure } from '#renderer/components/chart/figure.ts';
import type { Content } from '#renderer/components/report/page.ts';
import type { MenuItem } from '#renderer/components/ui/index.ts';
import type { StudyShown } from './charts/plot.ts';

/** How the app shows one kind of study. The page around it, with its progress, table and exports, is common. */
export interface KindView<Own extends Extras = Extras> {
  /** The builder's panel for the kind's section, which it edits as the study form's `options`. */
  Options?: Component;
  /** A view of its own, in place of the builder. `load` fills it from a file, or from the study with that id. */
  builder?: { path: string; load(sweep: unknown, originalId?: string): void };
  /** Its charts. It takes `result`, `overlays` and a `v-model` of the PlotChoice, and emits `compare` with run ids. */
  Charts: Component;
  /** Whether it has a chart on which any two of its kind can be overlaid, whatever they vary. */
  overlaysItsKind?: boolean;
  /** What the HTML report begins with. */
  reportLead?(shown: StudyShown<Own>): Content;
  /** Further sections of the HTML report, by title. */
  reportFigures?(shown: StudyShown<Own>): Record<string, Figure[]>;
  /** Further items of the Export menu. */
  exports?(shown: StudyShown<Own>): MenuItem[];
}
