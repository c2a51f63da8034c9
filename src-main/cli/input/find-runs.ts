import { InputError } from '#core/base/errors.ts';
import { showValue } from '#core/base/show-value.ts';
import type { Library } from '../../library/library.ts';
import { selectRuns } from '../../library/runs.ts';
import { nameAmong } from '#core/analysis/run-names.ts';

const SHORTEST_PREFIX = 4;

/** The runs that `runs list` shows under this name, which tells them from others that have their own. */
function shownAs(library: Library, text: string) {
  const runs = selectRuns(library, 'instr(?, name) = 1 AND trashed_at IS NULL', text);
  const nameOf = nameAmong(runs);
  return runs.filter((run) => nameOf(run) === text);
}

/** The id of the one run that has this id, this start of an id, or this name. The trash comes last. */
export function findRun(library: Library, text: string): string {
  const byId = text.length >= SHORTEST_PREFIX ? selectRuns(library, 'instr(id, ?) = 1', text) : [];
  const byName = selectRuns(library, 'name = ? AND trashed_at IS NULL', text);
  const matches = byId.length > 0 ? byId : byName.length > 0 ? byName : selectRuns(library, 'name = ?', text);
  const ids = (matches.length > 0 ? matches : shownAs(library, text)).map(({ id }) => id);
  if (ids.length === 1) return ids[0];
  throw new InputError(
    ids.length === 0
      ? `the library has no run ${showValue(text)}; "phaseup runs list" shows those it has`
      : `${showValue(text)} fits ${ids.length} runs; name one by its id, such as ${ids.slice(-3).join(', ')}`,
  );
}

export function findRuns(library: Library, texts: string[]): string[] {
  return [...new Set(texts.map((text) => findRun(library, text)))];
}
