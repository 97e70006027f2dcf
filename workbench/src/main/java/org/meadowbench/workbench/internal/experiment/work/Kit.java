package org.meadowbench.workbench.internal.experiment.work;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.meadowbench.common.internal.FileErrors;
import org.meadowbench.workbench.internal.plugins.ClassPath;
import org.meadowbench.workbench.internal.plugins.Setup;

/** The zip file from which a worker is set up. */
public final class Kit {
    private static final String SETUP = "setup.json";

    private Kit() {}

    static void pack(Setup setup, List<Path> jars, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            // Jars are compressed already.
            zip.setLevel(Deflater.NO_COMPRESSION);
            List<Path> own = hostClassPath();
            for (int i = 0; i < own.size(); i++) {
                add(
                        zip,
                        own.get(i),
                        String.format(Locale.ROOT, "lib/%04d-%s", i, own.get(i).getFileName()));
            }
            List<String> plugins = new ArrayList<>();
            for (Path jar : jars) {
                plugins.add(addPlugin(zip, jar, "plugins/" + plugins.size() + "/"));
            }
            zip.putNextEntry(new ZipEntry(SETUP));
            zip.write(Wire.write(setup, plugins).getBytes(StandardCharsets.UTF_8));
        }
    }

    public static Setup setup(Path unpacked) {
        try {
            return Wire.readSetup(Files.readString(unpacked.resolve(SETUP)), unpacked);
        } catch (IOException e) {
            throw FileErrors.unreadable(unpacked.resolve(SETUP), e);
        }
    }

    private static List<Path> hostClassPath() {
        return Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> ClassPath.of(Path.of(entry)).stream())
                .distinct()
                .toList();
    }

    /** Adds a jar and its libraries, each where the jar's manifest looks for it, and gives the jar's entry. */
    private static String addPlugin(ZipOutputStream zip, Path jar, String prefix) throws IOException {
        List<Path> parts = ClassPath.of(jar);
        Path base = parts.get(0);
        do {
            base = Objects.requireNonNull(base.getParent(), "a plugin's libraries are on its own drive");
        } while (!allUnder(parts, base));
        for (Path part : parts) {
            add(zip, part, prefix + entry(base, part));
        }
        return prefix + entry(base, parts.get(0));
    }

    private static boolean allUnder(List<Path> paths, Path base) {
        return paths.stream().allMatch(path -> path.startsWith(base));
    }

    private static void add(ZipOutputStream zip, Path fileOrFolder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(
                        new ZipEntry(file.equals(fileOrFolder) ? name : name + "/" + entry(fileOrFolder, file)));
                Files.copy(file, zip);
            }
        }
    }

    private static String entry(Path base, Path file) {
        return base.relativize(file).toString().replace(File.separatorChar, '/');
    }
}
