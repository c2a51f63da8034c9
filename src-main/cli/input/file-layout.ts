import { dirname, isAbsolute, join } from 'node:path';
import { parseWith } from '#core/fields/parse-with.ts';
import { isWord } from '#core/fields/respell.ts';
import { printable, warn } from '../output/terminal.ts';

function namesFile(input: unknown): input is { layout: unknown } {
  return isWord((input as { layout?: { kind?: unknown } | null } | null)?.layout?.kind, 'file');
}

/** A scenario whose `file` layout is swapped for the antennas in that file. Anything else passes through. */
export async function withFileLayout(input: unknown, scenarioPath: string): Promise<unknown> {
  if (!namesFile(input)) return input;
  const [{ fileScenarioSchema }, { readLayoutFile, layoutNameOf }] = await Promise.all([
    import('#core/array/import/options.ts'),
    import('./layout-file.ts'),
  ]);
  const { layout } = parseWith(fileScenarioSchema, input);
  const path = isAbsolute(layout.path) ? layout.path : join(dirname(scenarioPath), layout.path);
  const { antennas, site, assumptions, warnings } = await readLayoutFile(
    path,
    layout,
    (option) => `layout.${option}`,
  );
  for (const assumption of assumptions) console.error(printable(`note: ${path}: ${assumption}`));
  warn(warnings.map((warning) => `${path}: ${warning}`));
  return {
    ...input,
    layout: { kind: 'positions', name: layoutNameOf(path), ...(site && { site }), antennas },
  };
}
