package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes a rule along one of its paths. It first makes the choices that it was given. Where those end it takes the first
 * branch, and hands on the choices that lead into each of the others. An inbox and all its views share one.
 */
final class PathWalk {
    private final List<Integer> choices;
    private final Consumer<List<Integer>> otherPaths;
    private final Map<Condition, Boolean> answered = new HashMap<>();
    private Answers answers;
    private int made;
    private long leaderLink = RulePath.NOT_ASKED;

    /** It is kept as well as thrown, since the rule may catch it. */
    private @Nullable Throwable interruption;

    /** The method by which the rule asked for a number. The rule may catch what that throws, too. */
    @Nullable
    String numberAsked;

    /** Whether the rule asked something to which two kinds of junk can give another answer than one. */
    boolean countsJunk;

    /** What the rule has tested messages with. */
    final List<Predicate<Message>> tests = new ArrayList<>();

    PathWalk(Answers root, List<Integer> choices, Consumer<List<Integer>> otherPaths) {
        this.answers = root;
        this.choices = new ArrayList<>(choices);
        this.otherPaths = otherPaths;
    }

    /** The path so far. Throws what stopped the solver on the way, if anything did. */
    RulePath path() {
        if (interruption instanceof Error error) {
            throw error;
        }
        if (interruption instanceof RuntimeException stopped) {
            throw stopped;
        }
        return new RulePath(answers, leaderLink);
    }

    /** The one of these that comes from the leader. */
    long leaderLink(List<Long> links) {
        if (leaderLink == RulePath.NOT_ASKED) {
            leaderLink = links.get(choose(links.size()));
        }
        return leaderLink;
    }

    boolean holds(Condition condition) {
        try {
            return answered.computeIfAbsent(condition, question -> {
                List<Answers.Branch> branches = answers.ask(question);
                Answers.Branch branch = branches.get(choose(branches.size()));
                answers = branch.next();
                return branch.yes();
            });
        } catch (RuntimeException | Error stopped) {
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
