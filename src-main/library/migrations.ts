/** Entry k takes a library from version k to k + 1. One that has been released never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE revisions (topic TEXT PRIMARY KEY, revision INTEGER NOT NULL) STRICT;

  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  -- Small rows, all that a list of runs needs. Times are milliseconds since 1970; lists and objects are JSON.
  CREATE TABLE runs (
    serial INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    revision INTEGER NOT NULL,
    name TEXT NOT NULL,
    tags TEXT NOT NULL DEFAULT '[]',
    notes TEXT NOT NULL DEFAULT '',
    colour TEXT,
    group_name TEXT,
    status TEXT NOT NULL,
    error TEXT,
    -- The process that is computing it; null unless it is queued or running.
    owner TEXT,
    cancel_requested INTEGER NOT NULL DEFAULT 0,
    created_at INTEGER NOT NULL,
    finished_at INTEGER,
    trashed_at INTEGER,
    elapsed_s REAL NOT NULL DEFAULT 0,
    realizations_done INTEGER NOT NULL DEFAULT 0,
    engine_version TEXT NOT NULL,
    scenario_hash TEXT NOT NULL,
    parameters TEXT NOT NULL,
    combiners TEXT NOT NULL DEFAULT '[]'
  ) STRICT;
  CREATE INDEX runs_by_revision ON runs (revision);
  CREATE INDEX runs_by_scenario ON runs (scenario_hash);
  CREATE INDEX runs_by_owner ON runs (owner) WHERE owner IS NOT NULL;

  -- A run's bulk, one row for each of: scenario, result, sums, theory.
  CREATE TABLE run_parts (
    run_id TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    part TEXT NOT NULL,
    crc32 INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (run_id, part)
  ) STRICT;

  CREATE TABLE layouts (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    count INTEGER NOT NULL,
    site TEXT NOT NULL,
    antennas TEXT NOT NULL,
    updated_at INTEGER NOT NULL
  ) STRICT;

  -- run_ids and run_seconds have an entry for each run of the plan.
  CREATE TABLE studies (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    sweep_hash TEXT NOT NULL UNIQUE,
    created_at INTEGER NOT NULL,
    run_ids TEXT NOT NULL,
    run_seconds TEXT NOT NULL,
    plan TEXT NOT NULL
  ) STRICT;

  CREATE TABLE comparisons (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    run_ids TEXT NOT NULL,
    view TEXT NOT NULL,
    updated_at INTEGER NOT NULL
  ) STRICT;
  `,
  `
  -- Release 1.0.0 put every run that a study reused into the study's group. Such a run now leaves it.
  -- A run that a study made is known by its name, "STUDY: POINT", in which a long study's name is cut short.
  -- If it has been renamed, it is known by having been launched in the second before the study was recorded.
  INSERT INTO revisions SELECT 'runs', 1 WHERE EXISTS (SELECT 1 FROM runs WHERE group_name IS NOT NULL)
    ON CONFLICT DO UPDATE SET revision = revision + 1;
  UPDATE runs SET group_name = NULL, revision = (SELECT revision FROM revisions WHERE topic = 'runs')
  WHERE group_name IS NOT NULL
    AND NOT (
      (instr(name, group_name || ': ') = 1 OR (length(name) > 90 AND instr(name, substr(group_name, 1, 10)) = 1))
      AND name NOT GLOB '* ([0-9]* realizations)'
    )
    AND NOT EXISTS (
      SELECT 1 FROM studies WHERE studies.name = runs.group_name
        AND runs.created_at BETWEEN studies.created_at - 1000 AND studies.created_at
        AND coalesce(runs.finished_at, studies.created_at + 1) > studies.created_at
    );

  -- The runs that a study made. Of two studies with one name and a run in common, the older made it.
  ALTER TABLE studies ADD COLUMN own_run_ids TEXT NOT NULL DEFAULT '[]';
  UPDATE studies SET own_run_ids = (
    SELECT json_group_array(id) FROM runs
    WHERE group_name = studies.name
      AND id IN (SELECT value FROM json_each(studies.run_ids))
      AND id NOT IN (
        SELECT value FROM studies AS older, json_each(older.run_ids)
        WHERE older.name = studies.name AND older.rowid < studies.rowid
      )
  );
  `,
  `
  -- The user's own weather statistics. site is JSON, as a scenario's weather.own holds it.
  CREATE TABLE sites (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    site TEXT NOT NULL,
    updated_at INTEGER NOT NULL
  ) STRICT;
  `,
  `
  -- The values of measured records, deflated. Runs and studies name theirs by its digest.
  CREATE TABLE records (digest TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;
  `,
];
