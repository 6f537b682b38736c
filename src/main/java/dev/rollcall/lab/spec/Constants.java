package dev.rollcall.lab.spec;

import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.plugin.Plugins;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The constants of a protocol that is a record: its components that are a share, an int, a boolean or an enum. A
 * component of any other type keeps the value that the constructor without arguments gives it.
 */
public final class Constants {
    /** The field of a spec or a check that sets them. */
    public static final String FIELD = "constants";

    private static final Form SHARE =
            new Form.Single(Form.schemaOfType("string"), (field, reading) -> SpecReader.share(field));

    private Constants() {}

    /** In the order of the record's components. */
    public static List<String> namesOf(Protocol<?> protocol) {
        RecordForm<?> form = formOf(protocol);
        return form == null ? List.of() : form.settingNames();
    }

    /** The values that each of its enums can take. */
    public static Map<String, List<String>> choicesOf(Protocol<?> protocol) {
        RecordForm<?> form = formOf(protocol);
        return form == null ? Map.of() : form.choices();
    }

    /** Those that any protocol of this process has. */
    static List<String> names() {
        return Plugins.protocols().stream()
                .flatMap(protocol -> namesOf(protocol).stream())
                .distinct()
                .toList();
    }

    /** Those that only other protocols have than the one that {@code algorithm} names. No default protocol has any. */
    public static List<String> unusedBy(JsonNode algorithm) {
        Protocol<?> named = SpecReader.protocol(Field.of(algorithm));
        List<String> own = named == null ? List.of() : namesOf(named);
        return names().stream().filter(name -> !own.contains(name)).toList();
    }

    /** The value of each constant, as a spec has it. Null if the protocol has none. */
    public static @Nullable ObjectNode write(Protocol<?> protocol) {
        RecordForm<?> form = formOf(protocol);
        return form == null ? null : (ObjectNode) SpecWriter.tree(json -> form.write(protocol, json));
    }

    /** The protocol with the constants that the field sets. One that is absent or at fault keeps its value. */
    static Protocol<?> read(Field field, Protocol<?> protocol) {
        Fields given = field.fields();
        if (!given.hasUnread()) {
            return protocol;
        }
        RecordForm<?> form = formOf(protocol);
        if (form == null) {
            field.fault("would be ignored: " + protocol.name() + " has no constants");
            return protocol;
        }
        Protocol<?> set = PluginSettings.<Protocol<?>>apply(
                field,
                protocol.name(),
                form.type(),
                () -> triedOut(
                        (Protocol<?>) Objects.requireNonNull(form.read(given, 1, new Reading())), protocol.name()));
        given.rejectUnknown();
        return set == null ? protocol : set;
    }

    /** Loading a plug-in has tried only its defaults. */
    private static Protocol<?> triedOut(Protocol<?> protocol, String name) {
        if (!name.equals(protocol.name())) {
            throw new IllegalArgumentException("they change its name, by which a stored spec finds it");
        }
        Plugins.tryOut(protocol);
        return protocol;
    }

    /** The field as JSON Schema. */
    public static ObjectNode schema() {
        return Form.schemaOfType("object")
                .put("additionalProperties", true)
                .put(
                        "description",
                        "Values for the protocol's constants, which `GET /protocols` lists with their defaults."
                                + " A share is written `\"7/10\"` or `0.7`.");
    }

    private static @Nullable RecordForm<?> formOf(Protocol<?> protocol) {
        Class<?> type = protocol.getClass();
        if (!type.isRecord() || !Modifier.isPublic(type.getModifiers()) || type.getRecordComponents().length == 0) {
            return null;
        }
        RecordForm<?> form = new RecordForm<>(type, protocol, Constants::formOf);
        return form.settingNames().isEmpty() ? null : form;
    }

    private static @Nullable Form formOf(RecordComponent component) {
        Class<?> type = component.getType();
        if (type == Share.class) {
            return SHARE;
        }
        return type == int.class || type == boolean.class || type.isEnum() ? Form.of(type) : null;
    }
}
