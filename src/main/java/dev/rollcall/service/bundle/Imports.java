package dev.rollcall.service.bundle;

import dev.rollcall.lab.bundle.Bundle;
import dev.rollcall.lab.spool.Spool;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.platform.web.Allowance;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.platform.web.RawBody;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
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

    private final List<Batches<?>> ofEachKind;

    /** Each may take twice a bundle's size in temporary disk. */
    private final Allowance uploads =
            new Allowance(MAX_UPLOADS, PATIENCE_SECONDS, "Other bundles are being imported. Try again shortly.");

    /** The new batch, and those of its kind. */
    record Imported(String id, Batches<?> among) {}

    Imports(List<Batches<?>> ofEachKind) {
        this.ofEachKind = ofEachKind;
    }

    /** The body is spooled and parsed first: a transaction that waited for that would be ended as idle. */
    Imported submit(RawBody body, @Nullable String idempotencyKey) {
        Bundle.requireWithinLimit(body.declaredLength());
        uploads.take(1);
        try (Spool spool = new Spool()) {
            MessageDigest checksum = DigestUtils.getSha256Digest();
            Bundle.spool(new DigestInputStream(body.bytes(), checksum), body.charset(), spool);
            return store(spool, HexFormat.of().formatHex(checksum.digest()), idempotencyKey);
        } catch (IOException | UncheckedIOException full) {
            throw new Problem(
                    HttpStatus.INSUFFICIENT_STORAGE,
                    "The bundle could not be kept in a temporary file. Make room on the disk of java.io.tmpdir.");
        } finally {
            uploads.giveBack(1);
        }
    }

    /** One at a time, since the tree of a long spec takes much of a small heap. */
    private synchronized Imported store(Spool spool, String checksum, @Nullable String key) throws IOException {
        return submit(
                Bundle.read(spool).plan(), JsonNodeFactory.instance.objectNode().put("bundle", checksum), key);
    }

    @SuppressWarnings("unchecked") // The batches and the plan have one kind, and so one S.
    private <S> Imported submit(Plan<S> plan, JsonNode request, @Nullable String key) {
        Batches<S> batches = (Batches<S>) ofEachKind.stream()
                .filter(each -> each.jobs().kind().equals(plan.kind()))
                .findFirst()
                .orElseThrow();
        return new Imported(batches.submit(request, key, plan), batches);
    }
}
