package dev.rollcall.core.oracle;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.schedule.Coins;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The one-third protocol, one processor at a time. It reads messages as text, and so shares no type with the engine's. */
record OneThirdOracle(Spec spec, Wire wire, Supplier<List<Integer>> nextLeaders, BiConsumer<Integer, Object> decide) {
    private record Text(String text) implements Message.Own {
        @Override
        public String toString() {
            return text;
        }
    }

    void run(Map<Integer, Integer> inputs, BooleanSupplier allDecided) {
        Map<Integer, Integer> held = new TreeMap<>(inputs);
        List<ProcessorSet> tosses = ((Coins.Explicit) spec.coins()).tosses();
        for (int attempt = 0; !allDecided.getAsBoolean(); attempt++) {
            var values = wire.exchange(sender -> List.of(Message.value(held.get(sender))));
            ProcessorSet ones = tosses.get(Math.min(attempt, tosses.size() - 1));
            var votes = wire.exchange(sender -> List.of(new Text("vote("
                    + overThirds(2, values.get(sender), "%d")
                            .map(String::valueOf)
                            .orElse("none") + "," + (ones.contains(sender) ? 1 : 0) + ")")));
            List<Integer> leaders = nextLeaders.get();
            votes.forEach((processor, inbox) -> {
                Optional<Integer> decided = overThirds(2, inbox, "vote\\(%d,.\\)");
                decided.ifPresent(value -> decide.accept(processor, value));
                List<Message> fromLeader = inbox.getOrDefault(leaders.get(processor - 1), List.of());
                decided.or(() -> overThirds(1, inbox, "vote\\(%d,.\\)"))
                        .or(() -> Stream.of(0, 1)
                                .filter(coin -> has(fromLeader, "vote\\(.*," + coin + "\\)"))
                                .findFirst())
                        .ifPresent(value -> held.put(processor, value));
            });
        }
    }

    private static Optional<Integer> overThirds(int thirds, Map<Integer, List<Message>> inbox, String pattern) {
        return Stream.of(0, 1)
                .filter(value -> 3
                                * inbox.values().stream()
                                        .filter(messages -> has(messages, pattern.replace("%d", "" + value)))
                                        .count()
                        > (long) thirds * inbox.size())
                .findFirst();
    }

    private static boolean has(List<Message> messages, String pattern) {
        return messages.stream().anyMatch(message -> message.toString().matches(pattern));
    }
}
