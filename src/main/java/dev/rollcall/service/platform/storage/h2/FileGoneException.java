package dev.rollcall.service.platform.storage.h2;

import java.io.IOException;

/** Says that the archive's path no longer leads to what the service has written, so that a restart would not find it. */
public final class FileGoneException extends IOException {
    private static final long serialVersionUID = 1L;

    FileGoneException(String whatHappened) {
        super(whatHappened);
    }
}
