package dev.rollcall.core.engine;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.schedule.Chance;
import java.util.List;
import java.util.Objects;

/** Hashes a trial's outputs to 64 bits. Digests are built on it, so a change here needs a new engine version. */
final class Fingerprint {
    private Fingerprint() {}

    static long of(List<Output> outputs) {
        long hash = add(0, outputs.size());
        for (Output output : outputs) {
            hash = add(add(hash, output.processors()), output.round());
            Message.Kind grade = output.grade();
            hash = add(add(hash, Objects.requireNonNullElse(output.value(), -1)), grade == null ? -1 : code(grade));
            Message own = output.own();
            hash = own == null ? hash : add(hash, own);
            Heard delivered = Objects.requireNonNullElse(output.delivered(), Heard.NOTHING);
            hash = add(hash, delivered.size());
            for (int index = 0; index < delivered.size(); index++) {
                hash = add(add(hash, delivered.senders(index)), delivered.message(index));
            }
        }
        return hash;
    }

    private static long add(long hash, long word) {
        return Chance.mix(hash + 0x9e3779b97f4a7c15L + word);
    }

    private static long add(long start, ProcessorSet set) {
        long hash = add(start, set.wordCount());
        for (int index = 0; index < set.wordCount(); index++) {
            hash = add(hash, set.word(index));
        }
        return hash;
    }

    private static long add(long start, Message message) {
        long hash = start;
        Message rest = message;
        for (; rest instanceof Signed signed; rest = signed.content()) {
            hash = add(add(add(hash, code(rest.kind())), signed.signer()), signed.round());
        }
        return add(
                add(hash, code(rest.kind())),
                rest instanceof Message.Own ? rest.toString().hashCode() : rest.value());
    }

    /** Java specifies the hash of a string, and not that of a constant. */
    private static int code(Message.Kind kind) {
        return kind.name().hashCode();
    }
}
