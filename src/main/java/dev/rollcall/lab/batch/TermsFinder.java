package dev.rollcall.lab.batch;

import static java.util.stream.Collectors.joining;

import dev.rollcall.core.model.Phrases;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.terms.SpecTerms;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds the {@link Terms} of a table in one pass over its rows. A setting can differ without being varied only where
 * its default follows something else. It is no surprise that a default follows n, so that alone is not reported.
 */
public final class TermsFinder {

    private static final List<String> FOLLOWERS = List.of("conciliatorRounds", "model");

    /** The rows that ought to agree on a setting. */
    private record Peers(String path, @Nullable Integer n) {}

    private final Set<Layout.Part> parts = EnumSet.noneOf(Layout.Part.class);
    private final Set<String> departures = new LinkedHashSet<>();
    private final UnequalShares shares = new UnequalShares();
    private final Map<Peers, JsonNode> firstValues = new HashMap<>();
    private final Map<String, Set<String>> algorithmsByAttack = new LinkedHashMap<>();
    private final Map<String, String> warnings = new LinkedHashMap<>();

    /** The terms of a batch's rows. Only a few of them are in memory at a time. */
    public static Terms termsOf(RowSource source, List<String> keys, List<String> varied) {
        TermsFinder finder = new TermsFinder();
        for (List<String> some : LazyList.slices(keys)) {
            Map<String, JsonNode> parameters = new HashMap<>();
            source.parameters(some, (key, values) -> parameters.put(key, relevantIn(values)));
            source.specs(
                    some, (key, spec) -> finder.add(parameters.getOrDefault(key, MissingNode.getInstance()), spec));
        }
        return finder.terms(varied);
    }

    /** Takes a row: its values of the paths that somebody varied, and its spec as the API writes it. */
    public void add(JsonNode parameters, String specJson) {
        SpecTerms row = SpecTerms.of(specJson);
        if (row.at("precision").isNumber()) {
            parts.add(Layout.Part.PRECISION);
        }
        if (row.at("below").asString("").equals(CheckRequest.LARGEST)) {
            parts.add(Layout.Part.RESILIENCE);
        }
        departures.addAll(row.departures());
        shares.add(row, parameters);
        if (row.at(SpecTerms.ATTACK).isString()) {
            algorithmsByAttack
                    .computeIfAbsent(row.at(SpecTerms.ATTACK).stringValue(), any -> new LinkedHashSet<>())
                    .add(row.algorithm());
        }
        for (String path : FOLLOWERS) {
            JsonNode value = row.at(path);
            if (!value.isMissingNode() && !parameters.has(path)) {
                JsonNode first =
                        Objects.requireNonNullElse(firstValues.putIfAbsent(new Peers(path, row.n()), value), value);
                if (!first.equals(value)) {
                    warnings.computeIfAbsent(
                            path,
                            unused -> warning(
                                    path,
                                    "it is " + Cells.inWords(first) + " in some rows and " + Cells.inWords(value)
                                            + " in others",
                                    "the same " + path));
                }
            }
        }
    }

    /** A row's parameters without the scripts and schedules, which can be long and are of no use here. */
    private static JsonNode relevantIn(JsonNode parameters) {
        ObjectNode relevant = JsonNodeFactory.instance.objectNode();
        parameters.forEachEntry((path, value) -> {
            if (!value.isArray()) {
                relevant.set(path, value.isObject() ? relevantIn(value) : value);
            }
        });
        return relevant;
    }

    /** For a table that has a column for each of these paths already. */
    public Terms terms(List<String> varied) {
        Map<String, String> unequal = new LinkedHashMap<>(shares.warnings());
        unequal.putAll(warnings);
        if (algorithmsByAttack.size() > 1) {
            String attacks = algorithmsByAttack.entrySet().stream()
                    .map(attack ->
                            "a " + attack.getKey() + " attack on " + Phrases.list(List.copyOf(attack.getValue())))
                    .collect(joining(", and "));
            unequal.put(SpecTerms.ATTACK, warning(SpecTerms.ATTACK, "split plays " + attacks, "the adversary optimal"));
        }
        Set<String> shown = new LinkedHashSet<>(unequal.keySet());
        departures.stream()
                .filter(path ->
                        varied.stream().noneMatch(other -> Field.isWithin(path, other) || Field.isWithin(other, path)))
                .forEach(shown::add);
        varied.forEach(shown::remove);
        return new Terms(List.copyOf(unequal.values()), List.copyOf(unequal.keySet()), List.copyOf(shown), parts);
    }

    static String warning(String path, String values, String remedy) {
        return path + " differs between rows although nobody varied it: " + values
                + ". To compare on equal terms, give all rows " + remedy + ".";
    }
}
