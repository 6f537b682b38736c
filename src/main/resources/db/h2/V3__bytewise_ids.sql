-- The type of every new column that holds an id. H2 sorts texts by their characters' codes, as ids need.
CREATE DOMAIN archive_id AS VARCHAR(16);
