package org.meadowbench.meadow.finite.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the processor offers. Asked only when a kernel is first needed, as it costs start-up time. */
final class Processor {
    /** Without it {@link Math#fma} is still exact, but a thousand times slower. */
    static final boolean HAS_FMA = hasFma();

    private Processor() {}

    private static boolean hasFma() {
        try {
            HotSpotDiagnosticMXBean machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return machine != null
                    && Boolean.parseBoolean(machine.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError anotherRuntime) {
            return false;
        }
    }
}
