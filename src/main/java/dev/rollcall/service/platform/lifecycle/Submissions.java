package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.service.platform.storage.Ids;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.service.platform.web.Problem;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Accepts new work in one transaction, and only once for each idempotency key. */
@Component
public class Submissions {
    public static final String HEADER = "Idempotency-Key";

    private static final int MAX_KEY_LENGTH = 255;
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\[\"\\\\])*+\"");
    private static final JsonMapper CANONICAL =
            JsonMapper.builder().enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED).build();

    private final Transactions transactions;
    private final JdbcClient jdbc;

    Submissions(Transactions transactions, JdbcClient jdbc) {
        this.transactions = transactions;
        this.jdbc = jdbc;
    }

    /** Calls {@code create} with a new id unless the key has been used, and gives the id of the one thing made. */
    String once(@Nullable String header, String kind, JsonNode request, Consumer<String> create) {
        String id = Ids.next();
        if (header == null) {
            transactions.write(() -> create.accept(id));
            return id;
        }
        String key = keyIn(header);
        String hash = hash(request);
        Optional<String> earlier = earlier(kind, key, hash);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        try {
            transactions.write(() -> {
                jdbc.sql("INSERT INTO submission (kind, idempotency_key, request_hash, target_id) VALUES (?, ?, ?, ?)")
                        .params(kind, key, hash, id)
                        .update();
                create.accept(id);
            });
            return id;
        } catch (DuplicateKeyException overtaken) {
            return earlier(kind, key, hash).orElseThrow(() -> overtaken);
        }
    }

    /** Frees the key of something that is being deleted. */
    void forget(String id) {
        jdbc.sql("DELETE FROM submission WHERE target_id = ?").param(id).update();
    }

    /** The standard writes a key in quotes, as a string of RFC 8941, and many clients write it bare. */
    public static String keyIn(String header) {
        String bare = QUOTED.matcher(header).matches()
                ? header.substring(1, header.length() - 1).replaceAll("\\\\(.)", "$1")
                : header;
        if (bare.isBlank() || bare.length() > MAX_KEY_LENGTH) {
            throw new InvalidInputException(HEADER, "must have 1 to " + MAX_KEY_LENGTH + " characters");
        }
        return bare;
    }

    private Optional<String> earlier(String kind, String key, String hash) {
        return jdbc.sql("SELECT request_hash, target_id FROM submission WHERE kind = ? AND idempotency_key = ?")
                .params(kind, key)
                .query((row, index) -> {
                    if (!hash.equals(row.getString(1))) {
                        throw new Problem(
                                HttpStatus.UNPROCESSABLE_CONTENT,
                                "This " + HEADER + " made " + kind + " " + row.getString(2) + " from another body.");
                    }
                    return row.getString(2);
                })
                .optional();
    }

    private static String hash(JsonNode request) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        CANONICAL.writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), request);
        return "1:" + HexFormat.of().formatHex(digest.digest());
    }
}
