package dev.rollcall.core.oracle;

import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TrialCost;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Message.Kind;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The algorithms as the paper states them: one processor at a time, every claim and every chain really sent. It shares
 * no rule with the engine, and is the standard that the engine is tested and timed against. It runs scripted specs.
 */
public final class Oracle {
    private record Pair(int origin, int value) {}

    private final Spec spec;
    private final Wire wire;
    private final Map<Integer, String> outputs = new TreeMap<>();
    private final List<Map<Integer, Graded>> gradedRounds = new ArrayList<>();
    private int elections;

    private Oracle(Spec spec) {
        this.spec = spec;
        this.wire = new Wire(spec);
    }

    /** Each processor's output and its round, in the words of {@link #outputsOf(TrialResult)}. */
    public static Map<Integer, String> run(Spec script) {
        return after(script).outputs();
    }

    public Map<Integer, String> outputs() {
        return outputs;
    }

    public TrialCost cost() {
        return wire.cost();
    }

    /** One that has run this script. */
    public static Oracle after(Spec script) {
        Oracle oracle = new Oracle(script);
        try {
            oracle.runAlgorithm();
        } catch (Wire.OutOfRounds undecided) {
            // Those without an output are left out.
        }
        return oracle;
    }

    public static Map<Integer, String> outputsOf(TrialResult result) {
        Map<Integer, String> outputs = new TreeMap<>();
        for (Output output : result.outputs()) {
            Object what;
            if (output.delivered() != null) {
                Map<Integer, String> delivered = new TreeMap<>();
                Arrays.stream(output.delivered().heardOf().toArray())
                        .forEach(sender -> delivered.put(sender, output.deliveredFor(sender)));
                what = delivered;
            } else {
                what = output.grade() == null ? output.value() : output.grade() + "(" + output.value() + ")";
            }
            for (int processor : output.processors().toArray()) {
                outputs.merge(processor, what + " in round " + output.round(), (one, other) -> one + " and " + other);
            }
        }
        return outputs;
    }

    private void runAlgorithm() {
        Map<Integer, Integer> values = each(((Inputs.Explicit) spec.inputs()).values()::get, -1);
        switch (spec.protocol().name()) {
            case "no-equivocation" ->
                noEquivocationRound(map(values, Message::value))
                        .forEach((processor, delivered) -> output(
                                processor,
                                map(
                                        delivered,
                                        messages -> messages.stream()
                                                .distinct()
                                                .sorted()
                                                .map(Message::toString)
                                                .collect(Collectors.joining("|")))));
            case "commit-adopt", "graded-commit-adopt" -> commitAdopt(values).forEach(this::output);
            case "probabilistic-conciliator" -> probabilisticConciliator(values).forEach(this::output);
            case "deterministic-conciliator" ->
                deterministicConciliator(values, spec.conciliatorRounds()).forEach(this::output);
            case "probabilistic-consensus",
                    "nine-round-consensus",
                    "seven-round-consensus",
                    "deterministic-consensus" -> consensus(values);
            case "one-third-consensus" ->
                new OneThirdOracle(spec, wire, this::nextLeaders, this::output)
                        .run(values, () -> outputs.size() == spec.n());
            default ->
                throw new IllegalArgumentException(
                        "the oracle does not know " + spec.protocol().name());
        }
    }

    private void consensus(Map<Integer, Integer> inputs) {
        Map<Integer, Integer> values = inputs;
        for (int rounds = 2; outputs.size() < spec.n(); rounds *= 2) {
            Map<Integer, Message> graded = commitAdopt(
                    !spec.protocol().name().equals("deterministic-consensus")
                            ? probabilisticConciliator(values)
                            : deterministicConciliator(values, rounds));
            graded.forEach((processor, message) -> {
                if (message.kind() == Kind.COMMIT) {
                    output(processor, message.value());
                }
            });
            values = map(graded, Message::value);
        }
    }

    private Map<Integer, Map<Integer, List<Message>>> noEquivocationRound(Map<Integer, Message> messages) {
        if (spec.model() == Model.NO_EQUIVOCATION || spec.weaken().contains(Weakening.NO_SIMULATION)) {
            return wire.exchange(sender -> List.of(messages.get(sender)));
        }
        int first = wire.round() + 1;
        return map(signAndClaim(messages), inbox -> deliver(inbox, first));
    }

    private Map<Integer, Map<Integer, List<Message>>> signAndClaim(Map<Integer, Message> messages) {
        int first = wire.round() + 1;
        var signed = wire.exchange(sender -> List.of(new Signed(sender, first, messages.get(sender))));
        return wire.exchange(claimer -> {
            List<Message> claims = new ArrayList<>();
            signed.get(claimer)
                    .forEach((sender, received) -> received.stream()
                            .filter(message -> isSigned(message, sender, first))
                            .forEach(message -> claims.add(new Signed(claimer, first + 1, message))));
            return claims;
        });
    }

    /** For each sender and each message, those who say in the round {@code now} that it signed that in {@code first}. */
    private static Map<Integer, Map<Message, Set<Integer>>> witnesses(
            Map<Integer, List<Message>> inbox, int first, int now) {
        Map<Integer, Map<Message, Set<Integer>>> claimers = new HashMap<>();
        inbox.forEach((claimer, messages) -> {
            for (Message message : messages) {
                if (isSigned(message, claimer, now)
                        && ((Signed) message).content() instanceof Signed inner
                        && inner.round() == first) {
                    claimers.computeIfAbsent(inner.signer(), subject -> new HashMap<>())
                            .computeIfAbsent(inner.content(), content -> new HashSet<>())
                            .add(claimer);
                }
            }
        });
        return claimers;
    }

    private static Map<Integer, List<Message>> deliver(Map<Integer, List<Message>> inbox, int first) {
        return map(witnesses(inbox, first, first + 1), claims -> {
            var one = claims.entrySet().iterator().next();
            boolean delivered = claims.size() == 1 && one.getValue().size() * 2 > inbox.size();
            return List.of(delivered ? one.getKey() : Message.lambda());
        });
    }

    /** What one processor has from each sender after a graded round. */
    public record Graded(Map<Integer, List<Message>> delivered, Map<Integer, List<Message>> likely) {}

    /** What each processor had after each graded round. */
    public List<Map<Integer, Graded>> gradedRounds() {
        return gradedRounds;
    }

    private Map<Integer, Graded> gradedRound(Map<Integer, Message> messages) {
        int first = wire.round() + 1;
        var claimed = signAndClaim(messages);
        var relayed = wire.exchange(relayer -> {
            List<Message> relays = new ArrayList<>();
            witnesses(claimed.get(relayer), first, first + 1)
                    .forEach((sender, claims) -> claims.keySet()
                            .forEach(message ->
                                    relays.add(new Signed(relayer, first + 2, new Signed(sender, first, message)))));
            return relays;
        });
        Map<Integer, Graded> result =
                each(processor -> grade(deliver(claimed.get(processor), first), relayed.get(processor), first), 0);
        gradedRounds.add(result);
        return result;
    }

    private static Graded grade(Map<Integer, List<Message>> simulated, Map<Integer, List<Message>> inbox, int first) {
        Graded graded = new Graded(new TreeMap<>(), new TreeMap<>());
        witnesses(inbox, first, first + 2).forEach((sender, relays) -> {
            List<Message> named = relays.keySet().stream().sorted().toList();
            graded.delivered().put(sender, named.equals(simulated.get(sender)) ? named : List.of(Message.lambda()));
            named.stream()
                    .filter(message -> relays.get(message).size() * 2 > inbox.size())
                    .forEach(message -> graded.likely()
                            .computeIfAbsent(sender, none -> new ArrayList<>())
                            .add(message));
        });
        return graded;
    }

    private Map<Integer, Message> commitAdopt(Map<Integer, Integer> inputs) {
        if (Set.of("graded-commit-adopt", "seven-round-consensus")
                .contains(spec.protocol().name())) {
            var graded = gradedRound(map(inputs, Message::value));
            return each(
                    processor -> commitOrAdopt(
                            graded.get(processor).delivered(),
                            graded.get(processor).likely(),
                            Kind.VALUE,
                            inputs.get(processor)),
                    0);
        }
        Map<Integer, Message> proposals = map(
                noEquivocationRound(map(inputs, Message::value)),
                inbox -> majority(inbox, Kind.VALUE).map(Message::proposeCommit).orElse(Message.noCommit()));
        var inboxes = noEquivocationRound(proposals);
        return each(
                processor -> commitOrAdopt(
                        inboxes.get(processor), inboxes.get(processor), Kind.PROPOSE_COMMIT, inputs.get(processor)),
                0);
    }

    private static Message commitOrAdopt(
            Map<Integer, List<Message>> forCommit, Map<Integer, List<Message>> forAdopt, Kind kind, int input) {
        Map<Integer, Integer> votes = votes(forAdopt, kind);
        int most = votes.values().stream().max(Integer::compare).orElse(0);
        List<Integer> leading = votes.keySet().stream()
                .filter(value -> votes.get(value) == most)
                .toList();
        return majority(forCommit, kind)
                .map(Message::commit)
                .orElse(Message.adopt(leading.size() == 1 ? leading.get(0) : input));
    }

    private Map<Integer, Integer> probabilisticConciliator(Map<Integer, Integer> inputs) {
        Map<Integer, Message> graded = commitAdopt(inputs);
        var inboxes = Set.of("nine-round-consensus", "seven-round-consensus")
                        .contains(spec.protocol().name())
                ? wire.exchange(sender -> List.of(graded.get(sender)))
                : noEquivocationRound(graded);
        List<Integer> leaders = nextLeaders();
        return each(
                processor -> majority(inboxes.get(processor), Kind.COMMIT)
                        .or(() -> inboxes.get(processor).getOrDefault(leaders.get(processor - 1), List.of()).stream()
                                .filter(message -> message.kind() == Kind.COMMIT || message.kind() == Kind.ADOPT)
                                .map(Message::value)
                                .min(Integer::compare))
                        .orElse(inputs.get(processor)),
                0);
    }

    private List<Integer> nextLeaders() {
        List<List<Integer>> listed = ((LeaderOracle.Explicit) spec.leaders()).elections();
        return listed.get(Math.min(elections++, listed.size() - 1));
    }

    private Map<Integer, Integer> deterministicConciliator(Map<Integer, Integer> inputs, int rounds) {
        Map<Integer, Set<Pair>> pairs = each(processor -> new HashSet<>(), 0);
        Map<Integer, List<Message>> toSign = map(inputs, value -> List.of(Message.value(value)));
        for (int length = 1; length <= rounds; length++) {
            int now = wire.round() + 1;
            int depth = length;
            var signing = toSign;
            var inboxes = wire.exchange(sender -> signing.get(sender).stream()
                    .<Message>map(inner -> new Signed(sender, now, inner))
                    .toList());
            toSign = map(
                    inboxes,
                    inbox -> inbox.values().stream()
                            .flatMap(List::stream)
                            .filter(message -> pairOf(message, depth, now) != null)
                            .distinct()
                            .toList());
            toSign.forEach((processor, chains) -> chains.stream()
                    .map(chain -> pairOf(chain, depth, now))
                    .sorted(Comparator.comparingInt(Pair::value))
                    .forEachOrdered(pair -> extract(pairs.get(processor), pair)));
        }
        Map<Integer, Integer> candidates = map(pairs, Oracle::candidate);
        var inboxes = wire.exchange(sender -> List.of(Message.value(candidates.get(sender))));
        return each(processor -> majority(inboxes.get(processor), Kind.VALUE).orElse(candidates.get(processor)), 0);
    }

    private void extract(Set<Pair> held, Pair pair) {
        if (spec.extraction() == Extraction.ALL_VALUES
                || held.stream().noneMatch(old -> old.origin() == pair.origin())) {
            held.add(pair);
        }
    }

    private static int candidate(Set<Pair> held) {
        long origins = held.stream().map(Pair::origin).distinct().count();
        List<Integer> values = held.stream().map(Pair::value).sorted().toList();
        return values.stream()
                .filter(value -> Collections.frequency(values, value) * 2L > origins)
                .findFirst()
                .orElse(values.get(0));
    }

    private static Pair pairOf(Message message, int depth, int round) {
        List<Integer> signers = new ArrayList<>();
        Message rest = message;
        while (rest instanceof Signed signed && signed.round() == round - signers.size()) {
            signers.add(signed.signer());
            rest = signed.content();
        }
        boolean chain = signers.size() == depth && Set.copyOf(signers).size() == depth && rest.kind() == Kind.VALUE;
        return chain ? new Pair(signers.get(depth - 1), rest.value()) : null;
    }

    private static Optional<Integer> majority(Map<Integer, List<Message>> inbox, Kind kind) {
        Map<Integer, Integer> votes = votes(inbox, kind);
        return votes.keySet().stream()
                .filter(value -> votes.get(value) * 2 > inbox.size())
                .findFirst();
    }

    private static Map<Integer, Integer> votes(Map<Integer, List<Message>> inbox, Kind kind) {
        Map<Integer, Integer> votes = new TreeMap<>();
        inbox.values()
                .forEach(messages -> messages.stream()
                        .distinct()
                        .filter(message -> message.kind() == kind)
                        .forEach(message -> votes.merge(message.value(), 1, Integer::sum)));
        return votes;
    }

    private static boolean isSigned(Message message, int signer, int round) {
        return message instanceof Signed signed && signed.signer() == signer && signed.round() == round;
    }

    private void output(int processor, Object what) {
        outputs.putIfAbsent(processor, what + " in round " + wire.round());
    }

    private <T> Map<Integer, T> each(IntFunction<T> of, int offset) {
        Map<Integer, T> result = new TreeMap<>();
        IntStream.rangeClosed(1, spec.n()).forEach(processor -> result.put(processor, of.apply(processor + offset)));
        return result;
    }

    private static <A, B> Map<Integer, B> map(Map<Integer, A> byProcessor, Function<A, B> change) {
        Map<Integer, B> result = new TreeMap<>();
        byProcessor.forEach((processor, value) -> result.put(processor, change.apply(value)));
        return result;
    }
}
