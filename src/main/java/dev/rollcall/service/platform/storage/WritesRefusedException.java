package dev.rollcall.service.platform.storage;

import dev.rollcall.service.platform.storage.h2.FileGoneException;
import java.io.IOException;

/** Says that the archive takes no writes for now, through no fault of the writer. Its message is for the user. */
public final class WritesRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean diskFull;

    private WritesRefusedException(String message, boolean diskFull) {
        super(message, null, false, false);
        this.diskFull = diskFull;
    }

    static WritesRefusedException diskFull() {
        return new WritesRefusedException(
                "The archive's disk is full or cannot be written. What was accepted is safe, and the service goes on by"
                        + " itself once there is room; try again then.",
                true);
    }

    static WritesRefusedException after(Throwable fileFailure) {
        if (fileFailure instanceof FileGoneException) {
            return new WritesRefusedException("The archive's file " + fileFailure.getMessage(), false);
        }
        return fileFailure instanceof IOException
                ? diskFull()
                : new WritesRefusedException("The archive is being opened again after a fault; try again.", false);
    }

    public boolean isDiskFull() {
        return diskFull;
    }
}
