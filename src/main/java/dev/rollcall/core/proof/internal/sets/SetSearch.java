package dev.rollcall.core.proof.internal.sets;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.sets.SetGraph.Node;
import dev.rollcall.core.proof.internal.sets.SetGraph.Precision;
import dev.rollcall.core.proof.internal.sets.SetGraph.Step;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.NamedProperty;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * A breadth-first search of a {@link SetGraph}. Unless it is exact, it drops a set that lies inside another with the
 * same history, since the larger one allows all that the smaller one does.
 */
public final class SetSearch {
    /** Paths of one length can need very different numbers of processors, so a few are kept for each property. */
    private static final int PATHS_KEPT = 4;

    private static final int BYTES_PER_NODE = 300;
    private static final int BYTES_PER_ENDING = 120;
    private static final int STEPS_PER_ENDING = 200;

    /** An execution, but for its counts. */
    public record Path(List<Integer> inputs, List<Step> steps) {}

    /** The round at a place, after one history. */
    public record Stage(int place, int history) {}

    private final SetGraph graph;
    private final Budget budget;
    private final Map<Stage, Set<StateSet>> sets =
            new TreeMap<>(Comparator.comparingInt(Stage::place).thenComparingInt(Stage::history));
    private final Map<Node, List<Integer>> inputs = new HashMap<>();
    private final Map<Node, Step> reachedBy = new HashMap<>();
    private final Set<Node> examined = new HashSet<>();
    private final Deque<Node> pending = new ArrayDeque<>();
    private final Map<NamedProperty, Long> tested = new TreeMap<>(NamedProperty.ORDER);
    private final Map<NamedProperty, List<Path>> broken = new TreeMap<>(NamedProperty.ORDER);

    public SetSearch(SetGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        graph.protocol().settings().outline().promised().forEach(property -> tested.put(property, 0L));
    }

    public SetGraph graph() {
        return graph;
    }

    /** If this throws, what has been found so far can still be read. */
    public void run() {
        for (List<Integer> each : graph.inputs()) {
            Node start = graph.start(each);
            if (visit(start)) {
                inputs.put(start, each);
            }
        }
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            if (setsBeside(node).contains(node.states())) {
                graph.forEachStep(node, this::take);
            }
        }
    }

    private void take(Step step) {
        if (!examined.add(new Node(step.from().place(), step.history(), step.reacted()))) {
            return;
        }
        budget.keep(
                (long) BYTES_PER_ENDING + step.tossed().bytes() + step.reacted().bytes());
        budget.spend(STEPS_PER_ENDING);
        Findings findings = new Findings();
        Node next = graph.after(step, findings);
        tested.replaceAll((property, count) -> count + findings.timesTested(property));
        findings.violations().forEach(violation -> {
            List<Path> paths = broken.computeIfAbsent(violation.broken(), first -> new ArrayList<>());
            if (paths.size() < PATHS_KEPT) {
                paths.add(pathTo(step));
            }
        });
        if (next != null && visit(next)) {
            reachedBy.put(next, step);
        }
    }

    /** Says whether the node is new. */
    private boolean visit(Node node) {
        Set<StateSet> known = setsBeside(node);
        if (graph.precision() != Precision.EXACT) {
            budget.spend(known.size());
            if (known.stream().anyMatch(larger -> larger.containsAll(node.states()))) {
                return false;
            }
            known.removeIf(node.states()::containsAll);
        }
        if (!known.add(node.states())) {
            return false;
        }
        budget.keep((long) BYTES_PER_NODE + node.states().bytes());
        pending.add(node);
        return true;
    }

    private Set<StateSet> setsBeside(Node node) {
        return sets.computeIfAbsent(new Stage(node.place(), node.history()), first -> new LinkedHashSet<>());
    }

    private Path pathTo(Step last) {
        Deque<Step> steps = new ArrayDeque<>();
        for (Step step = last; step != null; step = reachedBy.get(step.from())) {
            steps.push(step);
        }
        return new Path(Objects.requireNonNull(inputs.get(steps.getFirst().from())), List.copyOf(steps));
    }

    /** The invariant, by place and then by history. */
    public Map<Stage, Set<StateSet>> sets() {
        return sets;
    }

    /** The largest sets before a round, whatever their history. */
    public List<StateSet> largestSets(int place) {
        List<StateSet> largest = new ArrayList<>();
        sets.entrySet().stream()
                .filter(stage -> stage.getKey().place() == place)
                .flatMap(stage -> stage.getValue().stream())
                .sorted()
                .forEach(states -> {
                    if (largest.stream().noneMatch(larger -> larger.containsAll(states))) {
                        largest.add(states);
                    }
                });
        return largest;
    }

    /** Each property, with the number of sets on which its premise held. */
    public Map<NamedProperty, Long> tested() {
        return tested;
    }

    /** The shortest paths that break each property that some path breaks. */
    public Map<NamedProperty, List<Path>> broken() {
        return broken;
    }

    /** Whether two searches break the same properties, and leave the same ones untested. */
    public boolean agreesWith(SetSearch other) {
        return broken.keySet().equals(other.broken.keySet())
                && tested.keySet().stream().allMatch(property -> isTested(property) == other.isTested(property));
    }

    private boolean isTested(NamedProperty property) {
        return tested.getOrDefault(property, 0L) > 0;
    }
}
