package dev.rollcall.lab.spec;

import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A record of the core as a JSON object with one setting per component. A setting is optional if the component is
 * {@code @Nullable}, or if the record has a method {@code static defaults(int n)} that gives it anything but an empty list.
 */
final class RecordForm<T> implements Form {
    private record Setting(String name, Form form, Method accessor, boolean nullable) {
        @Nullable
        Object of(@Nullable Object record) {
            return record == null ? null : call(() -> accessor.invoke(record));
        }
    }

    private final Class<T> type;
    private final List<RecordComponent> components;
    private final List<Setting> settings;
    private final List<String> settingNames;
    private final Constructor<T> constructor;
    private final @Nullable Method defaults;

    private final @Nullable Object standard;

    RecordForm(Class<T> type) {
        this(type, null);
    }

    /** {@code standard} has the defaults of a record that has no method for them. */
    RecordForm(Class<T> type, @Nullable Object standard) {
        this(type, standard, component -> Form.of(component.getGenericType()));
    }

    /** A component for which {@code forms} gives null is no setting, and stays as {@code standard} has it. */
    RecordForm(Class<T> type, @Nullable Object standard, Function<RecordComponent, @Nullable Form> forms) {
        this.standard = standard;
        this.components = List.of(type.getRecordComponents());
        this.type = type;
        this.settings = new ArrayList<>();
        for (RecordComponent component : components) {
            Form form = forms.apply(component);
            if (form != null) {
                boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                settings.add(new Setting(component.getName(), form, component.getAccessor(), nullable));
            }
        }
        this.settingNames = settings.stream().map(Setting::name).toList();
        this.constructor = call(() -> type.getConstructor(
                components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)));
        this.defaults =
                Protocol.class.isAssignableFrom(type) ? null : MethodUtils.getMethodObject(type, "defaults", int.class);
    }

    boolean holds(Object value) {
        return type.isInstance(value);
    }

    Class<T> type() {
        return type;
    }

    List<String> settingNames() {
        return settingNames;
    }

    @Override
    public boolean takesObjects() {
        return true;
    }

    boolean takesObjectsAt(String name) {
        return settings.stream()
                .anyMatch(
                        setting -> setting.name().equals(name) && setting.form().takesObjects());
    }

    /** The values of each setting that has a fixed list of them. */
    Map<String, List<String>> choices() {
        Map<String, List<String>> choices = new LinkedHashMap<>();
        for (Setting setting : settings) {
            JsonNode listed = setting.form().schema(Map.of()).path("enum");
            if (listed.isArray()) {
                choices.put(
                        setting.name(),
                        listed.valueStream().map(JsonNode::asString).toList());
            }
        }
        return choices;
    }

    /** A setting at fault takes its default, so that the others can still be checked. Null if it has none. */
    @Nullable
    T read(Fields fields, int n, Reading reading) {
        Object fallback = defaultsFor(n);
        @Nullable Object[] arguments = new Object[components.size()];
        boolean complete = true;
        for (int i = 0; i < arguments.length; i++) {
            RecordComponent component = components.get(i);
            int place = settingNames.indexOf(component.getName());
            if (place < 0) {
                arguments[i] = call(() -> component.getAccessor().invoke(standard));
                continue;
            }
            Setting setting = settings.get(place);
            boolean required = isRequired(setting);
            Field field = fields.get(setting.name());
            Object value = setting.form().read(required ? field.required() : field, n, reading);
            arguments[i] = value != null ? value : setting.of(fallback);
            complete &= value != null || !required;
        }
        return complete ? call(() -> constructor.newInstance(arguments)) : null;
    }

    @Override
    public @Nullable Object read(Field field, int n, Reading reading) {
        Fields fields = field.fields();
        if (!field.node().isObject()) {
            return null;
        }
        T value = read(fields, n, reading);
        fields.rejectUnknown();
        return value;
    }

    @Override
    public void write(Object record, JsonGenerator json) {
        json.writeStartObject();
        writeSettings(record, json);
        json.writeEndObject();
    }

    void writeSettings(Object record, JsonGenerator json) {
        for (Setting setting : settings) {
            Object value = setting.of(record);
            if (value != null) {
                setting.form().write(value, json.writeName(setting.name()));
            }
        }
    }

    @Override
    public ObjectNode schema(Map<String, String> help) {
        ObjectNode schema = Form.schemaOfType("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Setting setting : settings) {
            ObjectNode property = setting.form().schema(help).put("description", help.getOrDefault(setting.name(), ""));
            Object fixedDefault = setting.of(defaultsFor(1));
            if (fixedDefault != null && !isRequired(setting) && fixedDefault.equals(setting.of(defaultsFor(1_000)))) {
                property.set("default", SpecWriter.tree(json -> setting.form().write(fixedDefault, json)));
            }
            if (isRequired(setting)) {
                schema.withArrayProperty("required").add(setting.name());
            }
            properties.set(setting.name(), property);
        }
        return schema;
    }

    private boolean isRequired(Setting setting) {
        return !setting.nullable()
                && ((defaults == null && standard == null) || List.of().equals(setting.of(defaultsFor(1))));
    }

    private @Nullable Object defaultsFor(int n) {
        return defaults == null ? standard : call(() -> defaults.invoke(null, n));
    }

    /** Throws what the record's own code threw. */
    private static <R> R call(Callable<R> reflection) {
        try {
            return reflection.call();
        } catch (InvocationTargetException wrapped) {
            throw ExceptionUtils.asRuntimeException(wrapped.getTargetException());
        } catch (Exception inaccessible) {
            throw new IllegalStateException(inaccessible);
        }
    }
}
