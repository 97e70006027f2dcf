package org.meadowbench.workbench.internal.experiment.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.FileErrors;
import org.meadowbench.workbench.internal.io.AtomicFile;

/** An output folder that one run has to itself. The operating system frees it when that run ends, however it does. */
public final class Folder implements AutoCloseable {
    public static final String RESULTS = "results.jsonl";
    public static final String TABLE = "results.csv";
    public static final String REPORT = "report.html";
    static final String SUPERSEDED = "superseded.jsonl";

    private static final String LOCKS = ".locks";

    private final Path path;
    private final Deque<FileChannel> held = new ArrayDeque<>();

    private Folder(Path path) {
        this.path = path;
    }

    public static Folder claim(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException(path + ": the output must be a folder, but this is a file");
        }
        refuseForeignFiles(path);
        Folder folder = new Folder(path);
        try {
            Files.createDirectories(path.resolve(LOCKS));
            // On POSIX, closing any channel on a file drops the whole process's lock on it. So other threads are
            // turned away by Java's own table of locks on a first file, and never open the second.
            folder.lock("threads");
            folder.lock("processes");
            return folder;
        } catch (IOException e) {
            folder.close();
            throw FileErrors.unwritable(path, e);
        }
    }

    public Path file(String name) {
        return path.resolve(name);
    }

    /** Starts to replace a file. The draft has a fixed name, so one that a killed run left is written over. */
    public AtomicFile replace(String name) {
        return AtomicFile.begin(file(name), "." + name + ".tmp");
    }

    @Override
    public void close() {
        try {
            while (!held.isEmpty()) {
                held.pop().close();
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(path, e);
        }
    }

    private void lock(String name) throws IOException {
        FileChannel channel = FileChannel.open(
                path.resolve(LOCKS).resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        held.push(channel);
        try {
            if (channel.tryLock() == null) {
                throw busy();
            }
        } catch (OverlappingFileLockException e) {
            throw busy();
        }
    }

    private InputException busy() {
        close();
        return new InputException(path + ": another experiment is running in this folder")
                .suggesting("Wait until it has ended, or choose another folder.");
    }

    private static void refuseForeignFiles(Path path) {
        for (String name : List.of(TABLE, REPORT)) {
            if (Files.exists(path.resolve(name))
                    && !Files.exists(path.resolve(RESULTS))
                    && !Files.exists(path.resolve(LOCKS))) {
                throw foreign(path.resolve(name));
            }
        }
    }

    static InputException foreign(Path file) {
        return new InputException(file + ": this file was not written by an experiment, and would be replaced")
                .suggesting("Move it, or choose another folder.");
    }
}
