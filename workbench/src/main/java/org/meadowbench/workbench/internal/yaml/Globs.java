package org.meadowbench.workbench.internal.yaml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;

/** The files that a name or a pattern in a YAML file stands for. */
public final class Globs {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private Globs() {}

    public static boolean isPattern(Scalar name) {
        return WILDCARD.matcher(name.text()).find() && !exists(name);
    }

    /** At least one file, in the order of their paths. A pattern passes over hidden files. */
    public static List<Path> files(Scalar name) {
        if (!isPattern(name)) {
            return List.of(file(name));
        }
        String text = name.text().replace('\\', '/');
        Matcher wildcard = WILDCARD.matcher(text);
        int cut = wildcard.find() ? text.lastIndexOf('/', wildcard.start()) + 1 : 0;
        Path base = new Scalar(name.place(), text.substring(0, cut), true).path();
        // In Java's globs, "**/" needs at least one folder; in most others it needs none.
        String glob = text.substring(cut);
        int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
        try (Stream<Path> found = Files.isDirectory(base) ? Files.walk(base.resolve("."), depth) : Stream.empty()) {
            PathMatcher matcher = base.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
            List<Path> files = found.filter(Files::isRegularFile)
                    .map(base.resolve(".")::relativize)
                    .filter(path -> matcher.matches(path) && !isHidden(path))
                    .map(path -> shortest(base.resolve(path)))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
            if (files.isEmpty()) {
                throw name.error("no file matches " + Text.quote(name.text()));
            }
            return files;
        } catch (PatternSyntaxException e) {
            throw name.error("this is no file pattern: " + e.getDescription());
        } catch (IOException | UncheckedIOException e) {
            throw name.error("the files cannot be listed: " + e.getMessage());
        }
    }

    /** The one file of this name, which is there. */
    public static Path file(Scalar name) {
        Path path = name.path();
        if (Files.isDirectory(path)) {
            throw name.error(Text.quote(name.text()) + " is a folder")
                    .suggesting("For the files in it, write a pattern such as 'folder/*.pga'.");
        }
        if (!Files.exists(path)) {
            throw name.error("there is no file " + path).suggesting(neighbour(path));
        }
        return shortest(path);
    }

    public static boolean exists(Scalar name) {
        try {
            return Files.exists(name.path());
        } catch (InputException noFileName) {
            return false;
        }
    }

    // Dropping ".." is wrong after a symbolic link.
    private static Path shortest(Path path) {
        try {
            return Files.isSameFile(path, path.normalize()) ? path.normalize() : path;
        } catch (IOException notThere) {
            return path;
        }
    }

    private static boolean isHidden(Path relative) {
        return relative.toString().matches("(?s)(.*[/\\\\])?\\..*");
    }

    private static String neighbour(Path missing) {
        String otherwise = "Paths start from the folder of the YAML file.";
        try (Stream<Path> others = Files.list(missing.toAbsolutePath().resolveSibling("."))) {
            String guess = Text.didYouMean(
                    String.valueOf(missing.getFileName()),
                    others.map(other -> other.getFileName().toString()).sorted().toList());
            return guess.isEmpty() ? otherwise : guess;
        } catch (IOException | UncheckedIOException noFolder) {
            return otherwise;
        }
    }
}
