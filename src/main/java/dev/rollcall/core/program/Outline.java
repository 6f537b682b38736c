package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.OwnProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A protocol's program as flat lists of instructions, and all that follows from their shape. Immutable. */
public final class Outline<S extends State> {
    private static final int MOST_PERIODS_KEPT = 32;
    private static final String CATALOG = "dev.rollcall.core.catalog";

    private final Protocol<S> protocol;
    private final boolean builtIn;
    private final Program<S> program;
    private final List<Instruction<S>> leadIn;

    /** The first period, without the lead-in and with it. */
    private final List<Instruction<S>> loop;

    private final List<Instruction<S>> first;
    private final List<Round<S>> rounds = new ArrayList<>();
    private final Set<Delivery> deliveries = EnumSet.noneOf(Delivery.class);

    /** The early periods of a growing program, which every trial would otherwise write out again. */
    private final Map<Integer, List<Instruction<S>>> later = new ConcurrentHashMap<>();

    private Outline(Protocol<S> protocol) {
        this.protocol = protocol;
        this.builtIn = protocol.getClass().getPackageName().equals(CATALOG);
        this.program = protocol.program();
        this.leadIn = flatten(program.leadIn());
        this.loop = flatten(1);
        this.first = leadIn.isEmpty()
                ? loop
                : checked(Stream.concat(leadIn.stream(), loop.stream()).toList());
        for (Instruction<S> instruction : first) {
            if (instruction instanceof Instruction.Exchange<S> exchange) {
                rounds.add(exchange.round());
                deliveries.add(exchange.round().delivery());
            }
        }
        if (grades() && promised().contains(new OwnProperty(Property.GRADECAST.toString()))) {
            throw new IllegalArgumentException(
                    "gradecast is a built-in property of graded rounds, so give yours another name");
        }
    }

    /** Throws {@link IllegalArgumentException} if the program has no round, or no output. */
    public static <S extends State> Outline<S> of(Protocol<S> protocol) {
        return new Outline<>(protocol);
    }

    public Protocol<S> protocol() {
        return protocol;
    }

    public Program.Repetition repetition() {
        return program.repetition();
    }

    /** The instructions of a period, counted from 1; empty if the program has ended. The first starts with the lead-in. */
    public List<Instruction<S>> period(int number) {
        if (number == 1 || repetition() == Program.Repetition.THE_SAME) {
            return number == 1 ? first : loop;
        }
        if (repetition() == Program.Repetition.NOTHING) {
            return List.of();
        }
        return number <= MOST_PERIODS_KEPT ? later.computeIfAbsent(number, this::flatten) : flatten(number);
    }

    /** The instructions that run once, at the start of the first period. */
    public List<Instruction<S>> leadIn() {
        return leadIn;
    }

    /** How many of the {@link #rounds} belong to the lead-in, and so the index of the round that follows the last. */
    public int leadInRounds() {
        return (int)
                leadIn.stream().filter(Instruction.Exchange.class::isInstance).count();
    }

    /** The rounds of the lead-in, and then those of the first period. */
    public List<Round<S>> rounds() {
        return Collections.unmodifiableList(rounds);
    }

    public boolean relaysChains() {
        return deliveries.contains(Delivery.CHAINS);
    }

    /** Whether it has simulated rounds, which a spec can put into another model. */
    public boolean simulates() {
        return deliveries.contains(Delivery.SIMULATED);
    }

    /** Whether it has graded rounds. */
    public boolean grades() {
        return deliveries.contains(Delivery.GRADED);
    }

    public boolean elects() {
        return anyRound(Round::elects);
    }

    public boolean tosses() {
        return anyRound(round -> round.toss() != null);
    }

    /** Whether it has chains whose length a spec gives, as {@code conciliatorRounds}. */
    public boolean takesChainRounds() {
        return anyRound(round -> round.delivery().relaysChains() && round.chainRounds() == 0);
    }

    /** Whether it can run in the no-equivocation model itself: it builds on simulated rounds and on nothing else. */
    public boolean runsNatively() {
        return !anyRound(round -> round.delivery() != Delivery.SIMULATED || round.rule() == null);
    }

    /** Whether its outputs are consensus decisions. */
    public boolean decides() {
        return first.stream().anyMatch(instruction -> instruction instanceof Instruction.Decide);
    }

    /** The properties that its subroutines and decisions promise, in the order of results. */
    public SortedSet<NamedProperty> promised() {
        SortedSet<NamedProperty> promised = new TreeSet<>(NamedProperty.ORDER);
        for (Instruction<S> instruction : first) {
            if (instruction instanceof Instruction.End<S> end) {
                promised.addAll(end.subroutine().promises());
                end.subroutine().guarantees().forEach(guarantee -> promised.add(guarantee.property()));
            } else if (instruction instanceof Instruction.Decide<S> decide) {
                promised.add(Property.CONSENSUS_AGREEMENT);
                if (decide.decision().promisesValidity()) {
                    promised.add(Property.CONSENSUS_VALIDITY);
                }
            }
        }
        return promised;
    }

    /** Whether every processor outputs after the last round and never before, so that all trials take equally long. */
    public boolean hasFixedLength() {
        return !decides()
                && first.stream()
                        .dropWhile(instruction -> !outputs(instruction))
                        .skip(1)
                        .noneMatch(Instruction.Exchange.class::isInstance);
    }

    /**
     * The message of this protocol that has this text, apart from spaces and letter case: one that a round forges, or
     * else one of any type that the protocol defines.
     *
     * @param values the numbers that occur in the text
     */
    public Optional<Message> message(String text, int... values) {
        int[] tried = IntStream.concat(Arrays.stream(values), IntStream.of(0, 1))
                .filter(value -> value <= protocol.largestInput())
                .distinct()
                .toArray();
        String wanted = MessageTypes.normalized(text);
        return rounds.stream()
                .filter(Round::hasOwnMessages)
                .flatMap(round -> round.forgeable(tried).stream())
                .filter(message -> MessageTypes.normalized(message.toString()).equals(wanted))
                .findFirst()
                .or(() -> isBuiltIn()
                        ? Optional.empty()
                        : MessageTypes.of(protocol.getClass()).read(text));
    }

    /** Whether the text of this message is read as this message. */
    public boolean reads(Message message) {
        try {
            return Message.parse(message.toString(), this::message).equals(message);
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /**
     * Some messages of each type that the protocol defines, made of these values, whether or not it sends or forges
     * them. There are none for a built-in protocol, which forges all that it sends or tests for.
     */
    public List<Message> ownMessages(int... values) {
        return isBuiltIn() ? List.of() : MessageTypes.of(protocol.getClass()).samples(values);
    }

    /** Whether it is one of the catalog, whose tests hold it to all that a plug-in is audited for. */
    public boolean isBuiltIn() {
        return builtIn;
    }

    private boolean anyRound(Predicate<Round<S>> test) {
        return rounds.stream().anyMatch(test);
    }

    private List<Instruction<S>> flatten(int period) {
        return checked(flatten(program.period().apply(period)));
    }

    private List<Instruction<S>> checked(List<Instruction<S>> instructions) {
        if (instructions.stream().noneMatch(Instruction.Exchange.class::isInstance)
                || instructions.stream().noneMatch(Outline::outputs)) {
            throw new IllegalArgumentException(
                    "each period of " + protocol.name() + " needs a round, and a part that outputs or decides");
        }
        if (instructions.stream()
                .takeWhile(next -> !(next instanceof Instruction.Exchange))
                .anyMatch(next -> outputs(next) || next instanceof Instruction.End)) {
            throw new IllegalArgumentException(
                    protocol.name() + " cannot output, decide or end a subroutine before a period's first round");
        }
        return instructions;
    }

    private List<Instruction<S>> flatten(List<Part<S>> parts) {
        List<Instruction<S>> instructions = new ArrayList<>();
        for (Part<S> part : parts) {
            if (part instanceof Subroutine<S> subroutine) {
                instructions.add(new Instruction.Begin<>(subroutine));
                instructions.addAll(flatten(subroutine.parts()));
                instructions.add(new Instruction.End<>(subroutine));
            } else if (part instanceof Round<S> round) {
                instructions.add(new Instruction.Exchange<>(round));
            } else if (part instanceof Part.Change<S> change) {
                instructions.add(new Instruction.Change<>(change.next()));
            } else if (part instanceof Part.Output<S> output) {
                instructions.add(new Instruction.Emit<>(output.message()));
            } else {
                instructions.add(new Instruction.Decide<>((Part.Decision<S>) part));
            }
        }
        return List.copyOf(instructions);
    }

    private static boolean outputs(Instruction<?> instruction) {
        return instruction instanceof Instruction.Emit
                || instruction instanceof Instruction.Decide
                || (instruction instanceof Instruction.Exchange<?> exchange
                        && exchange.round().rule() == null);
    }
}
