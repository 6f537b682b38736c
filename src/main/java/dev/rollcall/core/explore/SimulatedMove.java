package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A move in a simulated round. The adversary is left to choose, for each receiver, how many of the second round's
 * impersonated it hears of, and what they claim.
 *
 * @param fates that of sender q at index q - 1
 */
record SimulatedMove(Attendance first, Attendance second, List<Fate> fates, Budget budget) implements Medium.Move {
    static List<Message> messagesOf(int sender, Heard heard) {
        return IntStream.range(0, heard.size())
                .filter(index -> heard.senders(index).contains(sender))
                .mapToObj(heard::message)
                .toList();
    }

    @Override
    public List<Heard> views() {
        Set<Heard> views = new LinkedHashSet<>();
        Set<List<List<Optional<Message>>>> tried = new HashSet<>();
        for (int heard = 0; heard <= second.impersonated().size(); heard++) {
            List<List<Optional<Message>>> options = new ArrayList<>();
            for (Fate fate : fates) {
                options.add(List.copyOf(fate.deliveries().get(heard).keySet()));
            }
            if (tried.add(options)) {
                Choices.all(options).forEach(delivered -> add(delivered, views));
            }
        }
        return List.copyOf(views);
    }

    private void add(List<Optional<Message>> delivered, Set<Heard> views) {
        budget.spend(delivered.size());
        budget.requireRoom((long) views.size() * Medium.BYTES_PER_VIEW);
        Heard.Builder view = new Heard.Builder();
        for (int sender = 1; sender <= delivered.size(); sender++) {
            Optional<Message> message = delivered.get(sender - 1);
            if (message.isPresent()) {
                view.add(ProcessorSet.of(sender), message.get());
            }
        }
        views.add(view.build());
    }

    @Override
    public void write(Script script, List<Heard> heard) {
        int round = script.enter(first);
        script.enter(second);
        for (int sender : first.impersonated().toArray()) {
            List<List<Message>> shown = fates.get(sender - 1).shown();
            for (int place = 0; place < shown.size(); place++) {
                for (Message message : shown.get(place)) {
                    script.send(round, sender, second.wellBehaved().get(place), new Signed(sender, round, message));
                }
            }
        }
        for (int receiver = 1; receiver <= heard.size(); receiver++) {
            writeClaims(script, round, receiver, heard.get(receiver - 1));
        }
    }

    private void writeClaims(Script script, int round, int receiver, Heard view) {
        int heard = IntStream.rangeClosed(0, second.impersonated().size())
                .filter(count -> IntStream.rangeClosed(1, fates.size())
                        .allMatch(sender -> claimsFor(sender, count, view) != null))
                .findFirst()
                .orElseThrow();
        for (int place = 0; place < heard; place++) {
            int claimer = second.impersonated().get(place);
            script.send(round + 1, claimer, receiver, Message.junk());
            for (int sender = 1; sender <= fates.size(); sender++) {
                for (Message message :
                        Objects.requireNonNull(claimsFor(sender, heard, view)).get(place)) {
                    Signed signed = new Signed(sender, round, message);
                    if (first.impersonated().contains(sender)) {
                        // Puts it on a link in time, and one from which nothing is relayed.
                        script.send(round, sender, claimer, signed);
                    }
                    script.send(round + 1, claimer, receiver, new Signed(claimer, round + 1, signed));
                }
            }
        }
    }

    private @Nullable List<List<Message>> claimsFor(int sender, int heard, Heard view) {
        return fates.get(sender - 1)
                .deliveries()
                .get(heard)
                .get(messagesOf(sender, view).stream().findFirst());
    }
}
