package dev.rollcall.lab.plugin;

import dev.rollcall.core.program.Frames;
import dev.rollcall.core.protocol.Protocol;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Loads the classes of one jar, with {@link Checkpoints} put in. */
final class PluginLoader extends URLClassLoader {
    /** Read at once, so that what runs is what the checksum covers even if the file is replaced later. */
    private final Map<String, byte[]> classFiles = new HashMap<>();

    PluginLoader(Path file) throws IOException {
        super(Frames.PLUG_IN_LOADER, new URL[] {file.toUri().toURL()}, Protocol.class.getClassLoader());
        try (JarFile jar = new JarFile(file.toFile(), true, JarFile.OPEN_READ, Runtime.version())) {
            for (JarEntry entry : jar.versionedStream().toList()) {
                if (entry.getName().endsWith(".class")) {
                    classFiles.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] original = classFiles.get(name.replace('.', '/') + ".class");
        if (original == null) {
            throw new ClassNotFoundException(name);
        }
        byte[] code = Checkpoints.putInto(original);
        return defineClass(name, code, 0, code.length, new CodeSource(getURLs()[0], (CodeSigner[]) null));
    }
}
