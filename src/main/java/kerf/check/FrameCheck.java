package kerf.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kerf.base.Progress;
import kerf.engine.EngineInfo;
import kerf.engine.PixelWindow;
import kerf.engine.RayHit;
import kerf.inspect.Agreement;
import kerf.inspect.ReplayCommands;
import kerf.inspect.Verifier;
import kerf.inspect.Verifier.Comparison;
import kerf.io.Text;
import kerf.render.RenderSpec;
import kerf.render.Renderer;
import kerf.render.Tiling;
import kerf.view.View;

/** Every pixel of a view, asked again on the CPU. A fault is one that no nearby ray explains. */
public final class FrameCheck {
  /** The colour of a faulty pixel and of the ring round it, which no shading gives. */
  public static final int MARK = 0xFFFF00FF;

  private static final int MOST_LISTED = 20;
  private static final int RING = 6;
  private static final int BAND_PIXELS = 1 << 16;

  public record BadPixel(int row, int column, Comparison comparison) {}

  private final View view;
  private final BitSet faulty = new BitSet();
  private final List<BadPixel> faults = new ArrayList<>();
  private long nearby;

  private FrameCheck(View view) {
    this.view = view;
  }

  public static FrameCheck run(Renderer renderer, View view, Progress progress) {
    FrameCheck check = new FrameCheck(view);
    EngineInfo engine = renderer.engineInfo(view);
    try (Verifier verifier =
        new Verifier(renderer.scene(view.selection()), view.cut(), engine, engine.precision())) {
      for (PixelWindow band : Tiling.bands(view.whole(), BAND_PIXELS)) {
        int pixel = band.row() * view.width();
        for (Comparison comparison : verifier.verify(RayHit.all(renderer.trace(view, band)))) {
          check.count(pixel++, comparison);
        }
        progress.report(band.row() + band.height(), view.height());
      }
    }
    return check;
  }

  private void count(int pixel, Comparison comparison) {
    nearby += comparison.agreement() == Agreement.NEARBY ? 1 : 0;
    if (comparison.agreement() == Agreement.UNEXPLAINED) {
      faulty.set(pixel);
      if (faults.size() < MOST_LISTED) {
        faults.add(new BadPixel(pixel / view.width(), pixel % view.width(), comparison));
      }
    }
  }

  public int faultCount() {
    return faulty.cardinality();
  }

  /** The first faults, in row order. */
  public List<BadPixel> faults() {
    return List.copyOf(faults);
  }

  /**
   * The report for people: the first faults, each with the command that replays it, and a tally.
   */
  public List<String> lines(RenderSpec spec) {
    List<String> lines = new ArrayList<>();
    for (BadPixel fault : faults) {
      RayHit claim = fault.comparison().claim();
      String device = "the device finds t = " + Text.rounded(claim.t(), 9);
      String cpu = "the CPU " + Text.rounded(fault.comparison().expected().t(), 9);
      lines.add("pixel " + fault.row() + "," + fault.column() + ": " + device + ", and " + cpu);
      lines.add("  " + ReplayCommands.query(spec, claim, true));
    }
    lines.add(
        "%s: %s true for a nearby ray, %s unexplained"
            .formatted(
                Text.count((long) view.width() * view.height(), "pixel"), nearby, faultCount()));
    return lines;
  }

  /** Marks the faults in a band of whole rows. One that stands alone gets a ring too. */
  public void mark(PixelWindow band, int[] pixels) {
    int width = view.width();
    int end = Math.min(view.height(), band.row() + band.height() + RING) * width;
    int at = faulty.nextSetBit(Math.max(0, band.row() - RING) * width);
    for (; at >= 0 && at < end; at = faulty.nextSetBit(at + 1)) {
      boolean joined = (at > 0 && faulty.get(at - 1)) || (at >= width && faulty.get(at - width));
      int reach = joined ? 0 : RING;
      for (int down = -reach; down <= reach; down++) {
        for (int across = -reach; across <= reach; across++) {
          int row = at / width + down - band.row();
          int column = at % width + across;
          boolean inked =
              Math.round(Math.hypot(down, across)) == RING || (down == 0 && across == 0);
          if (inked && row >= 0 && row < band.height() && column >= 0 && column < width) {
            pixels[row * width + column] = MARK;
          }
        }
      }
    }
  }
}
