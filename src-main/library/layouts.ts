import type { NamedLayout } from '#core/array/named-layout.ts';
import { InputError } from '#core/base/errors.ts';
import { showValue } from '#core/base/show-value.ts';
import { MissingError } from './errors.ts';
import { newId, type Library } from './library.ts';

export interface LayoutSummary {
  id: string;
  name: string;
  count: number;
  updatedAt: number;
}

export function listLayouts(library: Library): LayoutSummary[] {
  const query = 'SELECT id, name, count, updated_at AS updatedAt FROM layouts ORDER BY name COLLATE NOCASE';
  return library.read((db) => db.prepare<[], LayoutSummary>(query).all());
}

export function readLayout(library: Library, id: string): NamedLayout {
  const query = 'SELECT name, site, antennas FROM layouts WHERE id = ?';
  const row = library.read((db) => db.prepare<[string], Record<keyof NamedLayout, string>>(query).get(id));
  if (!row) throw new MissingError(`the library has no layout ${showValue(id)}`);
  return { name: row.name, site: JSON.parse(row.site), antennas: JSON.parse(row.antennas) };
}

/** Adds a layout, or replaces the one with this id. Runs hold their own antennas, so none of them changes. */
export function saveLayout(library: Library, { name, site, antennas }: NamedLayout, id = newId()): string {
  const upsert = `INSERT INTO layouts VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
    SET name = excluded.name, count = excluded.count, site = excluded.site, antennas = excluded.antennas,
      updated_at = excluded.updated_at`;
  library.write('layouts', (db) => {
    if (db.prepare('SELECT 1 FROM layouts WHERE name = ? AND id <> ?').get(name, id)) {
      throw new InputError([{ path: 'name', message: `${showValue(name)} is taken by another layout` }]);
    }
    db.prepare(upsert).run(
      id,
      name,
      antennas.length,
      JSON.stringify(site),
      JSON.stringify(antennas),
      Date.now(),
    );
  });
  return id;
}

export function removeLayout(library: Library, id: string): void {
  library.write('layouts', (db) => db.prepare('DELETE FROM layouts WHERE id = ?').run(id));
}
