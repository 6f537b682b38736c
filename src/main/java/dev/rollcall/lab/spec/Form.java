package dev.rollcall.lab.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.schedule.LeaderOracle.Probability;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.TypedText;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** How the values of one Java type stand in a spec: read, written, and described as JSON Schema. */
interface Form {
    /** Null if the field is absent or at fault. */
    @Nullable
    Object read(Field field, int n, Reading reading);

    void write(Object value, JsonGenerator json);

    /** Takes the descriptions of any settings inside from {@code help}. */
    ObjectNode schema(Map<String, String> help);

    /** Whether a value may be written as an object. */
    default boolean takesObjects() {
        return false;
    }

    /** The form of a record's component: a number, probability, truth value, enum, processor set, message, list or record. */
    static Form of(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            Type entry = list.getActualTypeArguments()[0];
            // Listed numbers are values or processors. A million negative ones stop here, at the cap on faults.
            Form entries = entry == Integer.class
                    ? new Single(schemaOfType("integer"), (field, reading) -> field.integer(0, Integer.MAX_VALUE))
                    : of(entry);
            return new ListOf(entries, entry == ProcessorSet.class ? Spec.MAX_ROUNDS : ProcessorSet.MAX_PROCESSOR);
        }
        Class<?> kind = type instanceof Class<?> plain ? ClassUtils.primitiveToWrapper(plain) : Object.class;
        if (kind == Integer.class) {
            return new Single(schemaOfType("integer"), (field, reading) -> field.integer());
        } else if (kind == Double.class) {
            return new Single(schemaOfType("number"), (field, reading) -> field.decimal());
        } else if (kind == Probability.class) {
            ObjectNode schema = JsonNodeFactory.instance.objectNode();
            schema.putArray("oneOf")
                    .add(schemaOfType("number"))
                    .add(schemaOfType("string")
                            .put(
                                    "description",
                                    "A fraction, such as `1/3`. Answers use this form where no decimal is exact."));
            return new Single(schema, (field, reading) -> SpecReader.probability(field));
        } else if (kind == Boolean.class) {
            return new Single(schemaOfType("boolean"), (field, reading) -> field.truth());
        } else if (kind == Message.class) {
            return new Single(schemaOfType("string"), (field, reading) -> reading.message(field));
        } else if (kind == ProcessorSet.class) {
            return new Single(SpecSchemas.reference(SpecSchemas.PROCESSOR_SET), (field, reading) -> reading.set(field));
        } else if (kind.isEnum()) {
            return new Single(schemaOfChoices(TypedText.namesOf(kind)), (field, reading) -> field.choice(kind));
        } else if (kind.isRecord()) {
            return new RecordForm<>(kind);
        }
        throw new IllegalArgumentException("A spec cannot hold a " + type);
    }

    static ObjectNode schemaOfType(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }

    static ObjectNode schemaOfChoices(List<String> names) {
        ObjectNode schema = schemaOfType("string");
        names.forEach(schema.putArray("enum")::add);
        return schema;
    }

    /** A value that is written as one number, truth value or text. */
    record Single(ObjectNode described, BiFunction<Field, Reading, @Nullable Object> reader) implements Form {
        @Override
        public @Nullable Object read(Field field, int n, Reading reading) {
            return reader.apply(field, reading);
        }

        @Override
        public void write(Object value, JsonGenerator json) {
            if (value instanceof Integer whole) {
                json.writeNumber(whole.intValue());
            } else if (value instanceof Double decimal) {
                json.writeNumber(decimal.doubleValue());
            } else if (value instanceof Probability probability && probability.isDecimal()) {
                json.writeNumber(probability.nearestDouble());
            } else if (value instanceof Boolean truth) {
                json.writeBoolean(truth);
            } else {
                json.writeString(value instanceof Enum<?> constant ? Names.of(constant) : value.toString());
            }
        }

        @Override
        public ObjectNode schema(Map<String, String> help) {
            return described.deepCopy();
        }
    }

    /** A list of values of one form. */
    record ListOf(Form entries, int maxEntries) implements Form {
        @Override
        public @Nullable Object read(Field field, int n, Reading reading) {
            return field.list(maxEntries, entry -> entries.read(entry, n, reading));
        }

        @Override
        public boolean takesObjects() {
            return entries.takesObjects();
        }

        @Override
        public void write(Object value, JsonGenerator json) {
            json.writeStartArray();
            ((List<?>) value).forEach(entry -> entries.write(entry, json));
            json.writeEndArray();
        }

        @Override
        public ObjectNode schema(Map<String, String> help) {
            return schemaOfType("array").set("items", entries.schema(help));
        }
    }
}
