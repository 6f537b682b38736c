-- An estimate of the work done, from 0 to 1,000. Null for a check that has not run long enough to store one.
ALTER TABLE archived_check ADD COLUMN thousandths INTEGER;

-- A plus sign and the checksum of the plug-in whose protocol is checked. Empty for a built-in protocol.
ALTER TABLE archived_check ADD COLUMN plugin_suffix VARCHAR DEFAULT '' NOT NULL;
