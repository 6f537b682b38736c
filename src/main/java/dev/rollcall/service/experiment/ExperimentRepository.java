package dev.rollcall.service.experiment;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.service.job.JobRepository;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;

/** The rows of experiments. */
public interface ExperimentRepository extends JobRepository<Experiment> {
    /** In the order of their ids, without any that have gone. */
    default List<Experiment> findAll(Collection<String> ids) {
        return findAllIn(ids.toArray(String[]::new));
    }

    default List<Experiment> lockAll(Collection<String> ids) {
        return lockAllIn(ids.toArray(String[]::new));
    }

    /** One text for any number of ids, so that neither Hibernate nor the database has to translate it again. */
    @NativeQuery("SELECT * FROM experiment WHERE id = ANY(:ids) ORDER BY id")
    List<Experiment> findAllIn(String[] ids);

    @NativeQuery("SELECT * FROM experiment WHERE id = ANY(:ids) ORDER BY id FOR UPDATE")
    List<Experiment> lockAllIn(String[] ids);

    @Query("select distinct e.adversary from Experiment e")
    List<String> adversaries();

    @Override
    @Query("""
            select e.batchId, e.status, count(*), sum(e.done), sum(e.trials), sum(e.violations), max(e.finishedAt)
            from Experiment e where e.batchId in :batchIds group by e.batchId, e.status""")
    List<RowCounts> tally(Collection<String> batchIds);
}
