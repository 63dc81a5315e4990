package bpsw.audit.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How many worst cases for one test, of some sizes, a subject accepted. */
public record RandomRounds(RoundTest test, int fromBits, int toBits, int asked, int accepted) {
    /** Two shares that lie more standard deviations apart than this are not the same share. */
    private static final double DIFFERENT = 3.5;
    /** With this many acceptances expected, even one comes in only a twentieth of all audits. */
    private static final double RARE = 0.05;

    /**
     * Whether more worst cases for Solovay-Strassen passed than the strong test to random bases allows, which lets them
     * through at most half as often as its own. Each size adds the excess of its count, and that count's variance.
     */
    static boolean showEulersTest(List<RandomRounds> bySize) {
        double excess = 0;
        double variance = 0;
        for (RandomRounds euler : of(RoundTest.SOLOVAY_STRASSEN, bySize)) {
            for (RandomRounds strong : of(RoundTest.MILLER_RABIN, bySize)) {
                if (strong.toBits == euler.toBits) {
                    double part = euler.asked / (euler.asked + 2.0 * strong.asked);
                    int accepted = euler.accepted + strong.accepted;
                    excess += euler.accepted - part * accepted;
                    variance += part * (1 - part) * accepted;
                }
            }
        }
        return excess > DIFFERENT * Math.sqrt(variance);
    }

    static int accepted(RoundTest test, List<RandomRounds> bySize) {
        return of(test, bySize).stream().mapToInt(RandomRounds::accepted).sum();
    }

    public static List<RandomRounds> of(RoundTest test, List<RandomRounds> bySize) {
        return bySize.stream().filter(size -> size.test == test).toList();
    }

    /** Joins neighbouring sizes whose shares differ by no more than chance. */
    public static List<RandomRounds> pooled(List<RandomRounds> bySize) {
        List<RandomRounds> pools = new ArrayList<>();
        for (RandomRounds next : bySize) {
            if (pools.isEmpty() || pools.get(pools.size() - 1).differsFrom(next)) {
                pools.add(next);
            } else {
                RandomRounds last = pools.remove(pools.size() - 1);
                pools.add(new RandomRounds(next.test, last.fromBits, next.toBits, last.asked + next.asked,
                        last.accepted + next.accepted));
            }
        }
        return pools;
    }

    /** The most rounds that would have shown, if none did. */
    int ruledOut() {
        return accepted > 0 ? 0
                : (int) IntStream.iterate(1, r -> test.casesToCatch(r) <= asked, r -> r + 1).count();
    }

    /** The number of rounds whose share is nearest to this one. It means nothing unless some case was accepted. */
    public int suggested() {
        return (int) Math.round(roundsThatAccept(accepted));
    }

    /**
     * The fewest rounds that could well give this share. The square root of a count of rare events has a standard
     * deviation of about a half, and this allows for two of those.
     */
    public int fewestLikely() {
        return Math.min(suggested(), (int) Math.ceil(roundsThatAccept(Math.pow(Math.sqrt(accepted) + 1, 2))));
    }

    /** The most rounds that could well give this share. */
    public int mostLikely() {
        double fewest = Math.max(RARE, Math.pow(Math.sqrt(accepted) - 1, 2));
        return Math.max(suggested(), (int) Math.floor(roundsThatAccept(fewest)));
    }

    private double roundsThatAccept(double count) {
        return Math.log(asked / count) / Math.log(test.odds());
    }

    public String sizes() {
        return (fromBits == toBits ? "" : fromBits + " to ") + toBits + " bits";
    }

    private boolean differsFrom(RandomRounds other) {
        double share = (double) (accepted + other.accepted) / (asked + other.asked);
        double deviation = Math.sqrt(share * (1 - share) * (1.0 / asked + 1.0 / other.asked));
        return Math.abs((double) accepted / asked - (double) other.accepted / other.asked) > DIFFERENT * deviation;
    }
}
