package dev.rollcall.cli;

import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.representer.StandardRepresenter;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes a spec as people do: a line for each field, and one for each object in a list, such as a script's sends. */
final class Yaml {
    private static final DumpSettings LAYOUT = DumpSettings.builder()
            .setSchema(new CoreSchema())
            .setWidth(Integer.MAX_VALUE)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    private Yaml() {}

    static String of(JsonNode spec) {
        Object whole = JsonMapper.shared().treeToValue(spec, Object.class);
        StandardRepresenter lines = new StandardRepresenter(LAYOUT) {
            @Override
            protected Node representMapping(Tag tag, Map<?, ?> object, FlowStyle unused) {
                boolean isLong =
                        object.equals(whole) || object.values().stream().anyMatch(Yaml::listsObjects);
                return super.representMapping(tag, object, isLong ? FlowStyle.BLOCK : FlowStyle.FLOW);
            }
        };
        return new Dump(LAYOUT, lines).dumpToString(whole);
    }

    private static boolean listsObjects(Object value) {
        return value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance);
    }
}
