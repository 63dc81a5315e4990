package bpsw.census;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * One thread's sieve. A pseudoprime satisfies its congruence modulo each of its prime factors, and every step here
 * drops a number only because the congruence fails modulo one of them, or because the number is prime.
 */
final class Sieve {
    /** Above every tabled prime and every |D| of the wheel. Smaller numbers are not sieved. */
    private static final long START_INDEX = 512;

    private final SievePlan plan;
    private final FactorMarks marks;
    private final Survivors survivors;
    private final Block block = new Block();
    private final Bitmap living = new Bitmap();
    private final int[] places = new int[Block.SIZE];

    Sieve(SievePlan plan) {
        this.plan = plan;
        this.marks = new FactorMarks(plan);
        this.survivors = new Survivors(plan);
    }

    /** Valid for a span of fewer than 2^31 numbers. */
    List<Pseudoprime> search(Span span) {
        long start = Math.max(START_INDEX, span.startIndex());
        long end = span.endIndex();
        int primeCount = marks.aim(start, span);
        int[] smallPartMasks = plan.smallParts.masksFrom(span.first());
        for (block.firstIndex = start; block.firstIndex < end; block.firstIndex += Block.SIZE) {
            int size = (int) Math.min(Block.SIZE, end - block.firstIndex);
            marks.fill(block);
            plan.applyTables(block);
            Arrays.fill(block.cells, size, Block.SIZE, 0);
            passFactored();
            passUnfactored(block.number(size - 1) <= plan.reach, smallPartMasks);
        }
        plan.progressions.search(span, primeCount, survivors::keep);
        LongStream tiny = span.oddNumbers().takeWhile(n -> n < 2 * START_INDEX).filter(plan.examiner::isPseudoprime);
        return plan.examiner.confirm(LongStream.concat(tiny, survivors.drain()));
    }

    /** The progressions settle the Fermat test of a factored number. */
    private void passFactored() {
        flagFactored(block.cells, block.factors, Cell.LUCAS ^ plan.sparse.flags, living.flags);
        int count = living.list(places);
        for (int k = 0; k < count; k++) {
            int i = places[k];
            survivors.addFactored(block.number(i), block.cells[i] & Cell.LUCAS, Math.abs(block.factors[i]));
        }
    }

    private static void flagFactored(int[] cells, int[] factors, int unsettled, int[] flags) {
        for (int i = 0; i < Block.SIZE; i++) {
            int open = ((factors[i] >> 31) & unsettled) | ((-factors[i] >> 31) & Cell.LUCAS);
            flags[i] = -(cells[i] & open) >>> 31;
        }
    }

    /** Within reach, what the tabled part leaves of an unfactored number is 1 or a prime. */
    private void passUnfactored(boolean withinReach, int[] smallPartMasks) {
        flagUnfactored(block.cells, block.factors, withinReach ? Cell.ROUGH : 0, living.flags);
        int listed = living.list(places);
        int count = withinReach ? dropSmallParts(listed, smallPartMasks) : listed;
        for (int k = 0; k < count; k++) {
            int i = places[k];
            survivors.addUnfactored(block.number(i), block.cells[i], block.parts[i]);
        }
    }

    /** Each of the three conditions is the sign bit of its variable. */
    private static void flagUnfactored(int[] cells, int[] factors, int meansPrime, int[] flags) {
        for (int i = 0; i < Block.SIZE; i++) {
            int alive = -(cells[i] & ~Cell.ROUGH);
            int prime = cells[i] & meansPrime;
            int factored = factors[i] | -factors[i];
            flags[i] = (alive & ~(prime | factored)) >>> 31;
        }
    }

    /** Counts the cells that keep a flag: a branch on them could not be predicted. */
    private int dropSmallParts(int count, int[] masks) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int i = places[k];
            block.cells[i] &= masks[Math.min((int) block.parts[i], SmallParts.LIMIT)];
            places[kept] = i;
            kept += -block.cells[i] >>> 31;
        }
        return kept;
    }
}
