package dev.rollcall.lab.spec;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.statistics.StoppingRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Finds what is legal in a request, but probably not what its author meant. */
final class Warnings {
    /** 0.33 and 0.333 are this close to the third that they stand for. */
    private static final double NEAR_A_THIRD = 0.005;

    private final List<String> found = new ArrayList<>();
    private final Spec spec;

    private Warnings(Spec spec) {
        this.spec = spec;
    }

    /** For a request without faults, and the experiment that was read from it. */
    static List<String> of(JsonNode request, ExperimentSpec experiment) {
        Warnings warnings = new Warnings(experiment.spec());
        warnings.ofNumbersForSets(
                request,
                "participation",
                "rounds",
                "online",
                "For how many are online, use participation: {type: counts, online: [...]}.");
        warnings.ofNumbersForSets(
                request,
                "corruption",
                "rounds",
                "impersonated",
                "For how many are impersonated, use corruption.count, or a range such as \"1-3\" for each round.");
        warnings.ofNumbersForSets(
                request,
                "coins",
                "tosses",
                "shown a 1",
                "For several, write a list or a range such as \"1-3\" for each toss.");
        warnings.ofParticipation();
        if (experiment.spec().corruption() instanceof Corruption.Counted counted) {
            warnings.ofFraction(counted);
            warnings.ofCount(counted);
        }
        warnings.ofScript();
        if (experiment.precision() != null && experiment.trials() <= StoppingRule.FIRST_LOOK) {
            warnings.add(
                    "precision cannot change how many trials run: it is first looked at after %s, and trials caps them at %s."
                            + " Raise trials, or leave it out.",
                    StoppingRule.FIRST_LOOK, experiment.trials());
        }
        return warnings.found;
    }

    /** A list of sets that is written as bare numbers looks like a list of sizes, or like one set. */
    private void ofNumbersForSets(JsonNode request, String field, String setting, String role, String remedy) {
        JsonNode typed = request.path(TypedText.spelling(request, field));
        JsonNode listed = typed.path(TypedText.spelling(typed, setting));
        List<JsonNode> entries = listed.isArray() ? List.copyOf(listed.values()) : List.of(listed);
        if (entries.stream().allMatch(JsonNode::isNumber)
                && entries.stream().anyMatch(entry -> entry.doubleValue() > 1)) {
            add(
                    "%1$s.%2$s lists a set for each round, so a bare number names one processor: only one processor is %3$s"
                            + " in each round, and in round 1 that is processor %4$s. %5$s"
                            + " If one processor a round is meant, write each as a list, such as [%4$s].",
                    field, setting, role, entries.get(0).asString(), remedy);
        }
    }

    private void ofParticipation() {
        Integer stableFrom = spec.participation().stableFrom();
        if (stableFrom != null && stableFrom > spec.maxRounds()) {
            add(
                    "participation.stableFrom is %s, but every trial ends by round %s, before participation is stable."
                            + " Raise maxRounds.",
                    stableFrom, spec.maxRounds());
        }
        if (spec.participation() instanceof Participation.Counts counts) {
            long raised = IntStream.rangeClosed(1, counts.online().size())
                    .filter(round -> counts.online().get(round - 1) > 0 && counts.scaled(round, spec.n()) == 0)
                    .count();
            if (2 * raised > counts.online().size()) {
                add(
                        "%s of the %s entries of participation.online round to nobody at n = %s, so one processor is online"
                                + " in those rounds. Raise n, or check participation.of.",
                        raised, counts.online().size(), spec.n());
            }
        }
    }

    private void ofFraction(Corruption.Counted corruption) {
        Double fraction = corruption.fraction();
        if (fraction == null) {
            return;
        }
        int impersonated = corruption.most(spec.n());
        String written = BigDecimal.valueOf(fraction).stripTrailingZeros().toPlainString();
        if (Math.abs(fraction - 1.0 / 3) < NEAR_A_THIRD && impersonated < spec.n() / 3) {
            add(
                    "corruption.fraction is rounded down: %s of %s impersonates %s, where a third is %s. For a third, write \"1/3\".",
                    written, spec.n(), impersonated, spec.n() / 3);
        } else if (fraction > 0 && impersonated == 0) {
            add("corruption.fraction is rounded down: %s of %s impersonates nobody.", written, spec.n());
        }
    }

    private void ofCount(Corruption.Counted corruption) {
        Share below = spec.population().below();
        if (below.equals(Share.ALL)) {
            return;
        }
        int impersonated = corruption.most(spec.n());
        // Split also names the leaders of bad elections, so it acts without anyone to impersonate.
        if (below.mostUnder(spec.n()) == 0 && !(spec.adversary() instanceof Split)) {
            add(
                    "At n = %s no %s can be impersonated, so the adversary %s sends nothing.",
                    spec.n(),
                    below.equals(Share.HALF) ? "minority" : "share under " + below,
                    SpecWriter.typeOf(spec.adversary()));
        }
        if (corruption.stayOnline()
                && impersonated > 0
                && below.leastTotalFor(impersonated) >= spec.n()
                && !(spec.participation() instanceof Participation.Constant)) {
            add(
                    "corruption.stayOnline wakes processors until the %s impersonated are %s, which takes all %s,"
                            + " so participation has no effect. Lower corruption.count.",
                    impersonated, below.equals(Share.HALF) ? "a minority" : "under " + below, spec.n());
        }
    }

    private void ofScript() {
        if (spec.adversary() instanceof Scripted script) {
            script.sends().stream()
                    .filter(line -> line.round() > spec.maxRounds())
                    .findFirst()
                    .ifPresent(line -> add(
                            "adversary.sends has messages for round %s, which are never sent: maxRounds is %s.",
                            line.round(), spec.maxRounds()));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String template, Object... values) {
        found.add(template.formatted(values));
    }
}
