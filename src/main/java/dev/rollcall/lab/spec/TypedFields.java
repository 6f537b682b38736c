package dev.rollcall.lab.spec;

import static dev.rollcall.lab.spec.TypedField.type;

import dev.rollcall.core.adversary.Equivocate;
import dev.rollcall.core.adversary.Honest;
import dev.rollcall.core.adversary.NamedPolicy;
import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.Policy;
import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.game.Optimal;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every type that a spec can name, the default one of each field first. One entry here makes a record readable,
 * writable, variable in a batch and described in OpenAPI. After the type's own description comes one
 * {@code "setting: description"} for each of the record's components.
 */
final class TypedFields {
    private static final String STABLE_FROM =
            "stableFrom: The round whose online set stays for ever. By default there is none.";
    private static final String COUNT = "count: How many at most. By default the most that the model allows.";
    private static final String FRACTION =
            "fraction: In place of `count`: this share of n, rounded down. A ratio such as `\"1/3\"` is read too.";
    private static final String STAY_ONLINE = "stayOnline: Whether to keep the whole set online and wake enough others."
            + " Otherwise a round with too few online impersonates only a minority of them.";
    static final String BELOW = "below";

    private static final String ROUNDS = "rounds: The set of each round. The last one repeats.";

    static final TypedField<Inputs> INPUTS = new TypedField<>(
            "inputs",
            "The processors' inputs. By default `split`, or `worst` against the adversary `optimal`.",
            List.of(
                    type("split", Inputs.Split.class, "0 and 1, evenly over the well-behaved of round 1."),
                    type(
                            "worst",
                            Inputs.Worst.class,
                            "For the adversary `optimal`, and its default: the `split` inputs if they attain the exact worst case, and otherwise inputs that do."),
                    type("unanimous", Inputs.Unanimous.class, "One value for all.", "value: From 0 to 2^31-1."),
                    type(
                            "random",
                            Inputs.Random.class,
                            "Each input is drawn uniformly.",
                            "count: Inputs range from 0 to one below this."),
                    type("distinct", Inputs.Distinct.class, "Processor p has the input p."),
                    type(
                            "explicit",
                            Inputs.Explicit.class,
                            "As listed.",
                            "values: The inputs of processors 1 to n, each from 0 to 2^31-1.")));

    static final TypedField<Participation> PARTICIPATION = new TypedField<>(
            "participation",
            "Who is online in each round. Someone always is.",
            List.of(
                    type("constant", Participation.Constant.class, "Everyone, always.", STABLE_FROM),
                    type(
                            "random",
                            Participation.Random.class,
                            "Drawn anew in each round.",
                            "probability: The chance that a processor is online.",
                            STABLE_FROM),
                    type(
                            "churn",
                            Participation.Churn.class,
                            "Everyone in round 1; then processors come and go.",
                            "leave: The chance per round that an online processor leaves.",
                            "join: The chance per round that an offline processor joins.",
                            STABLE_FROM),
                    type(
                            "wave",
                            Participation.Wave.class,
                            "The number online follows a cosine that starts at its top.",
                            "min: The fewest online.",
                            "max: The most online. By default n.",
                            "period: Rounds from one top to the next.",
                            STABLE_FROM),
                    type(
                            "counts",
                            Participation.Counts.class,
                            "A measured series, scaled to n. Who leaves or joins is drawn uniformly.",
                            "online: How many of `of` are online in each round, in up to 100,000 entries. The last one repeats.",
                            "of: The size of the measured population. By default n.",
                            STABLE_FROM),
                    type(
                            "committees",
                            Participation.Committees.class,
                            "Fresh processors in each round, starting over after processor n.",
                            "size: How many are online in a round. By default 3, or n if that is less.",
                            STABLE_FROM),
                    type("explicit", Participation.Explicit.class, "As listed.", ROUNDS, STABLE_FROM)));

    static final TypedField<Corruption> CORRUPTION = new TypedField<>(
            "corruption",
            "Who, of those online, is impersonated in each round.",
            List.of(
                    type(
                            "static",
                            Corruption.Static.class,
                            "The online ones among processors 1 to `count`.",
                            COUNT,
                            FRACTION,
                            STAY_ONLINE),
                    type("mobile", Corruption.Mobile.class, "Drawn anew in each round.", COUNT, FRACTION, STAY_ONLINE),
                    type(
                            "growing",
                            Corruption.Growing.class,
                            "Like `static`, but they are taken one after another.",
                            COUNT,
                            FRACTION,
                            "every: Processor p is impersonated from round p times this.",
                            STAY_ONLINE),
                    type("none", Corruption.None.class, "Nobody."),
                    type("explicit", Corruption.Explicit.class, "As listed.", ROUNDS)),
            Map.of(
                    BELOW,
                    "The share of each round's online processors that the impersonated stay under, such as `1/3`. By default the algorithm's resilience."));

    private static final TypedField<Policy> ADVERSARY = new TypedField<>(
            "adversary",
            "What the impersonated processors send.",
            List.of(
                    type(
                            "split",
                            Split.class,
                            "It denies every majority and keeps the values divided, with the protocol's own attack if that has one."),
                    type("honest", Honest.class, "What they would have sent themselves."),
                    type("silent", Silent.class, "Nothing."),
                    type(
                            "omission",
                            Omission.class,
                            "Their own messages, on links that lose them.",
                            "probability: The chance that a link loses a round's messages."),
                    type("equivocate", Equivocate.class, "One value to half of the processors, another to the rest."),
                    type("random", RandomMoves.class, "Any legal move, junk and replays included."),
                    type(
                            "optimal",
                            Optimal.class,
                            "The strategy that forces the largest mean latency, from the solved game. It needs constant participation, static corruption and a small n."),
                    type(
                            "scripted",
                            Scripted.class,
                            "The listed messages and nothing else.",
                            "sends: Messages from one impersonated processor in one round.",
                            "round: The round, counted from 1.",
                            "from: The sender, which must be impersonated in that round.",
                            "to: The receivers.",
                            "messages: Each is a value such as `7`, `propose-commit(7)`, `no-commit`, `commit(7)`, `adopt(7)`, `junk`,"
                                    + " or the signed `<signer,round,message>`. In the no-equivocation model, also `lambda`. A protocol may add messages of its own.")));

    static final TypedField<LeaderOracle> LEADERS = new TypedField<>(
            "leaders",
            "How leaders are elected. For the protocols that elect.",
            List.of(
                    type(
                            "coin",
                            LeaderOracle.Coin.class,
                            "An election is good by chance; otherwise the adversary names the leaders.",
                            "probability: The chance that all get the same well-behaved leader."),
                    type(
                            "vrf",
                            LeaderOracle.Vrf.class,
                            "Each online processor draws a ticket, and the best that one sees wins."),
                    type(
                            "explicit",
                            LeaderOracle.Explicit.class,
                            "As listed.",
                            "elections: For each election, the leaders of processors 1 to n. The last election repeats.")));

    static final TypedField<Coins> COINS = new TypedField<>(
            "coins",
            "The processors' own coins. For the protocols that toss them.",
            List.of(
                    type("random", Coins.Random.class, "Fair and independent."),
                    type(
                            "explicit",
                            Coins.Explicit.class,
                            "As listed.",
                            "tosses: For each toss, the processors whose coin shows 1. The last one repeats.")));

    private static volatile TypedField<Policy> adversaries = ADVERSARY;

    private TypedFields() {}

    /** The built-in adversaries, and those of the plug-ins. */
    static TypedField<Policy> adversary() {
        return adversaries;
    }

    static List<TypedField<?>> all() {
        return List.of(INPUTS, PARTICIPATION, CORRUPTION, adversary(), LEADERS, COINS);
    }

    static List<String> builtInAdversaries() {
        return ADVERSARY.typeNames();
    }

    /** Throws {@link IllegalArgumentException} if it is no record, or has a setting that a spec cannot hold. */
    static TypedField.Type<Policy> typeOf(NamedPolicy policy) {
        if (!policy.getClass().isRecord()) {
            throw new IllegalArgumentException(
                    "the adversary " + policy.name() + " must be a record, whose components are its settings");
        }
        RecordForm<? extends Policy> form = new RecordForm<>(policy.getClass(), policy);
        if (form.settingNames().contains(TypedField.TYPE)) {
            throw new IllegalArgumentException(
                    "the adversary " + policy.name() + " cannot have a setting named " + TypedField.TYPE);
        }
        Map<String, String> help = form.settingNames().stream()
                .collect(Collectors.toMap(name -> name, name -> "A setting of `" + policy.name() + "`."));
        return new TypedField.Type<>(policy.name(), form, policy.description(), help);
    }

    static void extendAdversaries(List<NamedPolicy> policies) {
        adversaries = new TypedField<>(
                ADVERSARY.name(),
                ADVERSARY.description(),
                Stream.concat(ADVERSARY.types().stream(), policies.stream().map(TypedFields::typeOf))
                        .toList());
    }
}
