package org.meadowbench.cli;

import java.math.BigInteger;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left, on standard error. It appears only once the work has proved to be slow. */
final class Progress implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(400);
    private static final int WIDTH = 78;

    private final Console console;
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;

    Progress(Console console) {
        this.console = console;
    }

    synchronized void show(BigInteger done, BigInteger total) {
        int shift = Math.max(0, total.bitLength() - (Long.SIZE - 2));
        if (bar == null && System.nanoTime() - start > PATIENCE.toNanos()) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(total.shiftRight(shift).longValue())
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(console.err(), WIDTH))
                    .clearDisplayOnFinish()
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done.shiftRight(shift).longValue());
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            // The bar clears itself only when its work was completed.
            console.err().print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
