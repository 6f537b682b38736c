-- What a bundle said of each imported check that had a result.

CREATE TABLE imported_check_claim (
    check_id         archive_id PRIMARY KEY REFERENCES archived_check (id) ON DELETE CASCADE,
    encoding_version INTEGER NOT NULL,
    claim            VARCHAR NOT NULL
);
