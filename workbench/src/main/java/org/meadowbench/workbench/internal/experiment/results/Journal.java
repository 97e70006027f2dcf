package org.meadowbench.workbench.internal.experiment.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.FileErrors;
import org.meadowbench.workbench.internal.experiment.work.JsonTree;
import org.meadowbench.workbench.internal.experiment.work.Response;
import org.meadowbench.workbench.internal.experiment.work.Wire;
import org.meadowbench.workbench.internal.io.Json;

/**
 * The file {@code results.jsonl} while an experiment runs. Each cell is appended as it ends, and only where its line
 * lies is kept in memory. A line that is torn or damaged counts as not there. Safe across threads.
 */
public final class Journal implements AutoCloseable {
    static final String FORMAT = "meadowbench-results";
    static final int VERSION = 1;

    private static final String START = "{\"format\":\"" + FORMAT + "\"";
    private static final int BUFFER = 1 << 16;

    private record Extent(long offset, int length) {}

    private final Folder folder;
    private final Path path;
    // Not a channel, which an interrupt of any one thread would close.
    private final RandomAccessFile file;
    private final Map<String, Extent> index = new HashMap<>();
    private long end;

    private Journal(Folder folder) throws IOException {
        this.folder = folder;
        this.path = folder.file(Folder.RESULTS);
        this.file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** Opens or starts the file. */
    public static Journal open(Folder folder) {
        try {
            Journal journal = new Journal(folder);
            try {
                journal.recover();
                return journal;
            } catch (IOException | RuntimeException e) {
                journal.close();
                throw e;
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(folder.file(Folder.RESULTS), e);
        }
    }

    public synchronized boolean has(String key) {
        return index.containsKey(key);
    }

    public Response read(String key) {
        return Wire.readResponse(JsonTree.parse(line(key)));
    }

    /** Says what the lines that follow were made with. */
    public void appendHeader(Map<String, Object> header) {
        append(Json.line(header));
    }

    public void append(Outcome outcome) {
        String line = outcome.line();
        synchronized (this) {
            index.put(outcome.key(), append(line));
        }
    }

    /** Copies the cells that the experiment no longer has to a file of their own, with the headers among them. */
    public synchronized void setAsideAllBut(Set<String> keys) {
        if (keys.containsAll(index.keySet())) {
            return;
        }
        Path superseded = folder.file(Folder.SUPERSEDED);
        try (RandomAccessFile target = new RandomAccessFile(superseded.toFile(), "rw")) {
            target.seek(Math.max(0, target.length() - 1));
            if (target.length() > 0 && target.read() != '\n') {
                target.write('\n');
            }
            scan((line, offset) -> {
                JsonNode tree = JsonTree.parse(line);
                if (tree.has("format")
                        || (tree.has("cell") && !keys.contains(tree.path("cell").asText()))) {
                    target.write(line);
                }
            });
            target.getFD().sync();
        } catch (IOException e) {
            throw FileErrors.unwritable(superseded, e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw FileErrors.unwritable(path, e);
        }
    }

    private void recover() throws IOException {
        byte[] first = new byte[(int) Math.min(file.length(), START.length())];
        file.readFully(first);
        if (!START.startsWith(new String(first, StandardCharsets.UTF_8))) {
            throw Folder.foreign(path);
        }
        scan((line, offset) -> {
            JsonNode tree = JsonTree.parse(line);
            if (tree.has("format") && tree.path("version").asInt() != VERSION) {
                throw new InputException(path + ": these results have version " + tree.path("version")
                                + " of the format, but this Meadowbench knows version " + VERSION)
                        .suggesting("Choose another folder.");
            }
            if (tree.path("cell").isTextual() && Wire.isResponse(tree)) {
                index.put(tree.path("cell").asText(), new Extent(offset, line.length));
            }
            end = offset + line.length;
        });
        file.setLength(end);
    }

    private synchronized Extent append(String line) {
        byte[] bytes = (line + "\n").getBytes(StandardCharsets.UTF_8);
        try {
            file.seek(end);
            file.write(bytes);
        } catch (IOException e) {
            throw FileErrors.unwritable(path, e);
        }
        end += bytes.length;
        return new Extent(end - bytes.length, bytes.length);
    }

    private synchronized byte[] line(String key) {
        Extent extent = index.get(key);
        if (extent == null) {
            throw new FaultException("the runner ended before it had done every job");
        }
        byte[] line = new byte[extent.length()];
        try {
            file.seek(extent.offset());
            file.readFully(line);
        } catch (IOException e) {
            throw FileErrors.unreadable(path, e);
        }
        return line;
    }

    private interface LineReader {
        void accept(byte[] line, long offset) throws IOException;
    }

    /** Hands over each line that has its line feed, with it. */
    private void scan(LineReader reader) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] buffer = new byte[BUFFER];
        long offset = 0;
        file.seek(0);
        for (int count = file.read(buffer); count > 0; count = file.read(buffer)) {
            int start = 0;
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    line.write(buffer, start, i + 1 - start);
                    reader.accept(line.toByteArray(), offset);
                    offset += line.size();
                    line.reset();
                    start = i + 1;
                }
            }
            line.write(buffer, start, count - start);
        }
    }
}
