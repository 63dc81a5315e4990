package bpsw.census;

import bpsw.census.shared.WordTests;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/**
 * How a census is computed. No setting changes a result.
 *
 * @param threads from 1 to 1024
 * @param sieve whether a range that is not built from primes is sieved; if not, every odd number is tested in full
 * @param largestPrime whether pseudoprimes are built from their largest primes, where that is the quicker method
 */
public record Engine(int threads, boolean sieve, boolean largestPrime) {
    private static final int MOST_THREADS = 1024;

    /** Checks the number of threads. */
    public Engine {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MOST_THREADS);
        }
    }

    /** Takes the quickest method, or else none: then every odd number is tested in full, as a check on the methods. */
    public Engine(int threads, boolean sieve) {
        this(threads, sieve, sieve);
    }

    /** Searches the census from the start of one of its chunks on. Few strides run ahead, so memory is bounded. */
    void run(Census census, Span rest, Listener listener) throws IOException {
        WordTests tests = WordTests.of(census.method());
        Search search = Search.of(census, this, tests);
        Examiner examiner = new Examiner(census.method(), tests.method(), census.kinds());
        ExecutorService pool = Executors.newFixedThreadPool(threads, Engine::daemon);
        try {
            Deque<Pending> pending = new ArrayDeque<>();
            Iterator<Span> strides = rest.chunks(search.stride()).iterator();
            while (strides.hasNext() || !pending.isEmpty()) {
                if (strides.hasNext() && pending.size() < 2 * threads) {
                    Span stride = strides.next();
                    pending.add(new Pending(stride, search.tasks().apply(stride.odd()).stream()
                            .map(task -> pool.submit(() -> examiner.confirm(task.get()))).toList()));
                } else {
                    pending.remove().deliverTo(listener);
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "census");
        thread.setDaemon(true);
        return thread;
    }

    private record Pending(Span stride, List<Future<List<Pseudoprime>>> parts) {
        void deliverTo(Listener listener) throws IOException {
            List<Pseudoprime> found = new ArrayList<>();
            try {
                for (Future<List<Pseudoprime>> part : parts) {
                    found.addAll(part.get());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the census was interrupted");
            } catch (ExecutionException e) {
                throw new IllegalStateException("the search of " + stride + " failed: " + e.getCause(), e);
            }
            found.sort(Comparator.comparingLong(Pseudoprime::n));
            listener.searched(stride, IntStream.range(0, found.size())
                    .filter(i -> i == 0 || found.get(i).n() != found.get(i - 1).n()).mapToObj(found::get).toList());
        }
    }
}
