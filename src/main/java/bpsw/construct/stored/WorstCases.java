package bpsw.construct.stored;

import bpsw.construct.Composite;
import bpsw.construct.stored.DataFile.Line;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/**
 * Many different composites that pass the strong test to a quarter of the bases prime to them. A test whose random
 * bases come from a fixed seed is fooled by some of them, though repeating any one would not do.
 *
 * <p>From 128 bits on, each is a Carmichael number that passes bases 2, 3 and 5, and from 256 bits on every base up to
 * 40. A shorter list starts with such numbers, and goes on with products p(2p - 1), which fail base 2.
 */
public final class WorstCases {
    private static final List<Integer> SIZES =
            List.of(31, 32, 48, 63, 64, 83, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048);

    private WorstCases() {}

    /** Returns the sizes in bits for which there is a list, in ascending order. */
    public static List<Integer> sizes() {
        return SIZES;
    }

    /**
     * Reads those of exactly so many bits: 7,200 from 48 to 1024 bits, 450 above, and below all that there are. Each is
     * multiplied out only when it is asked for.
     *
     * @throws IllegalArgumentException if the size is none of {@link #sizes}
     */
    public static List<Composite> of(int bits) {
        if (!SIZES.contains(bits)) {
            throw new IllegalArgumentException("there are worst cases only of these sizes: " + SIZES);
        }
        return read("worst-cases-" + bits + ".txt");
    }

    /** Returns the sizes in bits for which {@link #forEuler} has a list, in ascending order. */
    public static List<Integer> eulerSizes() {
        return List.of(31, 48, 63, 96, 128, 256, 512);
    }

    /**
     * Reads Carmichael numbers of one of those sizes that pass Euler's criterion to half of the bases prime to them,
     * and so to at least 49.7% of all bases. There are 7,700 of 96 bits, and a few of each other size.
     */
    public static List<Composite> forEuler(int bits) {
        return read("euler-cases-" + bits + ".txt");
    }

    private static List<Composite> read(String file) {
        List<Member> members = members(DataFile.read(file));
        return new AbstractList<>() {
            @Override
            public Composite get(int index) {
                return members.get(index).composite();
            }

            @Override
            public int size() {
                return members.size();
            }
        };
    }

    private static List<Member> members(List<Line> lines) {
        List<Member> members = new ArrayList<>();
        List<List<BigInteger>> shapes = new ArrayList<>();
        BigInteger x = BigInteger.ZERO;
        BigInteger step = BigInteger.ZERO;
        for (Line line : lines) {
            switch (line.keyword()) {
                case "start" -> {
                    x = line.number(0);
                    step = line.number(1);
                }
                case "shape" -> shapes.add(line.numbers());
                default -> {
                    for (String move : line.words()) {
                        int colon = move.indexOf(':');
                        x = x.add(step.multiply(new BigInteger(move.substring(0, colon))));
                        members.add(new Member(x, shapes.get(Integer.parseInt(move.substring(colon + 1)))));
                    }
                }
            }
        }
        return members;
    }

    private record Member(BigInteger x, List<BigInteger> slopes) {
        Composite composite() {
            return Composite.of(slopes.stream().map(slope -> slope.multiply(x).add(BigInteger.ONE)).toList());
        }
    }
}
