package dev.rollcall.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Release;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import tools.jackson.databind.json.JsonMapper;

/**
 * An archive that a release wrote, and what that version made of it. {@link ReleasedArchiveMaker} makes the files.
 *
 * @param paths the path of each experiment, batch and check, by what it is an example of
 * @param shown the answer for each path, as the archive stands
 * @param finished the answer for each path of the unfinished work, once that version had finished it
 * @param keys the requests that came with an idempotency key
 */
public record ReleasedArchive(
        Map<String, String> paths, Map<String, String> shown, Map<String, String> finished, List<KeyedRequest> keys) {
    /** A request, and the path of what it made. */
    public record KeyedRequest(String route, String key, String body, String path) {}

    public static ReleasedArchive of(Release release, Database database) {
        return JsonMapper.shared().readValue(read(release, answersFile(database)), ReleasedArchive.class);
    }

    /** A copy of the archive for the caller alone. No version has opened it since it was written. */
    public static Archive restore(Release release, Database database) {
        Archive empty = database.fresh();
        byte[] content = read(release, archiveFile(database));
        try {
            if (empty.database() == Database.H2) {
                Files.write(empty.file().path(), content);
            } else {
                try (Connection connection = DriverManager.getConnection(empty.url());
                        Statement statement = connection.createStatement()) {
                    statement.execute(new String(content, UTF_8));
                }
            }
            return empty;
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    static String folder(Release release) {
        return "/archives/" + release.version() + "/";
    }

    static String archiveFile(Database database) {
        return database == Database.H2 ? "h2.mv.db.gz" : "postgresql.sql.gz";
    }

    static String answersFile(Database database) {
        return database.name().toLowerCase(Locale.ROOT) + ".answers.json.gz";
    }

    private static byte[] read(Release release, String name) {
        try (InputStream in = new GZIPInputStream(ReleasedArchive.class.getResourceAsStream(folder(release) + name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
