import { describeDifferences } from './legend.ts';
import type { RunSettings } from './parameters.ts';

export interface NamedRun {
  name: string;
  parameters: RunSettings;
}

/** Stands between a name and what tells its run apart. */
export const NAME_SEPARATOR = ' · ';
/** The work grows with the square of their number, and a list must stay quick. More keep their bare name. */
const MOST_NAMESAKES = 100;

/**
 * Gives the name to show for any of `runs`. Where several share one, each also says what sets it apart from the
 * others: "Goldstone · wind speed 20 m/s". Stored names stay as they were given, since programs find runs by them.
 */
export function nameAmong<Run extends NamedRun>(runs: readonly Run[]): (run: Run) => string {
  const byName = new Map<string, Run[]>();
  for (const run of runs) {
    const namesakes = byName.get(run.name);
    if (namesakes) namesakes.push(run);
    else byName.set(run.name, [run]);
  }
  const described = new Map<string, string[]>();
  return (run) => {
    const namesakes = byName.get(run.name) ?? [];
    if (namesakes.length < 2 || namesakes.length > MOST_NAMESAKES) return run.name;
    const texts =
      described.get(run.name) ?? describeDifferences(namesakes.map(({ parameters }) => parameters));
    described.set(run.name, texts);
    const text = texts[namesakes.indexOf(run)];
    return text ? run.name + NAME_SEPARATOR + text : run.name;
  };
}
