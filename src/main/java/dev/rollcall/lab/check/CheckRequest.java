package dev.rollcall.lab.check;

import static java.util.Objects.requireNonNullElse;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.proof.EveryN;
import dev.rollcall.core.proof.Resilience;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A check that can run, read from a request, a file or the archive.
 *
 * @param check with {@code everyN}, the same settings at n = 1
 * @param findsResilience whether {@code below} is {@value #LARGEST}. The check then has the default in its place
 */
public record CheckRequest(Labels labels, Check check, boolean everyN, boolean findsResilience) {
    /** In place of a share for {@code below}. */
    public static final String LARGEST = "largest";

    /** The fields by which a check can be told from an experiment. */
    public static final List<String> ONLY_IN_CHECKS = List.of("everyN", "values", "impersonated", "below");

    private static final int DEFAULT_VALUES = 2;
    public static final String DEFAULT_ALGORITHM = "commit-adopt";

    /** Fields of an experiment that make no sense when everything is tried. */
    public static final List<String> ONLY_IN_EXPERIMENTS = List.of(
            "trials", "precision", "seed", "maxRounds", "inputs", "participation", "corruption", "adversary", "coins");

    /** Throws an {@link dev.rollcall.lab.input.InvalidInputException} with every fault found. */
    public static CheckRequest read(JsonNode document) {
        InputFaults faults = new InputFaults();
        CheckRequest request = asWritten(document, faults);
        // A default stands in for a field that could not be read, and the user is not told of that default's faults.
        Set<String> unread = faults.list().stream().map(InputFault::field).collect(Collectors.toSet());
        (request.everyN ? faultsForEveryN(request, document) : faultsForOneN(request))
                .stream()
                        .filter(fault -> fault.field().equals("values") || !unread.contains("algorithm"))
                        .filter(fault -> !unread.contains(fault.field())
                                && !(unread.contains("n") && fault.field().equals("impersonated")))
                        .forEach(fault -> faults.add(fault.field(), fault.message()));
        faults.throwIfAny();
        return request.everyN
                ? new CheckRequest(request.labels, EveryN.like(request.check).at(1), true, request.findsResilience)
                : request;
    }

    /** The faults in the names and types of fields, whether or not those fields go together. */
    public static List<InputFault> faultsOfForm(JsonNode document) {
        InputFaults faults = new InputFaults();
        asWritten(document, faults);
        return faults.list();
    }

    private static CheckRequest asWritten(JsonNode document, InputFaults faults) {
        Fields fields = Field.root(document, faults).fields();
        Labels labels = Labels.read(fields);
        Protocol<?> protocol = SpecReader.protocol(fields, Catalog.named(DEFAULT_ALGORITHM));
        boolean everyN = Boolean.TRUE.equals(fields.get("everyN").truth());
        int n = requireNonNullElse((everyN ? fields.get("n") : fields.get("n").required()).integer(), 1);
        int values = requireNonNullElse(fields.get("values").integer(), DEFAULT_VALUES);
        Set<Weakening> weaken = requireNonNullElse(SpecReader.weakenings(fields.get("weaken")), Set.of());
        Field below = fields.get("below");
        boolean findsResilience = below.node().isString()
                && LARGEST.equalsIgnoreCase(below.node().asString().strip());
        Check check = new Check(
                protocol,
                n,
                values,
                weaken,
                requireNonNullElse(fields.get("model").choice(Model.class), Check.defaultModel(protocol, weaken)),
                requireNonNullElse(fields.get("extraction").choice(Extraction.class), Extraction.ALL_VALUES),
                fields.get("conciliatorRounds").integer(),
                requireNonNullElse(SpecReader.leaders(fields.get("leaders"), n), LeaderOracle.Coin.defaults(n)),
                fields.get("impersonated").integer(),
                findsResilience ? null : SpecReader.share(below));
        for (String field : ONLY_IN_EXPERIMENTS) {
            String instead = field.equals("corruption") ? ", or takes impersonated and below" : "";
            fields.reject(field, () -> "belongs to an experiment: a check covers every execution" + instead);
        }
        fields.rejectUnknown();
        return new CheckRequest(labels, check, everyN, findsResilience);
    }

    private static List<Fault> faultsForOneN(CheckRequest request) {
        List<Fault> faults = new ArrayList<>(request.check.faults());
        if (request.findsResilience) {
            faults.add(new Fault("below", "can be " + LARGEST + " only with everyN in place of n"));
        }
        return faults;
    }

    private static List<Fault> faultsForEveryN(CheckRequest request, JsonNode document) {
        Check written = request.check;
        EveryN check = EveryN.like(written);
        List<Fault> faults = new ArrayList<>(check.faults());
        if (document.hasNonNull("n")) {
            faults.add(new Fault("n", "does not go with everyN, which covers every number of processors"));
        }
        if (request.findsResilience && written.weaken().contains(Weakening.NO_MAJORITY)) {
            faults.add(new Fault(
                    "weaken", "no-majority does not go with below: largest, which looks no further than 1/2"));
        }
        if (written.impersonated() != null) {
            faults.add(new Fault(
                    "impersonated", "does not go with everyN, where the adversary picks any sets; set below"));
        }
        if (written.model() != check.at(1).model()) {
            faults.add(
                    new Fault(
                            "model",
                            "must be " + check.at(1).model()
                                    + " here: a check for every n takes simulated rounds in the no-equivocation model, and others as IIAB rounds"));
        }
        if (EveryN.refusal(check.protocol()) == null) {
            Stream.of("extraction", "conciliatorRounds")
                    .filter(document::hasNonNull)
                    .forEach(field ->
                            faults.add(new Fault(field, "is about chains, which a check for every n does not cover")));
        }
        return faults;
    }

    public Protocol<?> protocol() {
        return check.protocol();
    }

    /** The request as the API writes it. */
    public CheckSpec spec() {
        return CheckSpec.of(this);
    }

    /**
     * Runs the check, and solves its game if it has one.
     *
     * @param thousandths is told an estimate of the work done, whenever that rises
     * @throws java.util.concurrent.CancellationException soon after {@code stopped} turns true
     */
    public CheckResult run(BooleanSupplier stopped, IntConsumer thousandths) {
        if (!everyN) {
            return CheckResult.of(check, Game.solve(check, stopped, thousandths));
        }
        EveryN every = EveryN.like(check);
        if (!findsResilience) {
            return CheckResult.of(every, every.run(stopped, thousandths), null);
        }
        Resilience found = Resilience.of(every, stopped, thousandths);
        return CheckResult.of(found.check(), found.answer(), found);
    }
}
