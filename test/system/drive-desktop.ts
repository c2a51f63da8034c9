// node drive-desktop.ts ENTRY SCENARIO_JSON PATH…: starts a built desktop app under the substitute for
// Electron, runs the scenario and asks for the paths as its page would, and prints what came of it.
import { registerHooks } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { app, call, request, seen } from '../main/desktop/fake-electron.ts';

const SUBSTITUTE = import.meta.resolve('../main/desktop/fake-electron.ts');
registerHooks({
  resolve: (name, context, next) => next(name === 'electron' ? SUBSTITUTE : name, context),
});

const [entry, scenario, ...paths] = process.argv.slice(2);
process.argv.length = 1;
await import(pathToFileURL(entry).href);
app.becomeReady();
while (!seen.windows[0]?.page) {
  if (seen.errors.length > 0) throw new Error(seen.errors[0]);
  await sleep(10);
}

async function api(name: string, input: unknown) {
  const response = await call(name, input);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

await api('runs.launch', { scenarios: [JSON.parse(scenario)] });
let run;
do {
  await sleep(50);
  [run] = (await api('runs.list', {})).runs;
} while (run.status === 'queued' || run.status === 'running');

const statuses = {};
for (const path of paths) statuses[path] = (await request(`app://phaseup/${path}`)).status;
console.log(
  JSON.stringify({ run, statuses, page: seen.windows[0].page, icon: seen.windows[0].options.icon }),
);

app.quit();
process.exitCode = await app.exited;
