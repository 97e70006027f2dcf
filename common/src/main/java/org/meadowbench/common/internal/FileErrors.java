package org.meadowbench.common.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.meadowbench.common.InputException;

/** Failures of the file system in the user's words. */
public final class FileErrors {
    private FileErrors() {}

    public static InputException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(file + ": no such file");
        }
        return new InputException(
                file + ": cannot be read: " + (Files.isDirectory(file) ? "it is a folder" : reason(cause)));
    }

    public static InputException unwritable(Path file, IOException cause) {
        String reason = cause instanceof NoSuchFileException ? "its folder does not exist" : reason(cause);
        return new InputException(file + ": cannot be written: " + reason);
    }

    private static String reason(IOException cause) {
        return cause instanceof AccessDeniedException ? "no permission" : String.valueOf(cause.getMessage());
    }
}
