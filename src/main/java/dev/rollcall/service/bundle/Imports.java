package dev.rollcall.service.bundle;

import dev.rollcall.lab.bundle.Bundle;
import dev.rollcall.lab.bundle.BundleRow;
import dev.rollcall.lab.bundle.Contents;
import dev.rollcall.lab.bundle.ImportPlan;
import dev.rollcall.lab.spool.Spool;
import dev.rollcall.lab.spool.SpooledList;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.sweep.CheckBatchPlan;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.check.CheckBatches;
import dev.rollcall.service.check.CheckRows;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.platform.web.RawBody;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Turns an uploaded bundle into a batch, whole or not at all. */
@Service
class Imports {
    private static final int MAX_UPLOADS = 4;
    private static final int PATIENCE_SECONDS = 60;

    private final Batches batches;
    private final BatchRows rows;
    private final ExperimentClaims claims;
    private final CheckBatches checkBatches;
    private final CheckRows checkRows;
    private final CheckClaims checkClaims;

    /** Each may take twice a bundle's size in temporary disk. */
    private final Semaphore uploads = new Semaphore(MAX_UPLOADS, true);

    /** The new batch, which is one of checks or one of experiments. */
    record Imported(String id, boolean ofChecks) {}

    Imports(
            Batches batches,
            BatchRows rows,
            ExperimentClaims claims,
            CheckBatches checkBatches,
            CheckRows checkRows,
            CheckClaims checkClaims) {
        this.batches = batches;
        this.rows = rows;
        this.claims = claims;
        this.checkBatches = checkBatches;
        this.checkRows = checkRows;
        this.checkClaims = checkClaims;
    }

    /** The body is spooled and parsed first: a transaction that waited for that would be ended as idle. */
    Imported submit(RawBody body, @Nullable String idempotencyKey) throws InterruptedException {
        Bundle.requireWithinLimit(body.declaredLength());
        if (!uploads.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw Problem.tooManyRequests("Other bundles are being imported. Try again shortly.");
        }
        try (Spool spool = new Spool()) {
            MessageDigest checksum = sha256();
            Bundle.spool(new DigestInputStream(body.bytes(), checksum), body.charset(), spool);
            return store(spool, HexFormat.of().formatHex(checksum.digest()), idempotencyKey);
        } catch (IOException | UncheckedIOException full) {
            throw new Problem(
                    HttpStatus.INSUFFICIENT_STORAGE,
                    "The bundle could not be kept in a temporary file. Make room on the disk of java.io.tmpdir.");
        } finally {
            uploads.release();
        }
    }

    /** One at a time, since the tree of a long spec takes much of a small heap. */
    private synchronized Imported store(Spool spool, String checksum, @Nullable String key) throws IOException {
        Bundle<?> bundle = Bundle.read(spool);
        JsonNode request = JsonNodeFactory.instance.objectNode().put("bundle", checksum);
        try (SpooledList<ClaimTable.Encoded> encoded = new SpooledList<>(ClaimTable.Encoded.class)) {
            Consumer<BundleRow<?>> keepClaim = row -> {
                if (row.number() > encoded.size()) {
                    encoded.add(ClaimTable.Encoded.of(row.claim()));
                }
            };
            Optional<CheckBatchPlan> checks =
                    bundle.holding(Contents.CHECKS).map(each -> ImportPlan.ofChecks(each, keepClaim));
            if (checks.isPresent()) {
                return new Imported(
                        checkBatches.submit(
                                request, key, checks.get(), id -> checkClaims.add(checkRows.ids(id), encoded)),
                        true);
            }
            BatchPlan plan = ImportPlan.ofExperiments(
                    bundle.holding(Contents.EXPERIMENTS).orElseThrow(), keepClaim);
            return new Imported(batches.submit(request, key, plan, id -> claims.add(id, rows.ids(id), encoded)), false);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
