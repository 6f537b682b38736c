package dev.rollcall.service.platform.storage;

/** Refuses a request whose idempotency key has been used with another body. Its message is for the user. */
public final class KeyReusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    KeyReusedException(String kind, String id) {
        super("This " + Submissions.HEADER + " made " + kind + " " + id + " from another body.");
    }
}
