package dev.rollcall.core.program;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the classes that a protocol is made of, by following the classes that each class file names. Reflection would
 * miss one that occurs only inside a method, as a message that a rule tests for does.
 */
final class ProtocolClasses {
    /** A protocol may bring a large library. Its own classes are the nearest, and so are found first. */
    private static final int MOST_CLASSES = 1_000;

    private ProtocolClasses() {}

    /** By name. */
    static List<Class<?>> of(Class<?> protocol) {
        List<Class<?>> found = new ArrayList<>(List.of(protocol));
        Set<String> tried = new HashSet<>(Set.of(protocol.getName()));
        for (int index = 0; index < found.size() && index < MOST_CLASSES; index++) {
            for (String name : namedBy(found.get(index))) {
                if (tried.add(name)) {
                    addIfOwn(name, protocol, found);
                }
            }
        }
        found.sort(Comparator.comparing(Class::getName));
        return found;
    }

    /** Its own are those of its jar. Without a class loader to tell by, they are those in and under its package. */
    private static void addIfOwn(String name, Class<?> protocol, List<Class<?>> found) {
        ClassLoader loader = protocol.getClassLoader();
        try {
            Class<?> type = Class.forName(name, false, loader);
            boolean plugIn = !loader.equals(ProtocolClasses.class.getClassLoader());
            if (loader.equals(type.getClassLoader()) && (plugIn || name.startsWith(protocol.getPackageName()))) {
                found.add(type);
            }
        } catch (ClassNotFoundException | LinkageError missing) {
            // The function that needs it will say so.
        }
    }

    /** Reads the constant pool, as section 4.4 of the JVM specification lays it out. */
    private static List<String> namedBy(Class<?> type) {
        InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class");
        if (file == null) {
            return List.of();
        }
        try (DataInputStream in = new DataInputStream(file)) {
            in.skipNBytes(8);
            String[] texts = new String[in.readUnsignedShort()];
            List<Integer> classes = new ArrayList<>();
            for (int index = 1; index < texts.length; index++) {
                switch (in.readUnsignedByte()) {
                    case 1 -> texts[index] = in.readUTF();
                    case 7 -> classes.add(in.readUnsignedShort());
                    case 8, 16, 19, 20 -> in.skipNBytes(2);
                    case 15 -> in.skipNBytes(3);
                    case 5, 6 -> {
                        in.skipNBytes(8);
                        index++;
                    }
                    default -> in.skipNBytes(4);
                }
            }
            return classes.stream()
                    .map(index -> texts[index].replace('/', '.'))
                    .filter(name -> !name.startsWith("["))
                    .toList();
        } catch (IOException unreadable) {
            throw new IllegalStateException("the class file of " + type.getName() + " cannot be read", unreadable);
        }
    }
}
