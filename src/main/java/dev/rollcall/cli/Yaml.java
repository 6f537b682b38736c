package dev.rollcall.cli;

import java.util.List;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import tools.jackson.databind.JsonNode;

/** Writes a spec as people do: a line for each field, and one for each object in a list, such as a script's sends. */
final class Yaml {
    private static final DumpSettings LAYOUT = DumpSettings.builder()
            .setSplitLines(false)
            .setWidth(Integer.MAX_VALUE)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    private Yaml() {}

    static String of(JsonNode spec) {
        return new Present(LAYOUT)
                .emitToString(new Serialize(LAYOUT)
                        .serializeOne(node(spec, FlowStyle.BLOCK))
                        .iterator());
    }

    private static Node node(JsonNode value) {
        return node(value, listsObjects(value) ? FlowStyle.BLOCK : FlowStyle.FLOW);
    }

    private static Node node(JsonNode value, FlowStyle style) {
        if (value.isObject()) {
            List<NodeTuple> fields = value.propertyStream()
                    .map(field -> new NodeTuple(
                            new ScalarNode(Tag.STR, field.getKey(), ScalarStyle.PLAIN), node(field.getValue())))
                    .toList();
            return new MappingNode(Tag.MAP, fields, style);
        }
        if (value.isArray()) {
            return new SequenceNode(Tag.SEQ, value.valueStream().map(Yaml::node).toList(), style);
        }
        if (value.isString()) {
            // The emitter adds the quotes that a text needs.
            return new ScalarNode(Tag.STR, value.stringValue(), ScalarStyle.PLAIN);
        }
        String literal = value.toString();
        return new ScalarNode(
                LAYOUT.getSchema().getScalarResolver().resolve(literal, true), literal, ScalarStyle.PLAIN);
    }

    private static boolean listsObjects(JsonNode value) {
        return value.valueStream().anyMatch(part -> (value.isArray() && part.isObject()) || listsObjects(part));
    }
}
