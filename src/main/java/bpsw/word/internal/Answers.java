package bpsw.word.internal;

//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Procedure.*;

/** The theorem for a test that answers only yes or no. It holds no code. */
public interface Answers {
    // Every prime passes. The answer is the paper's, except that trial division may also reject a composite.
    /*@ public normal_behavior
      @   ensures \result == ((prime(n) ==> answer)
      @       & (answer == (enhanced ? enhancedAccepts(n) : originalAccepts(n))
      @           | trialDivision & composite(n) & !answer));
      @ public static model pure helper heap_free boolean isRight(
      @         boolean answer, \bigint n, boolean trialDivision, boolean enhanced) {
      @     return (prime(n) ==> answer)
      @         & (answer == (enhanced ? enhancedAccepts(n) : originalAccepts(n))
      @             | trialDivision & composite(n) & !answer);
      @ }
      @*/
}
