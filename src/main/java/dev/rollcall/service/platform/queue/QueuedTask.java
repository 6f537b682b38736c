package dev.rollcall.service.platform.queue;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step of an experiment or a check, waiting in the queue.
 *
 * @param work one of the {@link Work#names} of what runs it
 * @param ownerId the experiment or check
 * @param batchId the batch whose {@link Turns} it shares, or null if the owner has its own
 * @param data what the work needs to know about this step, as words with a space between them
 * @param lane the queue that it waits in
 * @param urgent whether it goes first, without waiting for a turn
 */
public record QueuedTask(
        String work, String ownerId, @Nullable String batchId, String data, Lane lane, boolean urgent) {
    public List<String> words() {
        return List.of(data.split(" ", -1));
    }

    String submissionId() {
        return Objects.requireNonNullElse(batchId, ownerId);
    }
}
