package org.meadowbench.workbench.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.FileErrors;

/** A text file that is written beside its place and moved there whole, so that it is either the old or the new one. */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    private final Path draft;
    private final Writer writer;

    private AtomicFile(Path target, Path draft, Writer writer) {
        this.target = target;
        this.draft = draft;
        this.writer = writer;
    }

    /** Starts the file; without {@link #commit}, closing leaves the target as it was. */
    public static AtomicFile begin(Path path) {
        return begin(path, ".meadow-" + UUID.randomUUID() + ".tmp");
    }

    /** The same with a draft of a given name, for a caller that has the folder to itself. An old draft is removed. */
    public static AtomicFile begin(Path path, String draftName) {
        try {
            if (Files.isDirectory(path)) {
                throw new InputException(path + ": cannot be written: it is a folder");
            }
            // A device or a pipe cannot be replaced, only written to.
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                return new AtomicFile(path, path, Files.newBufferedWriter(path, StandardCharsets.UTF_8));
            }
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            Path draft = target.resolveSibling(draftName);
            Files.deleteIfExists(draft);
            Writer writer = Files.newBufferedWriter(draft, StandardCharsets.UTF_8, StandardOpenOption.CREATE_NEW);
            draft.toFile().deleteOnExit();
            return new AtomicFile(target, draft, writer);
        } catch (IOException e) {
            throw FileErrors.unwritable(path, e);
        }
    }

    public Writer writer() {
        return writer;
    }

    public void commit() {
        try {
            writer.close();
            if (draft.equals(target)) {
                return;
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw FileErrors.unwritable(target, e);
        }
    }

    @Override
    public void close() {
        try {
            try {
                writer.close();
            } finally {
                if (!draft.equals(target)) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(target, e);
        }
    }
}
