// Rewrites the field tables of docs/scenario.md, and the JSON Schemas beside it, from the product's schemas.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { formatBinarySize, formatNumber } from '#core/units/format.ts';
import { COMBINER_KINDS } from '#core/scenario/combiner-kinds.ts';
import { COMBINER_SCHEMAS } from '#core/scenario/combiner.ts';
import { showValue } from '#core/base/show-value.ts';
import { describeRange, fieldsOf } from '#core/fields/fields.ts';
import { antennaSchema, generatorSchemas, presetSchema } from '#core/scenario/layout.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { linkSchema, ownReceiverSchema } from '#core/scenario/link.ts';
import { instrumentSchema } from '#core/scenario/measurement.ts';
import { ownSiteSchema, siteRowSchema, weatherSchema } from '#core/scenario/weather.ts';
import * as schemas from '#core/scenario/schema.ts';
import { scenarioJsonSchema, sweepJsonSchema } from './json-schemas.js';
import { fromRoot } from './root.js';

const code = (text) => `\`${text}\``;
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function allowed(field) {
  if (field.type === 'number') return describeRange(field) + (field.integer ? ', whole' : '');
  if (field.type === 'choice') return Object.keys(field.choices).map(code).join(', ');
  return field.type === 'flag' ? '`true`, `false`' : `up to ${field.maxLength} characters`;
}

function fieldRow([key, field]) {
  const absent = field.optional ? 'optional' : 'required';
  return [
    code(key),
    allowed(field),
    field.default === undefined ? absent : code(showValue(field.default)),
    field.help,
  ];
}

const HEADER = ['Key', 'Allowed', 'Default', 'Meaning'];
const fieldTable = (schema) => table(HEADER, Object.entries(fieldsOf(schema)).map(fieldRow));

/** One table for several kinds: a field that is the same in many of them stands once. */
function kindsTable(kinds) {
  const rows = Object.entries(kinds).flatMap(([kind, schema]) =>
    Object.entries(fieldsOf(schema)).map((entry) => ({ kind, cells: fieldRow(entry) })),
  );
  const merged = [...Map.groupBy(rows, ({ cells }) => cells.join()).values()].map((same) => [
    same.length === Object.keys(kinds).length ? 'all' : same.map(({ kind }) => code(kind)).join(', '),
    ...same[0].cells,
  ]);
  return table(['Kind', ...HEADER], merged);
}

const TABLES = {
  scenario: fieldTable(schemas.scenarioSchema),
  generators: kindsTable({ ...generatorSchemas, preset: presetSchema }),
  antenna: fieldTable(antennaSchema),
  source: fieldTable(schemas.sourceSchema),
  atmosphere: fieldTable(schemas.atmosphereSchema),
  weather: fieldTable(weatherSchema),
  site: fieldTable(ownSiteSchema),
  row: fieldTable(siteRowSchema),
  instrument: fieldTable(instrumentSchema),
  link: fieldTable(linkSchema),
  receiver: fieldTable(ownReceiverSchema),
  signal: fieldTable(schemas.signalSchema),
  interferer: fieldTable(schemas.interfererSchema),
  kinds: table(
    ['Kind', 'What it does'],
    Object.entries(COMBINER_KINDS).map(([kind, { help }]) => [code(kind), help]),
  ),
  combiners: kindsTable(COMBINER_SCHEMAS),
  waveform: fieldTable(schemas.waveformSchema),
  limits: table(
    ['What', 'At most'],
    [
      ['Antennas', formatNumber(LIMITS.antennas)],
      ['Samples in a realization', showValue(LIMITS.samples)],
      ['Report points', formatNumber(LIMITS.reportPoints)],
      ['Realizations', formatNumber(LIMITS.realizations)],
      ['Combiners', LIMITS.combiners],
      ['Interferers', LIMITS.interferers],
      ['Points in a sweep', formatNumber(LIMITS.sweepPoints)],
      ['Values in a record', formatNumber(LIMITS.recordValues)],
      ['Scenario or layout file, apart from a record', formatBinarySize(LIMITS.fileBytes)],
      ['Estimated memory of one worker', formatBinarySize(LIMITS.workerBytes)],
      ['Estimated time of one realization', `${LIMITS.daysPerRealization} days`],
    ],
  ),
};

/** What each generated file should hold, by its path from the project's root. */
export async function scenarioDocs() {
  const page = readFileSync(fromRoot('docs/scenario.md'), 'utf8').replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${TABLES[name]}\n\n${end}`,
  );
  const files = {
    'docs/scenario.md': page,
    'docs/scenario.schema.json': JSON.stringify(scenarioJsonSchema()),
    'docs/sweep.schema.json': JSON.stringify(sweepJsonSchema()),
  };
  for (const [path, text] of Object.entries(files)) {
    files[path] = await format(text, { ...(await resolveConfig(fromRoot(path))), filepath: path });
  }
  return files;
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(await scenarioDocs())) writeFileSync(fromRoot(path), text);
}
