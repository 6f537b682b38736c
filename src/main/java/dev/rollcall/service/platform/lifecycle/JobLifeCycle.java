package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.run.Status;
import java.util.List;
import java.util.Optional;

/** The life cycle of entries that have their own status and their own tasks. */
public abstract class JobLifeCycle<J extends Job> extends LifeCycle<J> {
    protected JobLifeCycle(Facilities facilities, EntryRepository<J> repository, String kind, String route) {
        super(facilities, repository, kind, route);
    }

    /** For a worker that has something to store: the job, locked, unless it has ended or gone. */
    public Optional<J> lockUnended(String id) {
        return lock(id).filter(job -> !job.status().ended());
    }

    @Override
    protected boolean hasEnded(String id) {
        return require(id).status().ended();
    }

    @Override
    protected void stop(J job) {
        if (!job.status().ended()) {
            job.end(Status.CANCELLED);
            queue.drop(List.of(job.id()));
        }
    }

    @Override
    protected void remove(J job) {
        queue.drop(List.of(job.id()));
        repository.delete(job);
    }
}
