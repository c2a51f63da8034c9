import { phaseFile, type PhaseFormat, type PhaseSelection } from '#core/atmosphere/phase-file.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { drawnFigures } from './drawn.ts';
import { screenStrip } from '#core/atmosphere/screen-strip.ts';
import { effectFigures } from './effects.ts';
import { keyFigures } from './key-figures.ts';
import { theoryFigures } from './theory.ts';
import { traceFigures } from './traces.ts';

function phaseBlob(request: { scenario: Scenario; selection: PhaseSelection; format: PhaseFormat }): Blob {
  return new Blob([...phaseFile(request.scenario, request.selection, request.format)]);
}

const TASKS = {
  keyFigures,
  theoryFigures,
  effectFigures,
  traceFigures,
  drawnFigures,
  screenStrip,
  phaseBlob,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

addEventListener('message', ({ data }: MessageEvent<{ name: TaskName; input: string }>) => {
  postMessage(TASKS[data.name](JSON.parse(data.input)));
});
