package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.service.platform.lifecycle.Job;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import tools.jackson.databind.JsonNode;

/** The rows of one kind of batch: experiments, or checks. Changes are part of the caller's transaction. */
public interface RowStore {
    /** Their entity, which has a {@code batchId}. */
    Class<? extends Job> entity();

    /** In the order of the rows. */
    List<String> ids(String batchId);

    List<RowCounts> tally(Collection<String> batchIds);

    boolean haveEnded(String batchId);

    /** Hands over the id and the spec, as JSON, of each of any number of rows. */
    void specs(List<String> ids, BiConsumer<String, String> action);

    /** Hands over the id and the parameters of each of any number of rows. */
    void parameters(List<String> ids, BiConsumer<String, JsonNode> action);

    void cancel(String batchId);

    void delete(String batchId);
}
