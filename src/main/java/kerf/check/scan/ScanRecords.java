package kerf.check.scan;

import java.util.List;
import kerf.check.scan.Scan.ScanResult;
import kerf.engine.RayHit;
import kerf.render.Isect;

/**
 * A scan's rays as 4x4 float32 records, laid out as Opticks does. The rows are: normal and t;
 * position and signed distance; origin and tmin; direction and the packed grid index. The first two
 * are zero on a miss.
 */
public final class ScanRecords {
  private ScanRecords() {}

  /** The records' bits. */
  public static int[] of(List<ScanResult> results) {
    int[] words = new int[Isect.WORDS * results.size()];
    for (int i = 0; i < results.size(); i++) {
      ScanResult result = results.get(i);
      RayHit answer = result.answer();
      int at = Isect.WORDS * i;
      if (answer.isHit()) {
        Isect.row(words, at, answer.normal(), Isect.bits(answer.t()));
        Isect.row(words, at + 4, answer.position(), Isect.bits(result.distance()));
      }
      Isect.row(words, at + 8, answer.origin(), Isect.bits(answer.tmin()));
      Isect.row(words, at + 12, answer.direction(), result.id().packed());
    }
    return words;
  }
}
