import type { RunSummary } from '#main/api/types.ts';

/** A changed run is a new object, so an entry is never stale. */
const texts = new WeakMap<RunSummary, string>();

function searchText(run: RunSummary): string {
  let text = texts.get(run);
  if (text === undefined) {
    const {
      layout: { name, from },
      atmosphere,
      combiners,
    } = run.parameters;
    const words = [
      run.name,
      ...run.tags,
      run.notes,
      run.group,
      run.status,
      name,
      from?.kind === 'preset' ? from.name : from?.kind,
    ];
    words.push(atmosphere.model, run.parameters.record?.name, ...combiners.map(({ kind }) => kind));
    texts.set(run, (text = words.join('\n').toLowerCase()));
  }
  return text;
}

/** The runs that hold every word, in any order and case, or whose id begins with it. */
export function searchRuns(runs: RunSummary[], query: string): RunSummary[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holds = (run: RunSummary, word: string) =>
    searchText(run).includes(word) || (word.length >= 6 && run.id.startsWith(word));
  return words.length ? runs.filter((run) => words.every((word) => holds(run, word))) : runs;
}
