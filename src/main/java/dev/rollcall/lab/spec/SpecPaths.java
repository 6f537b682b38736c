package dev.rollcall.lab.spec;

import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The fields and settings that a spec can have, and which of them an algorithm or a type has no use for. */
public final class SpecPaths {
    /** The setting that names a typed field's type. */
    public static final String TYPE = TypedField.TYPE;

    private static final List<String> FIELDS = SpecSchemas.fieldNames();

    private static final List<String> TYPED =
            TypedFields.all().stream().map(TypedField::name).toList();

    private SpecPaths() {}

    public static List<String> fields() {
        return FIELDS;
    }

    /** Whether a field holds one of several types. */
    public static boolean isTyped(String field) {
        return TYPED.contains(field);
    }

    /** Whether a value of this setting may be written as an object, as the lines of a script are. */
    public static boolean takesObjects(String field, String setting) {
        return typed(field)
                .flatMap(typed -> typed.types().stream())
                .anyMatch(type -> type.form().takesObjectsAt(setting));
    }

    /** The settings of any of a field's types, with {@link #TYPE} first, or the constants of any protocol. */
    public static List<String> settingsOf(String field) {
        if (field.equals(Constants.FIELD)) {
            return Constants.names();
        }
        List<String> settings = new ArrayList<>();
        typed(field).forEach(typed -> {
            settings.add(TYPE);
            settings.addAll(typed.settingNames());
            settings.addAll(typed.shared().keySet());
        });
        return settings;
    }

    /** The fields that {@link SpecWriter} leaves out for this value of {@code algorithm}. Empty if it is at fault. */
    public static List<String> fieldsUnusedBy(JsonNode algorithm) {
        Field named = Field.of(algorithm);
        Protocol<?> protocol = named.isPresent()
                ? SpecReader.protocol(named)
                : Plugins.protocols().get(0);
        if (protocol == null) {
            return List.of();
        }
        Outline<?> outline = Outline.of(protocol);
        return FIELDS.stream()
                .filter(field -> field.equals(Constants.FIELD)
                        ? Constants.namesOf(protocol).isEmpty()
                        : !SpecWriter.applies(field, outline))
                .toList();
    }

    /** The fields that this protocol takes and some other does not. */
    public static List<String> optionalFieldsOf(Protocol<?> protocol) {
        Outline<?> outline = Outline.of(protocol);
        return FIELDS.stream()
                .filter(field -> field.equals("model")
                        ? outline.runsNatively()
                        : SpecWriter.OPTIONAL.containsKey(field) && SpecWriter.applies(field, outline))
                .sorted()
                .toList();
    }

    /** The settings of a field that only its other types have. Empty if {@code type} is at fault. */
    public static List<String> settingsUnusedBy(String field, JsonNode type) {
        Field named = Field.of(type);
        return typed(field)
                .flatMap(typed -> typed.types().stream()
                        .filter(each -> !named.isPresent()
                                || TypedText.key(each.name()).equals(TypedText.key(String.valueOf(named.text()))))
                        .limit(1)
                        .flatMap(chosen -> typed.settingNames().stream()
                                .filter(setting -> !chosen.form().settingNames().contains(setting))))
                .toList();
    }

    private static Stream<TypedField<?>> typed(String field) {
        return TypedFields.all().stream().filter(typed -> typed.name().equals(field));
    }
}
