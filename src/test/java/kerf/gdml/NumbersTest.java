package kerf.gdml;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "9007199254740993",
        "9007199254740995",
        "4503599627370497.5",
        "999999999999999999",
        "1000000000000000000",
        "0.1",
        "1e23"
      })
  void tiesAndLongLiteralsRoundAsJavaDoes(String literal) {
    assertThat(Numbers.plain(literal)).isEqualTo(Double.parseDouble(literal));
  }

  @Test
  void soDoLiteralsNearHalfwayBetweenTwoDoubles() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      double below = Math.pow(10, 20 * random.nextDouble() - 4);
      String literal =
          new BigDecimal(below)
              .add(new BigDecimal(Math.ulp(below) / 2), new MathContext(16 + i % 4))
              .toPlainString();
      assertThat(Numbers.plain(literal)).as(literal).isEqualTo(Double.parseDouble(literal));
    }
  }
}
