package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.run.Heading;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.terms.Keywords;
import dev.rollcall.service.platform.output.Search;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The row of something that a user submitted: what names it, and what lists find it by. */
@MappedSuperclass
public abstract class ArchiveEntry {
    @Id
    private String id = "";

    private @Nullable String name;
    private @Nullable String notes;

    @SuppressWarnings("unused") // Queries sort by it.
    private @Nullable String sortName;

    /** A JSON list. */
    private String tags = "[]";

    /** The same tags, for filtering. Its name gives those of the table and the column, such as batch_tag.tag. */
    @ElementCollection
    private Set<String> tag = new HashSet<>();

    /** The id and the labels, then the keywords. */
    private String searchText = "";

    private Instant createdAt = Times.now();

    protected ArchiveEntry() {}

    protected ArchiveEntry(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public Heading heading() {
        return new Heading(id, labels());
    }

    public @Nullable String name() {
        return name;
    }

    public @Nullable String notes() {
        return notes;
    }

    public Labels labels() {
        return new Labels(name, List.of(JsonMapper.shared().readValue(tags, String[].class)), notes);
    }

    public Instant createdAt() {
        return createdAt;
    }

    /** Labels a new entry. A search finds it by its id, its labels and the keywords. */
    protected final void describe(Labels labels, String keywords) {
        label(labels, " " + Search.index(Stream.of(keywords)));
    }

    final void relabel(Labels labels) {
        label(labels, searchText.substring(index(labels()).length()));
    }

    private void label(Labels labels, String keywords) {
        name = labels.name();
        sortName = Keywords.inOrder(name);
        notes = labels.notes();
        tags = JsonMapper.shared().writeValueAsString(labels.tags());
        tag.clear();
        tag.addAll(labels.tags());
        searchText = index(labels) + keywords;
    }

    private String index(Labels labels) {
        return Search.index(Stream.concat(
                Stream.concat(Stream.of(id, labels.name()), labels.tags().stream()), Stream.of(labels.notes())));
    }
}
