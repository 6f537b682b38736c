package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.round.Alphabet;
import dev.rollcall.core.proof.internal.round.Condition.Senders;
import dev.rollcall.core.protocol.Inbox;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An inbox without messages, or a view of one. It turns each question into a condition, which a walk answers. */
final class UnfoldingInbox extends Inbox {
    private final RoundTable table;
    private final Alphabet alphabet;
    private final boolean elects;
    private final PathWalk walk;
    private final List<Lens> view;

    /** The rule is shown the messages of this alphabet, under the numbers of the table's. */
    UnfoldingInbox(RoundTable table, Alphabet alphabet, boolean elects, PathWalk walk, List<Lens> view) {
        super(empty(table, view), 0);
        this.table = table;
        this.alphabet = alphabet;
        this.elects = elects;
        this.walk = walk;
        this.view = view;
    }

    /** It refuses the views that a real inbox of this round refuses. */
    private static Heard empty(RoundTable table, List<Lens> view) {
        Heard heard = table.alphabet().delivery().undisturbed(Heard.NOTHING);
        for (Lens lens : view) {
            heard = heard.through(lens);
        }
        return heard;
    }

    @Override
    protected Inbox through(Lens lens) {
        // A sender of two kinds of junk is heard of in the inbox, counts for no value, and is missing from this view.
        walk.countsJunk |=
                lens == Lens.WITHOUT_EQUIVOCATORS && alphabet.delivery().hasSets();
        return new UnfoldingInbox(
                table,
                alphabet,
                elects,
                walk,
                Stream.concat(view.stream(), Stream.of(lens)).toList());
    }

    @Override
    public int heardOf() {
        throw number("heardOf");
    }

    @Override
    public int count(Message message) {
        throw number("count");
    }

    @Override
    public int count(Predicate<Message> test) {
        throw number("count");
    }

    private RuntimeException number(String method) {
        walk.numberAsked = method;
        return new UnsupportedOperationException(method + " has no answer for every n");
    }

    @Override
    public boolean any(Predicate<Message> test) {
        return walk.holds(arrived(passing(test)));
    }

    @Override
    public boolean moreThan(Share share, Predicate<Message> test) {
        return walk.holds(exceeds(share, passing(test)));
    }

    @Override
    public boolean atLeast(Share share, Predicate<Message> test) {
        return !walk.holds(new Condition.Outweighs(share.numerator(), everyone(), share.denominator(), passing(test)));
    }

    @Override
    public boolean moreOften(Predicate<Message> one, Predicate<Message> other) {
        return walk.holds(new Condition.Outweighs(1, passing(one), 1, passing(other)));
    }

    @Override
    public List<Message> messages() {
        walk.countsJunk = true;
        return alphabet.messagesIn(alphabet.every()).stream()
                .filter(message -> walk.holds(arrived(sendersOf(message))))
                .sorted()
                .toList();
    }

    @Override
    public OptionalInt above(Share share, Message.Kind kind) {
        return first(kind, (senders, others) -> exceeds(share, senders));
    }

    @Override
    public OptionalInt plurality(Message.Kind kind) {
        return first(kind, (senders, others) -> {
            List<Condition> leads = new ArrayList<>(List.of(arrived(senders)));
            others.forEach(other -> leads.add(new Condition.Outweighs(1, senders, 1, other)));
            return new Condition.All(leads);
        });
    }

    /** The value of the first message of a kind that meets a condition, which is made from its senders and the others'. */
    private OptionalInt first(Message.Kind kind, BiFunction<Senders, List<Senders>, Condition> condition) {
        List<Message> candidates = listed(alphabet.those(message -> message.kind() == kind));
        for (Message candidate : candidates) {
            List<Senders> others = candidates.stream()
                    .filter(other -> !other.equals(candidate))
                    .map(this::sendersOf)
                    .toList();
            if (walk.holds(condition.apply(sendersOf(candidate), others))) {
                return OptionalInt.of(candidate.value());
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public List<Message> fromLeader() {
        return elects ? new ArrayList<>(listed(table.seen(view, walk.leaderLink(table.links())))) : super.fromLeader();
    }

    /** In ascending order, as an inbox lists them. */
    private List<Message> listed(long messages) {
        return alphabet.messagesIn(messages).stream().sorted().toList();
    }

    private Senders passing(Predicate<Message> test) {
        walk.tests.add(test);
        return new Senders(view, alphabet.those(test));
    }

    private Senders sendersOf(Message message) {
        return new Senders(view, alphabet.only(message));
    }

    private Senders everyone() {
        return new Senders(view, alphabet.every());
    }

    private static Condition arrived(Senders senders) {
        return new Condition.Outweighs(1, senders, 0, senders);
    }

    private Condition exceeds(Share share, Senders senders) {
        return new Condition.Outweighs(share.denominator(), senders, share.numerator(), everyone());
    }
}
