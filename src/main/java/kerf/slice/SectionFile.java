package kerf.slice;

import java.nio.file.Path;
import kerf.base.Version;
import kerf.io.JsonObject;
import kerf.io.Npy;
import kerf.io.OutputGuard;
import kerf.load.GeometrySource;
import kerf.render.IsectSidecar;

/** Saves a section's identities as int64 of shape (height, width), with its grid in JSON beside. */
public final class SectionFile {
  private SectionFile() {}

  public static void save(Section section, GeometrySource source, Path path) {
    SliceGrid grid = section.grid();
    try (Npy npy = Npy.create(path, Npy.Type.INT64, grid.height(), grid.width())) {
      for (int row = 0; row < grid.height(); row++) {
        npy.write(section.identities(row));
      }
      JsonObject.versioned("kerf-slice", 1)
          .put("kerf", Version.number())
          .put("geometry", source.file().toAbsolutePath().normalize())
          .put("sha256", IsectSidecar.sha256(source.file()))
          .put("solid", source.solid())
          .put("setup", source.setup())
          .put("key", source.root().key())
          .put("units", source.root().millimetres() ? "mm" : null)
          .put("centre", grid.centre())
          .put("right", grid.right())
          .put("up", grid.up())
          .put("pixel_mm", grid.pixel())
          .put("width", grid.width())
          .put("height", grid.height())
          .put("overlap_pixels", section.overlapCount())
          .save(OutputGuard.sidecarOf(path));
      npy.commit();
    }
  }
}
