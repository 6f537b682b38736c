package dev.rollcall.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Standard output. After a failure it drops what it is given, so that every command and format ends alike, and the
 * failure is judged once, at the end.
 */
public final class ResultStream extends OutputStream {
    private final OutputStream target;
    private volatile @Nullable IOException failure;

    public ResultStream(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                target.write(bytes, offset, length);
            }
        } catch (IOException refused) {
            failure = refused;
        }
    }

    @Override
    public void flush() {
        try {
            if (failure == null) {
                target.flush();
            }
        } catch (IOException refused) {
            failure = refused;
        }
    }

    /** Whether nothing more can be written. */
    public boolean isShut() {
        return failure != null;
    }

    /** Why results were lost. It is no loss if the reader, such as {@code head}, has had enough. */
    public Optional<String> loss() {
        return Optional.ofNullable(failure)
                .map(refused -> String.valueOf(refused.getMessage()))
                .filter(reason -> !reason.startsWith("The pipe ") && !reason.equals(brokenPipe()));
    }

    /** Java has no type for that failure, and words it in the user's language. So this breaks a pipe to learn the words. */
    private static String brokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            return Objects.toString(broken.getMessage());
        }
        return "Broken pipe";
    }
}
