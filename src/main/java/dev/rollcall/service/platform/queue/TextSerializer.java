package dev.rollcall.service.platform.queue;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.kagkarlsson.scheduler.serializer.Serializer;

/** Stores a task's data as plain text. The name of the task versions it. */
final class TextSerializer implements Serializer {
    @Override
    public byte[] serialize(Object data) {
        return data.toString().getBytes(UTF_8);
    }

    @Override
    public <T> T deserialize(Class<T> type, byte[] bytes) {
        return type.cast(new String(bytes, UTF_8));
    }
}
