package kerf.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import kerf.base.Version;
import kerf.engine.EngineInfo;
import kerf.engine.PixelWindow;
import kerf.engine.Precision;
import kerf.io.Failures;
import kerf.io.Json;
import kerf.io.JsonObject;
import kerf.io.OutputGuard;
import kerf.load.GeometrySource;
import kerf.root.RootOptions;
import kerf.view.ViewJson;

/**
 * The JSON file beside an isect file, which says how it was made.
 *
 * @param sha256 of the geometry's top file
 * @param window the part of the picture that the isect file holds
 */
public record IsectSidecar(RenderSpec spec, String sha256, PixelWindow window) {
  private static final String FORMAT = "kerf-isect";
  private static final int VERSION = 1;

  public static IsectSidecar of(RenderSpec spec, PixelWindow window) {
    return new IsectSidecar(spec, sha256(spec.source().file()), window);
  }

  /** The file's hash; empty for a pipe, which cannot be read twice. */
  public static String sha256(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw Failures.reading(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The text to save beside this isect file. */
  public String text(Path isect) {
    GeometrySource source = spec.source();
    EngineInfo device = spec.device();
    Path geometry = absolute(source.file());
    Path folder = absolute(isect.resolveSibling(""));
    boolean related = String.valueOf(folder.getRoot()).equals(String.valueOf(geometry.getRoot()));
    List<Path> folders = new ArrayList<>();
    for (Path include : source.includeFolders()) {
      folders.add(absolute(include));
    }
    JsonObject part =
        new JsonObject()
            .put("row", window.row())
            .put("column", window.column())
            .put("width", window.width())
            .put("height", window.height());
    return JsonObject.versioned(FORMAT, VERSION)
            .put("kerf_version", Version.number())
            .put("geometry", geometry)
            .put("geometry_from_here", related ? folder.relativize(geometry) : null)
            .put("sha256", sha256)
            .put("solid", source.solid())
            .put("setup", source.setup())
            .put("against", source.against() == null ? null : absolute(source.against()))
            .put("key", source.root().key())
            .put("units", source.root().millimetres() ? "mm" : null)
            .put("include_dirs", folders)
            .put("engine", device.engine())
            .put("precision", device.precisionName())
            .put("device", device.description())
            .put("device_index", device.index().isPresent() ? device.index().getAsInt() : null)
            .put("window", part)
            .put("view", ViewJson.write(spec.view()))
        + "\n";
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** Reads the file beside an isect file. A geometry that has moved along with it is found. */
  public static IsectSidecar read(Path isect) {
    JsonObject json = Json.read(OutputGuard.sidecarOf(isect));
    json.requireFormat(FORMAT, VERSION);
    Path geometry = Path.of(json.text("geometry"));
    if (!Files.exists(geometry) && json.has("geometry_from_here")) {
      Path moved = isect.resolveSibling(json.text("geometry_from_here"));
      geometry = Files.exists(moved) ? moved : geometry;
    }
    GeometrySource source =
        new GeometrySource(
            geometry,
            json.has("solid") ? json.text("solid") : null,
            json.has("setup") ? json.text("setup") : null,
            json.texts("include_dirs").stream().map(Path::of).toList(),
            RootOptions.of(
                json.has("key") ? json.text("key") : null,
                json.has("units") ? json.text("units") : "cm"));
    EngineInfo device =
        new EngineInfo(
            json.text("engine"),
            json.has("device_index")
                ? OptionalInt.of(json.integer("device_index"))
                : OptionalInt.empty(),
            json.text("precision").equals("double") ? Precision.DOUBLE : Precision.SINGLE,
            json.text("device"));
    JsonObject part = json.object("window");
    return new IsectSidecar(
        new RenderSpec(
            source.against(json.has("against") ? Path.of(json.text("against")) : null),
            ViewJson.read(json),
            device),
        json.text("sha256"),
        new PixelWindow(
            part.integer("row"),
            part.integer("column"),
            part.integer("width"),
            part.integer("height")));
  }
}
