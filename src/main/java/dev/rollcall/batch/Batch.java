package dev.rollcall.batch;

import dev.rollcall.platform.lifecycle.ArchiveEntry;
import dev.rollcall.sweep.BatchSpec;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.stream.Stream;

/** A batch's row. It never changes: status and progress are those of its experiments. */
@Entity
class Batch extends ArchiveEntry {
    int rowCount;

    /** One dotted path a line. */
    String varied = "";

    Batch() {}

    Batch(String id, BatchSpec spec) {
        super(id);
        this.varied = String.join("\n", spec.varied());
        describe(spec.name(), Stream.of(varied));
        this.rowCount = spec.size();
    }

    List<String> variedPaths() {
        return varied.lines().toList();
    }
}
