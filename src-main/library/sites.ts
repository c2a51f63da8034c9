import { InputError } from '#core/base/errors.ts';
import { showValue } from '#core/base/show-value.ts';
import type { OwnSite } from '#core/scenario/weather.ts';
import { parseSite } from '#core/weather/own-site.ts';
import { newId, type Library } from './library.ts';

export interface SavedSite {
  id: string;
  /** As a scenario's `weather.own` takes it. */
  site: OwnSite;
  updatedAt: number;
}

type Row = Omit<SavedSite, 'site'> & { site: string };

export function listSites(library: Library): SavedSite[] {
  const query = 'SELECT id, site, updated_at AS updatedAt FROM sites ORDER BY name COLLATE NOCASE';
  const rows = library.read((db) => db.prepare<[], Row>(query).all());
  return rows.map((row) => ({ ...row, site: JSON.parse(row.site) }));
}

/** Checks a site and adds it, or replaces the one with this id. Runs hold their own copies, so none changes. */
export function saveSite(library: Library, input: unknown, id = newId()): string {
  const site = parseSite(input);
  const upsert = `INSERT INTO sites VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
    SET name = excluded.name, site = excluded.site, updated_at = excluded.updated_at`;
  library.write('sites', (db) => {
    if (db.prepare('SELECT 1 FROM sites WHERE name = ? AND id <> ?').get(site.name, id))
      throw new InputError([{ path: 'name', message: `${showValue(site.name)} is taken by another site` }]);
    db.prepare(upsert).run(id, site.name, JSON.stringify(site), Date.now());
  });
  return id;
}

export function removeSite(library: Library, id: string): void {
  library.write('sites', (db) => db.prepare('DELETE FROM sites WHERE id = ?').run(id));
}
