package dev.rollcall.lab.job;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.table.Columns;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Checks, of one n or for every n. A batch may mix the two. */
final class CheckKind implements JobKind<CheckRequest> {
    private static final String EVERY_N = "everyN";

    private static final List<String> FIELDS = Stream.of(CheckSpec.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList();

    private static final List<String> OF_EVERY_CHECK =
            List.of("name", "tags", "notes", "algorithm", Constants.FIELD, EVERY_N);
    private static final List<String> OF_ONE_N = List.of("n", "impersonated", "model");

    /** A counterexample for each property, or an invariant. */
    private static final int LONGEST_RESULT = 4 << 20;

    @Override
    public Kind single() {
        return Kind.CHECK;
    }

    @Override
    public Kind batch() {
        return Kind.CHECK_BATCH;
    }

    @Override
    public List<String> fields() {
        return FIELDS;
    }

    @Override
    public CheckRequest read(JsonNode request, Reading reading) {
        return CheckRequest.read(request);
    }

    @Override
    public List<InputFault> faultsOfForm(JsonNode request) {
        return CheckRequest.faultsOfForm(request);
    }

    @Override
    public List<String> fieldsUnusedBy(JsonNode deciding) {
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(deciding, faults).fields();
        List<String> used = new ArrayList<>(
                Check.fieldsFor(SpecReader.protocol(fields, Catalog.named(CheckRequest.DEFAULT_ALGORITHM))));
        if (Boolean.TRUE.equals(fields.get(EVERY_N).truth())) {
            used.removeAll(OF_ONE_N);
        }
        if (used.isEmpty() || faults.count() > 0) {
            return List.of();
        }
        used.addAll(OF_EVERY_CHECK);
        return FIELDS.stream().filter(field -> !used.contains(field)).toList();
    }

    @Override
    public String json(CheckRequest request) {
        return JsonMapper.shared().writeValueAsString(request.spec());
    }

    @Override
    public ObjectNode written(CheckRequest request) {
        ObjectNode written = JsonMapper.shared().valueToTree(request.spec());
        if (!written.has("below")) {
            written.put("below", request.check().settings().population().below().toString());
        }
        return written.put(EVERY_N, request.everyN());
    }

    @Override
    public Labels labels(CheckRequest request) {
        return request.labels();
    }

    @Override
    public List<String> warnings(CheckRequest request) {
        return List.of();
    }

    @Override
    public List<Plugin> plugins(CheckRequest request) {
        return Plugins.usedBy(request.protocol());
    }

    @Override
    public boolean hasTrials() {
        return false;
    }

    @Override
    public @Nullable Long seed(CheckRequest request) {
        return null;
    }

    @Override
    public Progress unstarted(CheckRequest request) {
        return new Progress(0, 1);
    }

    @Override
    public Runner<CheckRequest> runner(int threads, Runner.Aim aim) {
        return new CheckRunner(result -> {});
    }

    @Override
    public Columns columns() {
        return Columns.OF_CHECKS;
    }

    @Override
    public String bundleFormat() {
        return "rollcall-bundle/checks-2";
    }

    @Override
    public long longestResult(CheckRequest request) {
        return LONGEST_RESULT;
    }
}
