package org.meadowbench.plugins.spark.driver;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** Meadowbench on an executor, in a class loader apart from Spark's, whose libraries have other versions. */
final class RemoteWorker implements Serializable {
    private static final long serialVersionUID = 1;
    private static final long BATCH_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final String kit;
    private transient @Nullable Object worker;

    RemoteWorker(String kit) {
        this.kit = kit;
    }

    /** The answers to the first requests: at least one if there is one, and no more once a second has passed. */
    List<String> answerSome(Iterator<String> requests) throws IOException, ReflectiveOperationException {
        Object opened = open();
        Method answer = opened.getClass().getMethod("answer", String.class);
        List<String> answers = new ArrayList<>();
        long start = System.nanoTime();
        while (requests.hasNext() && (answers.isEmpty() || System.nanoTime() - start < BATCH_NANOS)) {
            answers.add((String) invoke(answer, opened, requests.next()));
        }
        return answers;
    }

    private synchronized Object open() throws IOException, ReflectiveOperationException {
        if (worker == null) {
            Path folder = Path.of(SparkFiles.get(kit)).toAbsolutePath();
            List<URL> classPath = new ArrayList<>();
            try (Stream<Path> entries = Files.list(folder.resolve("lib"))) {
                for (Path entry : entries.sorted().toList()) {
                    classPath.add(entry.toUri().toURL());
                }
            }
            ClassLoader loader =
                    new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            Class<?> type = loader.loadClass("org.meadowbench.workbench.runner.Worker");
            worker = invoke(type.getMethod("open", Path.class), null, folder);
        }
        return worker;
    }

    // Threads that Meadowbench starts inherit this thread's loader. Its exceptions are unknown to the driver.
    private static Object invoke(Method method, @Nullable Object target, Object argument)
            throws IllegalAccessException {
        Thread thread = Thread.currentThread();
        ClassLoader sparks = thread.getContextClassLoader();
        thread.setContextClassLoader(method.getDeclaringClass().getClassLoader());
        try {
            return method.invoke(target, argument);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(String.valueOf(e.getCause()));
        } finally {
            thread.setContextClassLoader(sparks);
        }
    }
}
