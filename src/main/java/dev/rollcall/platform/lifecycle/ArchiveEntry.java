package dev.rollcall.platform.lifecycle;

import dev.rollcall.platform.output.Search;
import dev.rollcall.platform.storage.Times;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The row of something that a user submitted: what names it, and what lists find it by. */
@MappedSuperclass
public abstract class ArchiveEntry {
    @Id
    private String id = "";

    private @Nullable String name;

    /** Only queries read it. */
    String searchText = "";

    private Instant createdAt = Times.now();

    protected ArchiveEntry() {}

    protected ArchiveEntry(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public @Nullable String name() {
        return name;
    }

    public Instant createdAt() {
        return createdAt;
    }

    /** Names it. A search finds it by its id, its name and the keywords. */
    protected final void describe(@Nullable String newName, Stream<@Nullable String> keywords) {
        name = newName;
        searchText = Search.index(Stream.concat(Stream.of(id, name), keywords));
    }
}
