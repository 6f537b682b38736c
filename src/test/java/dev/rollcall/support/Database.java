package dev.rollcall.support;

import java.util.List;

/** The two databases that one suite runs on. */
public enum Database {
    H2,
    POSTGRESQL;

    /** A new, empty archive. */
    public Archive fresh() {
        if (this == H2) {
            var folder = Folders.temporary();
            return new Archive(
                    this, "jdbc:h2:file:" + folder.resolve("rollcall"), List.of("--rollcall.data-dir=" + folder));
        }
        return Postgres.newArchive("");
    }

    /** A new, empty PostgreSQL archive that sorts texts as Danish does: "aa" comes after "z". */
    public static Archive danishPostgres() {
        return Postgres.newArchive("TEMPLATE template0 ENCODING 'UTF8' LOCALE_PROVIDER icu ICU_LOCALE 'da-DK'");
    }
}
