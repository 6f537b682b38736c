package dev.rollcall.batch;

import dev.rollcall.platform.output.Search;
import dev.rollcall.platform.storage.Times;
import dev.rollcall.spec.BatchSpec;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A batch's row. It never changes: status and progress are those of its experiments. */
@Entity
class Batch {
    @Id
    String id = "";

    @Nullable
    String name;

    String searchText = "";
    int rowCount;

    /** One dotted path a line. */
    String varied = "";

    Instant createdAt = Times.now();

    Batch() {}

    Batch(String id, BatchSpec spec) {
        this.id = id;
        this.name = spec.name();
        this.varied = String.join("\n", spec.varied());
        this.searchText = Search.index(Stream.of(id, name, varied));
        this.rowCount = spec.size();
    }

    List<String> variedPaths() {
        return varied.lines().toList();
    }
}
