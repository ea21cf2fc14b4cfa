package kerf.check.sbt;

import java.util.ArrayList;
import java.util.List;
import kerf.io.Text;

/**
 * What a batch test has done so far.
 *
 * @param runs geometry runs, of which {@code idleRuns} found no pair of points to test
 * @param errors faults found, reported or not, and faults that recurred when replayed
 * @param skippedLines lines that were junk or could not be carried out
 */
public record SbtTotals(
    int runs, int idleRuns, long rays, int voxelRuns, int replays, long errors, int skippedLines) {
  static final SbtTotals NONE = new SbtTotals(0, 0, 0, 0, 0, 0, 0);

  SbtTotals plus(SbtTotals other) {
    return new SbtTotals(
        runs + other.runs,
        idleRuns + other.idleRuns,
        rays + other.rays,
        voxelRuns + other.voxelRuns,
        replays + other.replays,
        errors + other.errors,
        skippedLines + other.skippedLines);
  }

  /** The whole tally on one line. */
  public String line() {
    List<String> work = new ArrayList<>();
    if (runs > 0 || voxelRuns + replays == 0) {
      String idle = idleRuns > 0 ? "; " + idleRuns + " had none" : "";
      work.add(Text.count(runs, "geometry run") + " (" + Text.count(rays, "ray") + idle + ")");
    }
    if (voxelRuns > 0) {
      work.add(Text.count(voxelRuns, "voxel run"));
    }
    if (replays > 0) {
      work.add(Text.count(replays, "replay"));
    }
    String skipped = skippedLines > 0 ? "; " + Text.count(skippedLines, "line") + " skipped" : "";
    return Text.count(errors, "error") + " in " + String.join(", ", work) + skipped;
  }
}
