package bpsw.cli.census;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Shrinks the heap whenever the JVM has grown it. A census keeps little, but left alone the JVM lets the reference's
 * garbage fill a share of the machine's memory, however large, and a jar cannot set its own -Xmx.
 */
final class HeapTrimmer extends TimerTask {
    private static final long ROOMY_HEAP = 256L << 20;
    private static final long PERIOD_MILLIS = 20;

    private long allowed = ROOMY_HEAP;

    private HeapTrimmer() {}

    /** Trims until the timer is cancelled. */
    static Timer start() {
        Timer timer = new Timer("heap trimmer", true);
        timer.schedule(new HeapTrimmer(), 0, PERIOD_MILLIS);
        return timer;
    }

    @Override
    public void run() {
        if (Runtime.getRuntime().totalMemory() > allowed) {
            leaveHalfFree();
            System.gc();
            // A heap that cannot shrink is not tried again until it grows.
            allowed = Math.max(ROOMY_HEAP, Runtime.getRuntime().totalMemory());
        }
    }

    /** By default a collection leaves up to 70% free, which more than triples what the tables and threads keep. */
    private static void leaveHalfFree() {
        try {
            ManagementFactory.getPlatformMXBeans(HotSpotDiagnosticMXBean.class)
                    .forEach(jvm -> jvm.setVMOption("MaxHeapFreeRatio", "50"));
        } catch (IllegalArgumentException | LinkageError ignored) {
            // A JVM without the option gives the same results, in more memory.
        }
    }
}
