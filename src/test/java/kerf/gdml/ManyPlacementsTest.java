package kerf.gdml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kerf.bvh.Bvh;
import kerf.cli.Outcome;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.model.Daughter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A volume with so many placements that they are made as they are read, and their BVH on several
 * cores.
 */
class ManyPlacementsTest {
  private static final int COUNT = 20_000;

  @TempDir Path folder;

  /** A row of cells, of which the middle one is another volume. */
  private Path row(String middle) throws IOException {
    String cells =
        IntStream.range(0, COUNT)
            .mapToObj(
                i ->
                    "<physvol><volumeref ref='"
                        + (i == COUNT / 2 ? middle : "Cell")
                        + "'/><position name='p' x='"
                        + 2 * i
                        + "'/><rotation name='r' x='"
                        + i % 3
                        + "'/></physvol>\n")
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve("row.gdml"),
        """
      <gdml><solids><box name='w' x='1e5' y='9' z='9'/><box name='c' x='1' y='1' z='1'/></solids><structure>
      <volume name='Cell'><materialref ref='G4_Fe'/><solidref ref='c'/></volume>
      <volume name='W'><materialref ref='G4_AIR'/><solidref ref='w'/>
      %s</volume>
      <volume name='Late'><materialref ref='G4_Cu'/><solidref ref='c'/></volume></structure>
      <setup name='Default' version='1'><world ref='W'/></setup></gdml>
      """
            .formatted(cells));
  }

  @Test
  void brokenXmlFarIntoTheFileIsBlamedOnItsLine() throws IOException {
    Path file = row("Cell'<");
    assertThatThrownBy(() -> Samples.read(file, warning -> {}))
        .hasMessageContaining("line " + (4 + COUNT / 2) + ": broken XML");
  }

  @Test
  void theyKeepTheirOrderEvenIfOneMustWait() throws IOException {
    List<Daughter> daughters = Samples.read(row("Late"), warning -> {}).world().daughters();
    assertThat(daughters).hasSize(COUNT);
    Bvh bvh = Bvh.over(daughters.stream().map(Daughter::bounds).toList());
    for (int i = 0; i < COUNT; i++) {
      Transform place = daughters.get(i).motherFromLocal();
      assertThat(daughters.get(i).volume().name()).isEqualTo(i == COUNT / 2 ? "Late" : "Cell");
      assertThat(place.origin().x()).isEqualTo(2.0 * i);
      assertThat(place.y().y()).isCloseTo(Math.cos(i % 3), within(1e-15));
      List<Integer> found = new ArrayList<>();
      bvh.search(new Box(place.origin(), place.origin()), found::add);
      assertThat(found).containsExactly(i);
    }
  }

  @Test
  void aFaultAmongThemHasItsLine() throws IOException {
    Outcome.kerf("info", row("Missing")).assertRefused("line " + (4 + COUNT / 2), "Missing");
  }
}
