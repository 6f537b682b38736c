package dev.rollcall.service.check;

import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.service.batch.PagedAnswers;
import dev.rollcall.service.batch.RowQuery;
import dev.rollcall.service.platform.web.Problem;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Answers with a batch of checks, whose rows may be compared with a bundle. */
@Component
public class CheckBatchAnswers extends PagedAnswers {
    private final CheckRows rows;
    private final ObjectProvider<CheckReproductions> reproductions;

    CheckBatchAnswers(
            CheckBatches batches, CheckRows rows, ObjectProvider<CheckReproductions> reproductions, JsonMapper json) {
        super(batches, json);
        this.rows = rows;
        this.reproductions = reproductions;
    }

    /** Throws a 400 for a query that only experiments can answer. */
    public static void vet(RowQuery query) {
        if (query.baseline() != null) {
            throw Problem.badRequest(Baseline.PARAMETER, "compares the trials of experiments, and checks have none");
        }
    }

    @Override
    protected Reader reader(String id, RowQuery query) {
        vet(query);
        return new Reader(
                (batch, ids) -> batch.imported() ? reproductions.getObject().judge(id, rows.load(ids)) : rows.load(ids),
                null);
    }
}
