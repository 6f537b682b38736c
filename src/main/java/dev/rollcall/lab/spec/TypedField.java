package dev.rollcall.lab.spec;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.rollcall.core.adversary.NamedPolicy;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** A field of a spec that holds one of several types, each with its own settings. The first type is the default.
 *
 * @param shared the texts that any of its types takes and that no type's record holds, with their descriptions
 */
record TypedField<T>(String name, String description, List<Type<T>> types, Map<String, String> shared) {
    static final String TYPE = "type";

    TypedField(String name, String description, List<Type<T>> types) {
        this(name, description, types, Map.of());
    }

    /** One of a field's types: its name in a spec, the core's record for it, and what OpenAPI says of both. */
    record Type<T>(String name, RecordForm<? extends T> form, String description, Map<String, String> help) {}

    static <T> Type<T> type(String name, Class<? extends T> record, String description, String... settings) {
        Map<String, String> help = Arrays.stream(settings)
                .map(setting -> setting.split(": ", 2))
                .collect(toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));
        return new Type<>(name, new RecordForm<>(record), description, help);
    }

    List<String> typeNames() {
        return types.stream().map(Type::name).toList();
    }

    /** The settings that any of the types has. */
    List<String> settingNames() {
        return types.stream()
                .flatMap(type -> type.form().settingNames().stream())
                .distinct()
                .toList();
    }

    Optional<Type<T>> typeOf(Object value) {
        return types.stream().filter(type -> type.form().holds(value)).findFirst();
    }

    /** Null if the field is absent, or too much at fault to make anything of. */
    @Nullable
    T read(Field field, int n, Reading reading) {
        return read(field, n, reading, setting -> {});
    }

    /** Also hands each of the shared settings to {@code sharedReader}. */
    @Nullable
    T read(Field field, int n, Reading reading, Consumer<Field> sharedReader) {
        if (!field.isPresent()) {
            return null;
        }
        boolean shorthand = !field.node().isObject();
        Fields settings = new Fields(field);
        Field typeField = shorthand ? field : settings.get(TYPE);
        shared.keySet().forEach(setting -> sharedReader.accept(settings.get(setting)));
        String typeName = typeField.isPresent()
                ? typeField.choice(typeNames())
                : types.get(0).name();
        if (typeName == null) {
            settingNames().forEach(settings::get);
            settings.rejectUnknown();
            return null;
        }
        Type<T> type = types.get(typeNames().indexOf(typeName));
        RecordForm<? extends T> form = type.form();
        T value = NamedPolicy.class.isAssignableFrom(form.type())
                ? PluginSettings.<T>apply(field, typeName, form.type(), () -> form.read(settings, n, reading))
                : form.read(settings, n, reading);
        if (settings.hasUnread()) {
            for (String setting : settingNames()) {
                settings.reject(setting, () -> ignored(setting, type, typeField.isPresent()));
            }
            settings.rejectUnknown();
        }
        return value;
    }

    void write(T value, Map<String, String> sharedValues, JsonGenerator json) {
        Type<T> type = typeOf(value).orElseThrow(() -> unregistered(value));
        json.writeObjectPropertyStart(name).writeStringProperty(TYPE, type.name());
        type.form().writeSettings(value, json);
        sharedValues.forEach(json::writeStringProperty);
        json.writeEndObject();
    }

    static IllegalArgumentException unregistered(Object value) {
        return new IllegalArgumentException(value.getClass().getName() + " is not listed in TypedFields");
    }

    private String ignored(String setting, Type<T> chosen, boolean named) {
        List<String> users = types.stream()
                .filter(type -> type.form().settingNames().contains(setting))
                .map(Type::name)
                .toList();
        return "would be ignored by the " + (named ? "type " : "default type ") + chosen.name()
                + "; it is a setting of " + String.join(", ", users);
    }
}
