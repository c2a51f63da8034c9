import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { app } from 'electron';
import { libraryPath } from '../library/location.ts';

/** What one start of the app asks for. Paths are absolute, since a second start hands this to the first. */
export interface Launch {
  /** Only if the option or the environment names one. */
  library?: string;
  files: string[];
}

/** Some of Linux's file managers pass a file as a URL. */
function pathOf(argument: string): string {
  try {
    return fileURLToPath(argument);
  } catch {
    return resolve(argument);
  }
}

export function readLaunch(): Launch {
  const { values, positionals } = parseArgs({
    args: process.argv.slice(1),
    options: { library: { type: 'string' } },
    // Chromium has options of its own.
    strict: false,
  });
  const named = (typeof values.library === 'string' && values.library) || process.env.PHASEUP_LIBRARY;
  // From a clone, the first is the app's own folder.
  const files = positionals.slice(app.isPackaged ? 0 : 1).map(pathOf);
  return named ? { library: libraryPath(named), files } : { files };
}
