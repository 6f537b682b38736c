package dev.rollcall.lab.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Builds a tree from SnakeYAML's events. Its own tree of the largest request would not fit in the heap, and Jackson's
 * reader of YAML knows no anchor on a single value, and lets a merge key override a field that stands before it.
 */
final class YamlDocument {
    private static final int MAX_ALIASES = 1_000;
    private static final int MAX_BUFFER_CHARS = 1 << 18;

    private final Iterator<Event> events;
    private final LimitedNodes nodes;
    private final Map<String, JsonNode> anchors = new HashMap<>();
    private int aliases;

    private YamlDocument(String text, LimitedNodes nodes) {
        this.nodes = nodes;
        // The scanner copies a token once per refill, so a small buffer would make a long token cost its square.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Documents.MAX_BYTES)
                .setBufferSize(Math.min(text.length() + 2, MAX_BUFFER_CHARS))
                .build();
        this.events = new Parse(settings).parseString(text).iterator();
    }

    /** The one document in {@code text}; a null node if there is none. */
    static JsonNode parse(String text, LimitedNodes nodes) {
        try {
            return new YamlDocument(text, nodes).document();
        } catch (MarkedYamlEngineException refusal) {
            throw malformed(refusal.getProblemMark(), refusal.getProblem());
        } catch (YamlEngineException | IllegalArgumentException refusal) {
            throw malformed(Optional.empty(), String.valueOf(refusal.getMessage()));
        }
    }

    private JsonNode document() {
        JsonNode document = NullNode.getInstance();
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                JsonNode next = value(event, 0);
                boolean blank =
                        event instanceof ScalarEvent scalar && scalar.getValue().isEmpty();
                if (!blank && !document.isNull()) {
                    throw malformed(event.getStartMark(), "a second document starts here; send one at a time");
                }
                document = blank ? document : next;
            }
        }
        return document;
    }

    private JsonNode value(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            return aliased(alias);
        }
        JsonNode node;
        if (event instanceof ScalarEvent scalar) {
            boolean literal = scalar.isPlain() && !scalar.getTag().orElse("").endsWith(":str");
            node = literal ? nodes.literal(scalar.getValue()) : nodes.stringNode(scalar.getValue());
        } else {
            LimitedNodes.requireShallow(depth);
            node = event.getEventId() == Event.ID.MappingStart ? mapping(depth) : sequence(depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        if (anchors.size() > MAX_ALIASES) {
            throw Documents.refusal("has more than " + MAX_ALIASES + " YAML anchors");
        }
        return node;
    }

    private JsonNode aliased(AliasEvent alias) {
        String name = alias.getAlias().getValue();
        JsonNode node = anchors.get(name);
        if (node == null) {
            throw malformed(
                    alias.getStartMark(), "no complete anchor " + TypedText.quote(name) + " comes before this alias");
        }
        if (++aliases > MAX_ALIASES) {
            throw Documents.refusal("has more than " + MAX_ALIASES + " YAML aliases");
        }
        return node;
    }

    private ArrayNode sequence(int depth) {
        ArrayNode array = nodes.arrayNode();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            array.add(value(event, depth + 1));
        }
        return array;
    }

    private ObjectNode mapping(int depth) {
        ObjectNode object = nodes.objectNode();
        List<JsonNode> merged = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            if (!(event instanceof ScalarEvent name)) {
                throw malformed(event.getStartMark(), "the name of a field must be text");
            }
            JsonNode value = value(events.next(), depth + 1);
            if (name.isPlain() && name.getValue().equals("<<")) {
                List<JsonNode> sources = value.isArray() ? List.copyOf(value.values()) : List.of(value);
                if (!sources.stream().allMatch(JsonNode::isObject)) {
                    throw malformed(name.getStartMark(), "<< merges objects only");
                }
                merged.addAll(sources);
            } else {
                object.replace(nodes.stringNode(name.getValue()).stringValue(), value);
            }
        }
        merged.forEach(source -> merge(source, object));
        return object;
    }

    /** The merge key: fields that the object has already win. */
    private static void merge(JsonNode source, ObjectNode object) {
        Set<String> taken = new HashSet<>();
        object.propertyNames().forEach(name -> taken.add(TypedText.key(name)));
        source.forEachEntry((name, value) -> {
            if (!taken.contains(TypedText.key(name))) {
                object.replace(name, value);
            }
        });
    }

    private static InvalidInputException malformed(Optional<Mark> mark, String reason) {
        String where = mark.map(at -> " at line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1))
                .orElse("");
        return Documents.refusal("is not valid YAML" + where + ": " + reason);
    }
}
