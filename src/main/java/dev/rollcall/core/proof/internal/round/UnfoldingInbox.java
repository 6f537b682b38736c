package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.protocol.Inbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An inbox without messages, which takes a rule along one of its paths. It first makes the choices that it was given.
 * Where those end it takes the first branch, and hands on the choices that lead into each of the others.
 */
final class UnfoldingInbox extends Inbox {
    private final RoundAlphabet alphabet;
    private final boolean elects;
    private final List<Integer> choices;
    private final Consumer<List<Integer>> otherPaths;
    private final Map<Condition, Boolean> answered = new HashMap<>();
    private Answers answers;
    private int made;
    private long leaderLink = RulePath.NOT_ASKED;
    private boolean listed;
    private final List<Predicate<Message>> tests = new ArrayList<>();

    /** Both are kept as well as thrown, since the rule may catch them. */
    private @Nullable String numberAsked;

    private @Nullable RuntimeException interruption;

    UnfoldingInbox(
            RoundAlphabet alphabet,
            boolean elects,
            Answers root,
            List<Integer> choices,
            Consumer<List<Integer>> otherPaths) {
        super(Heard.NOTHING, 0);
        this.alphabet = alphabet;
        this.elects = elects;
        this.answers = root;
        this.choices = new ArrayList<>(choices);
        this.otherPaths = otherPaths;
    }

    /** The path so far. Throws what stopped the solver on the way, if anything did. */
    RulePath path() {
        if (interruption != null) {
            throw interruption;
        }
        return new RulePath(answers, leaderLink);
    }

    /** The method by which the rule asked for a number, or null. */
    @Nullable
    String numberAsked() {
        return numberAsked;
    }

    /** Whether the rule asked for the list of all messages. */
    boolean listed() {
        return listed;
    }

    /** The messages that the rule's tests name, as {@code Message.value(7)::equals} does. */
    Stream<Message> named() {
        return tests.stream().flatMap(test -> JunkProbe.capturedBy(test).stream());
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
        numberAsked = method;
        return new UnsupportedOperationException(method + " has no answer for every n");
    }

    @Override
    public boolean any(Predicate<Message> test) {
        return holds(arrived(passing(test)));
    }

    @Override
    public boolean moreThan(Share share, Predicate<Message> test) {
        return holds(exceeds(share, passing(test)));
    }

    @Override
    public boolean atLeast(Share share, Predicate<Message> test) {
        return !holds(new Condition.Outweighs(share.numerator(), alphabet.all(), share.denominator(), passing(test)));
    }

    @Override
    public boolean moreOften(Predicate<Message> one, Predicate<Message> other) {
        return holds(new Condition.Outweighs(1, passing(one), 1, passing(other)));
    }

    @Override
    public List<Message> messages() {
        listed = true;
        return alphabet.messages().stream()
                .filter(message -> holds(arrived(alphabet.only(message))))
                .sorted()
                .toList();
    }

    @Override
    public OptionalInt majority(Message.Kind kind) {
        return first(kind, (message, others) -> exceeds(Share.HALF, message));
    }

    @Override
    public OptionalInt plurality(Message.Kind kind) {
        return first(kind, (message, others) -> {
            List<Condition> leads = new ArrayList<>(List.of(arrived(message)));
            others.forEach(other -> leads.add(new Condition.Outweighs(1, message, 1, other)));
            return new Condition.All(leads);
        });
    }

    /** The value of the first message of a kind that meets a condition, which is made from it and the others. */
    private OptionalInt first(Message.Kind kind, BiFunction<Long, List<Long>, Condition> condition) {
        List<Message> candidates = alphabet.in(alphabet.those(message -> message.kind() == kind));
        for (Message candidate : candidates) {
            List<Long> others = candidates.stream()
                    .filter(other -> !other.equals(candidate))
                    .map(alphabet::only)
                    .toList();
            if (holds(condition.apply(alphabet.only(candidate), others))) {
                return OptionalInt.of(candidate.value());
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public List<Message> fromLeader() {
        if (!elects) {
            return super.fromLeader();
        }
        if (leaderLink == RulePath.NOT_ASKED) {
            leaderLink = alphabet.link(choose(alphabet.links()));
        }
        return new ArrayList<>(alphabet.in(leaderLink));
    }

    private long passing(Predicate<Message> test) {
        tests.add(test);
        return alphabet.those(test);
    }

    private static Condition arrived(long messages) {
        return new Condition.Outweighs(1, messages, 0, 0);
    }

    private Condition exceeds(Share share, long messages) {
        return new Condition.Outweighs(share.denominator(), messages, share.numerator(), alphabet.all());
    }

    private boolean holds(Condition condition) {
        try {
            return answered.computeIfAbsent(condition, question -> {
                List<Answers.Branch> branches = answers.ask(question);
                Answers.Branch branch = branches.get(choose(branches.size()));
                answers = branch.next();
                return branch.yes();
            });
        } catch (RuntimeException stopped) {
            interruption = stopped;
            throw stopped;
        }
    }

    private int choose(int options) {
        if (made == choices.size()) {
            for (int other = 1; other < options; other++) {
                List<Integer> branch = new ArrayList<>(choices);
                branch.add(other);
                otherPaths.accept(branch);
            }
            choices.add(0);
        }
        // Only a rule that is not pure asks other questions this time. Its guard refuses it.
        return Math.min(choices.get(made++), options - 1);
    }
}
