package dev.rollcall.core.proof;

import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.search.PlugIn;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** Binary consensus from a one-round commit-adopt and a leader, with strict or weak thresholds in twelfths. */
final class Thresholds {
    private Thresholds() {}

    static Protocol<Voter> draw(Random random, int enough) {
        BiPredicate<Inbox, Message> commits = threshold(random, enough);
        BiPredicate<Inbox, Message> adopts = threshold(random, random.nextInt(5, 8));
        return of(
                random.nextInt(4) == 0
                        ? Round.plain("value", Voter::message)
                        : Round.simulated("value", Voter::message),
                commits,
                adopts);
    }

    /** The same on a graded round, where a processor adopts by some question about its likely messages. */
    static Protocol<Voter> drawGraded(Random random) {
        BiPredicate<Inbox, Message> commits = threshold(random, random.nextInt(6, 9));
        BiPredicate<Inbox, Message> adopts = switch (random.nextInt(3)) {
            case 0 -> threshold(random, random.nextInt(5, 8));
            case 1 -> (heard, message) -> heard.plurality(Message.Kind.VALUE).equals(OptionalInt.of(message.value()));
            default -> (heard, message) -> heard.moreOften(message::equals, other -> !other.equals(message));
        };
        UnaryOperator<Inbox> view =
                random.nextBoolean() ? Inbox::likely : heard -> heard.likely().withoutEquivocators();
        return of(
                Round.graded("value", Voter::message),
                commits,
                (heard, message) -> adopts.test(view.apply(heard), message));
    }

    private static Protocol<Voter> of(
            Round.Builder<Voter> round, BiPredicate<Inbox, Message> commits, BiPredicate<Inbox, Message> adopts) {
        Round<Voter> values = round.reacting((self, heard) -> {
            for (int value = 0; value <= 1; value++) {
                if (commits.test(heard, Message.value(value))) {
                    return self.concludes(Message.commit(value), "commit", "enough sent it");
                }
                if (adopts.test(heard, Message.value(value))) {
                    return self.concludes(Message.proposeCommit(value), "keep", "many sent it");
                }
            }
            return self.concludes(Message.adopt(self.input()), "own", "few sent either");
        });
        Round<Voter> leader = Round.<Voter>plain(
                        "leader", self -> Message.value(self.message().value()))
                .electing()
                .reacting((self, heard) -> {
                    int value = self.message().value();
                    if (self.message().kind() == Message.Kind.ADOPT
                            && heard.fromLeader().contains(Message.value(1 - value))) {
                        value = 1 - value;
                    }
                    return self.concludes(Message.value(value), "next", "it is kept, or the leader's");
                });
        return new PlugIn<>(
                Voter::starting,
                Program.repeating(
                        Subroutine.of("grading", values)
                                .outputting(Voter::message)
                                .promising(Property.COMMIT_ADOPT_AGREEMENT, Property.COMMIT_ADOPT_VALIDITY),
                        Part.decide(self -> self.message().kind() == Message.Kind.COMMIT
                                ? OptionalInt.of(self.value())
                                : OptionalInt.empty()),
                        leader,
                        Part.change(Voter::carryingOver)),
                1);
    }

    /** More than, or at least, so many twelfths. */
    private static BiPredicate<Inbox, Message> threshold(Random random, int twelfths) {
        Share share = new Share(twelfths, 12);
        return random.nextInt(3) == 0
                ? (heard, message) -> heard.atLeast(share, message::equals)
                : (heard, message) -> heard.moreThan(share, message::equals);
    }
}
