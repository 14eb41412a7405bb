package org.cliquebench.experiment.run;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.MethodTransform;
import java.lang.classfile.attribute.MethodParametersAttribute;
import java.lang.classfile.attribute.SourceDebugExtensionAttribute;
import java.lang.classfile.attribute.SourceFileAttribute;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cliquebench.base.InputException;
import org.cliquebench.io.FileTree;
import org.cliquebench.util.Fingerprint;

/**
 * Fingerprints compiled code. Line numbers and the names of local variables are excluded, so editing a comment does not
 * change the fingerprint.
 */
final class BytecodeHasher {
    private static final String PROJECT_PACKAGE_PREFIX = "org/cliquebench/";
    private static final Pattern CLASS_IN_DESCRIPTOR = Pattern.compile("L([^;<>()\\s]+)[;<]");

    private static final ClassFile WITHOUT_DEBUG_INFO = ClassFile.of(
            ClassFile.ConstantPoolSharingOption.NEW_POOL,
            ClassFile.DebugElementsOption.DROP_DEBUG,
            ClassFile.LineNumbersOption.DROP_LINE_NUMBERS,
            ClassFile.StackMapsOption.DROP_STACK_MAPS);

    private static final ClassTransform DROP_SOURCE_NAMES = ClassTransform.dropping(element ->
                    element instanceof SourceFileAttribute || element instanceof SourceDebugExtensionAttribute)
            .andThen(ClassTransform.transformingMethods(
                    MethodTransform.dropping(MethodParametersAttribute.class::isInstance)))
            .andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL));

    private BytecodeHasher() {}

    /** Fingerprints {@code roots} and their transitive dependencies, except the JDK and cliquebench's libraries. */
    static String hashDependencies(ClassLoader loader, List<Class<?>> roots) {
        Map<String, String> digests = new ConcurrentSkipListMap<>();
        Set<String> frontier =
                roots.stream().map(root -> root.getName().replace('.', '/')).collect(Collectors.toSet());
        // Breadth-first, with each level in parallel, since a solver may depend on hundreds of classes.
        while (!frontier.isEmpty()) {
            Set<String> dependencies = ConcurrentHashMap.newKeySet();
            List.copyOf(frontier).parallelStream().forEach(name -> {
                Consumer<String> enqueueDependency = dependency -> {
                    if (dependency.startsWith(PROJECT_PACKAGE_PREFIX) || !name.startsWith(PROJECT_PACKAGE_PREFIX)) {
                        dependencies.add(dependency);
                    }
                };
                digests.put(
                        name,
                        readClassFile(loader, name)
                                .map(bytes -> hashClassFile(bytes, enqueueDependency))
                                .orElse(""));
            });
            dependencies.removeIf(digests::containsKey);
            frontier = dependencies;
        }
        return new Fingerprint().add(digests.toString()).toHex();
    }

    /** Fingerprints the jar or directory {@code plugin}, excluding timestamps, sources and packaging metadata. */
    static String hashPlugin(Path plugin) {
        try (FileSystem jar = Files.isDirectory(plugin) ? null : FileSystems.newFileSystem(plugin)) {
            Path root = jar == null ? plugin : jar.getPath("/");
            Fingerprint hash = new Fingerprint();
            for (Path file : FileTree.listFiles(root, FileVisitOption.FOLLOW_LINKS)) {
                String name = root.relativize(file).toString();
                if (!name.matches("META-INF/(MANIFEST\\.MF|maven/.*)|.*\\.java")) {
                    hash.add(name)
                            .add(
                                    name.endsWith(".class")
                                            ? hashClassFile(Files.readAllBytes(file), dependency -> {})
                                            : Fingerprint.computeSha256(file));
                }
            }
            return hash.toHex();
        } catch (IOException e) {
            throw InputException.cannot("read", plugin, e);
        }
    }

    private static Optional<byte[]> readClassFile(ClassLoader loader, String name) {
        String file = name + ".class";
        if (!name.startsWith(PROJECT_PACKAGE_PREFIX)
                && ClassLoader.getPlatformClassLoader().getResource(file) != null) {
            return Optional.empty();
        }
        try (InputStream in = loader.getResourceAsStream(file)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw InputException.cannot("read", Path.of(file), e);
        }
    }

    private static String hashClassFile(byte[] bytes, Consumer<String> usedClasses) {
        try {
            byte[] stripped = WITHOUT_DEBUG_INFO.transformClass(WITHOUT_DEBUG_INFO.parse(bytes), DROP_SOURCE_NAMES);
            for (PoolEntry entry : WITHOUT_DEBUG_INFO.parse(stripped).constantPool()) {
                if (entry instanceof ClassEntry type && !type.asInternalName().startsWith("[")) {
                    usedClasses.accept(type.asInternalName());
                } else if (entry instanceof Utf8Entry text && text.stringValue().contains(";")) {
                    CLASS_IN_DESCRIPTOR
                            .matcher(text.stringValue())
                            .results()
                            .forEach(match -> usedClasses.accept(match.group(1)));
                }
            }
            return new Fingerprint().add(stripped).toHex();
        } catch (IllegalArgumentException unsupportedVersion) {
            return new Fingerprint().add(bytes).toHex();
        }
    }
}
