package dev.rollcall.lab.bundle;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.spec.ExperimentSpec;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the rows of a bundle are: experiments or checks. All else about a bundle is the same for both.
 *
 * @param <S> the spec of a row, once it has been read
 */
public sealed interface Contents<S> permits ExperimentContents, CheckContents {
    Contents<ExperimentSpec> EXPERIMENTS = new ExperimentContents();
    Contents<CheckRequest> CHECKS = new CheckContents();

    /** The name and version of the format. */
    String format();

    /** With all the rules and limits of any request. */
    S read(JsonNode spec);

    /** With every value that a row's parameters could show. */
    ObjectNode written(S spec);

    /** The fields of a spec. */
    List<String> fields();

    List<Plugin> plugins(S spec);

    /** Generous, in characters. Claims are read many at a time, so none may be much longer than what it is held against. */
    long longestResult(S spec);
}
