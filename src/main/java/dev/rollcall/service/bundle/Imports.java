package dev.rollcall.service.bundle;

import dev.rollcall.lab.bundle.Bundle;
import dev.rollcall.lab.spool.Spool;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.platform.web.RawBody;
import java.io.IOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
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
    private final ClaimStore claims;

    /** Each may take a bundle's size in temporary disk. */
    private final Semaphore uploads = new Semaphore(MAX_UPLOADS, true);

    Imports(Batches batches, BatchRows rows, ClaimStore claims) {
        this.batches = batches;
        this.rows = rows;
        this.claims = claims;
    }

    /** Gives the batch's id. The body is spooled first, so that no transaction waits for a slow client. */
    String submit(RawBody body, @Nullable String idempotencyKey) throws InterruptedException {
        if (body.declaredLength() > Bundle.MAX_BYTES) {
            throw Bundle.tooLarge();
        }
        if (!uploads.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw Problem.tooManyRequests("Other bundles are being imported. Try again shortly.");
        }
        try (Spool spool = new Spool()) {
            MessageDigest checksum = sha256();
            Bundle.spool(new DigestInputStream(body.bytes(), checksum), spool);
            return store(spool, HexFormat.of().formatHex(checksum.digest()), idempotencyKey);
        } catch (IOException full) {
            throw new Problem(
                    HttpStatus.INSUFFICIENT_STORAGE,
                    "The bundle could not be kept in a temporary file. Make room on the disk of java.io.tmpdir.");
        } finally {
            uploads.release();
        }
    }

    /** One at a time, since the tree of a long spec takes much of a small heap. */
    private synchronized String store(Spool spool, String checksum, @Nullable String idempotencyKey)
            throws IOException {
        Bundle bundle = Bundle.read(spool);
        JsonNode request = JsonNodeFactory.instance.objectNode().put("bundle", checksum);
        return batches.submit(request, idempotencyKey, bundle.asBatch(), id -> claims.add(id, rows.ids(id), bundle));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
