package bpsw.census.largestprime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The odd residues modulo an even number that some of the filters of a choice allow. */
final class ChoiceWheel {
    private static final int LARGEST_MODULUS = 1 << 20;

    final int modulus;
    final int[] residues;

    private ChoiceWheel(int modulus, int[] residues) {
        this.modulus = modulus;
        this.residues = residues;
    }

    /** Returns wheels that heed more and more of the filters. The first allows every odd number. */
    static List<ChoiceWheel> growing(Choice choice) {
        List<ChoiceWheel> wheels = new ArrayList<>(List.of(new ChoiceWheel(2, new int[] {1})));
        for (ResidueFilter filter : choice.filters) {
            ChoiceWheel last = wheels.get(wheels.size() - 1);
            int turns = filter.period(last.modulus);
            if (last.modulus * turns > LARGEST_MODULUS) {
                break;
            }
            wheels.add(new ChoiceWheel(last.modulus * turns, IntStream.range(0, turns)
                    .flatMap(turn -> IntStream.of(last.residues).map(residue -> residue + turn * last.modulus))
                    .filter(filter::allows).toArray()));
        }
        return wheels;
    }
}
