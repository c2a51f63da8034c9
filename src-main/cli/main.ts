import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { InputError, messageOf } from '#core/base/errors.ts';
import manifest from '../../package.json' with { type: 'json' };
import { codeOf } from '../errors.ts';
import { libraryPath } from '../library/location.ts';
import { fileCause } from '../file-errors.ts';
import { protect } from './files/overwrite-guard.ts';
import { printError } from './output/terminal.ts';

/** Only the command that is named gets loaded, so that each starts fast. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  serve: () => import('./commands/serve.ts'),
  predict: () => import('./commands/predict.ts'),
  run: () => import('./commands/run.ts'),
  runs: () => import('./commands/runs.ts'),
  sweep: () => import('./commands/sweep.ts'),
  track: () => import('./commands/track.ts'),
  pass: () => import('./commands/pass.ts'),
  slurm: () => import('./commands/slurm.ts'),
  merge: () => import('./commands/merge.ts'),
  layout: () => import('./commands/layout.ts'),
  atmosphere: () => import('./commands/atmosphere.ts'),
  weather: () => import('./commands/weather.ts'),
  budget: () => import('./commands/budget.ts'),
  record: () => import('./commands/record.ts'),
  fit: () => import('./commands/fit.ts'),
  phases: () => import('./commands/phases.ts'),
};

const EPILOGUE = `
Examples:
  phaseup serve
  echo '{"atmosphere": {"model": "frozen-flow"}}' > scenario.json
  phaseup run scenario.json --out result.csv
  phaseup help run

Exit status: 0 done, 1 failed, 2 bad input, 130 interrupted.`;

/** A script's unset variable must not lead to the user's own library. */
function libraryOption(text: string): string {
  if (text !== '') return text;
  throw new InvalidArgumentError("It must be a file's name.");
}

async function main(): Promise<void> {
  const program = new Command('phaseup')
    .description(manifest.description)
    .version(manifest.version)
    .option(
      '--library <file>',
      'the database of runs (default: $PHASEUP_LIBRARY, else the one in your data folder)',
      libraryOption,
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'phaseup:')) })
    .addHelpText('after', EPILOGUE)
    .hook('preAction', (root) => protect(libraryPath(root.opts().library), 'it is the library'))
    .exitOverride();
  const [first] = process.argv.slice(2);
  const names = Object.hasOwn(COMMANDS, first) ? [first] : Object.keys(COMMANDS);
  for (const name of names) (await COMMANDS[name]()).define(program.command(name));
  await program.parseAsync();
}

// A reader such as `head` may leave early; that is no reason to stop saving a run.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) === 'EPIPE' || codeOf(error) === 'EIO' || stream === process.stderr) return;
    printError(`standard output cannot be written: ${fileCause(error)}`);
    process.exitCode = 1;
  });
}

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  printError(messageOf(error));
  process.exitCode = error instanceof InputError ? 2 : 1;
});
