package dev.rollcall.lab.run;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.rollcall.core.model.Names;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What a request asks for. A request may say so in its field {@code kind}, which is neither stored nor written back. */
public enum Kind {
    BATCH("/api/v1/batches"),
    EXPERIMENT("/api/v1/experiments"),
    CHECK("/api/v1/checks"),
    CHECK_BATCH("/api/v1/check-batches");

    public static final String FIELD = "kind";

    private final String route;

    Kind(String route) {
        this.route = route;
    }

    /** The route that takes such a request. */
    public String route() {
        return route;
    }

    public boolean isBatch() {
        return this == BATCH || this == CHECK_BATCH;
    }

    public boolean isOfChecks() {
        return this == CHECK || this == CHECK_BATCH;
    }

    /** What messages call one, such as {@code check batch}. */
    public String noun() {
        return toString().replace('-', ' ');
    }

    /** The kind that a request states, if any. It throws an {@link InvalidInputException} for an unknown one. */
    public static Optional<Kind> statedIn(JsonNode request) {
        InputFaults faults = new InputFaults();
        Kind stated = Field.root(request, faults).fields().get(FIELD).choice(Kind.class);
        faults.throwIfAny();
        return Optional.ofNullable(stated);
    }

    /** The other fields of a request, unless it states another kind than this. */
    public JsonNode accept(JsonNode request) {
        Kind stated = statedIn(request).orElse(this);
        if (stated != this) {
            throw new InvalidInputException(
                    FIELD, "is " + stated + ", and this route takes " + this + "; post it to " + stated.route);
        }
        return unstated(request);
    }

    /** A request without its kind. It is a copy, since the nodes of a document may be shared. */
    public static JsonNode unstated(JsonNode request) {
        ObjectNode rest = JsonNodeFactory.instance.objectNode();
        request.forEachEntry(rest::set);
        return request.isObject() ? rest.without(TypedText.spelling(request, FIELD)) : request;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.of(this);
    }
}
