package bpsw.census.sieve;

/** Lists the flagged places of a block. Vector instructions fold the flags into words, so no loop visits each one. */
final class Bitmap {
    /** Place i is bit i / WORDS of word i mod WORDS. */
    private static final int WORDS = Block.SIZE / Integer.SIZE;

    /** 1 or 0 for each place. */
    final int[] flags = new int[Block.SIZE];
    private final int[] upperHalf = new int[Block.SIZE / 2];

    /** Writes the flagged places, in no order, and returns how many there are. It uses the flags up. */
    int list(int[] places) {
        for (int rows = Integer.SIZE / 2; rows > 0; rows /= 2) {
            System.arraycopy(flags, rows * WORDS, upperHalf, 0, rows * WORDS);
            fold(rows);
        }
        int count = 0;
        for (int column = 0; column < WORDS; column++) {
            for (int word = flags[column]; word != 0; word &= word - 1) {
                places[count++] = column + WORDS * Integer.numberOfTrailingZeros(word);
            }
        }
        return count;
    }

    private void fold(int rows) {
        for (int i = 0; i < rows * WORDS; i++) {
            flags[i] |= upperHalf[i] << rows;
        }
    }
}
