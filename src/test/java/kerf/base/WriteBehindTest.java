package kerf.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WriteBehindTest {
  @Test
  void closingWaitsForEveryBlockAndTheyComeInOrder() {
    List<Integer> written = new ArrayList<>();
    try (WriteBehind writer = new WriteBehind()) {
      IntStream.range(0, 200).forEach(block -> writer.submit(() -> written.add(block)));
    }
    assertThat(written).isEqualTo(IntStream.range(0, 200).boxed().toList());
  }

  @Test
  void aFailedWriteStopsTheNext() {
    List<Integer> written = new ArrayList<>();
    try (WriteBehind writer = new WriteBehind()) {
      writer.submit(
          () -> {
            throw new BadInputException("the disk is full");
          });
      assertThatThrownBy(() -> writer.submit(() -> written.add(1)))
          .isInstanceOf(BadInputException.class)
          .hasMessage("the disk is full");
    }
    assertThat(written).isEmpty();
  }
}
