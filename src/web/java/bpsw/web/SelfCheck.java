package bpsw.web;

import bpsw.core.LucasParameters;
import bpsw.core.Theorem1;
import bpsw.vectors.Reference;
import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import java.math.BigInteger;
import java.util.Arrays;

/** The questions that the browser tests put to the very file that ships. */
final class SelfCheck {
    private SelfCheck() {}

    static String reply(String[] words) {
        if (words[0].equals("theorem1")) {
            LucasParameters pair = Theorem1.parameters(new BigInteger(words[1]), Integer.parseInt(words[2]));
            return pair.p() + " " + pair.q();
        }
        Object[] arguments = Arrays.copyOfRange(words, 1, words.length);
        return Reference.reply(Request.of(Verb.named(words[0]).orElseThrow(), arguments));
    }

    static Object calculate(String method, BigInteger x, BigInteger y, BigInteger z) {
        return switch (method) {
            case "valueOf" -> BigInteger.valueOf(x.longValue());
            case "longValue" -> x.longValue();
            case "longValueExact" -> x.longValueExact();
            case "multiplyHigh" -> Math.multiplyHigh(x.longValue(), y.longValue());
            case "min" -> Math.min(x.intValue(), y.intValue());
            case "add" -> x.add(y);
            case "subtract" -> x.subtract(y);
            case "multiply" -> x.multiply(y);
            case "square" -> x.multiply(x);
            case "divide" -> x.divide(y);
            case "mod" -> x.mod(y);
            case "modPow" -> x.modPow(y, z);
            case "pow" -> x.pow(y.intValue());
            case "gcd" -> x.gcd(y);
            case "sqrt" -> x.sqrt();
            case "abs" -> x.abs();
            case "negate" -> x.negate();
            case "signum" -> x.signum();
            case "compareTo" -> x.compareTo(y);
            case "equals" -> x.equals(y);
            case "shiftLeft" -> x.shiftLeft(y.intValue());
            case "shiftRight" -> x.shiftRight(y.intValue());
            case "testBit" -> x.testBit(y.intValue());
            case "bitLength" -> x.bitLength();
            case "getLowestSetBit" -> x.getLowestSetBit();
            default -> throw new IllegalArgumentException(method);
        };
    }
}
