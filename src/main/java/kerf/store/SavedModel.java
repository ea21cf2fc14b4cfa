package kerf.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import kerf.base.BadInputException;
import kerf.io.AtomicFile;
import kerf.io.Failures;
import kerf.io.Json;
import kerf.io.JsonObject;
import kerf.io.Unzipped;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.solid.NamedSolid;

/**
 * A {@code .kerf} file: a zip of .npy arrays and JSON that holds a whole model. The model that is
 * read back traces to the same bits. docs/formats.md gives the format.
 */
public final class SavedModel {

  private SavedModel() {}

  /** Writes a model, whole or not at all. The same model always gives the same bytes. */
  public static void write(Model model, Path file) {
    try (AtomicFile out = AtomicFile.create(file)) {
      SavedTables tables = new SavedTables(List.of());
      IdentityHashMap<NamedSolid, Integer> solidRows = new IdentityHashMap<>();
      List<NamedSolid> solids = SavedSolids.write(model, tables, solidRows);
      SavedVolumes volumes = new SavedVolumes(tables);
      volumes.write(model.world(), solidRows);
      SavedBoundaries.write(model, volumes, tables);

      ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
      zip.setLevel(Deflater.BEST_SPEED);
      write(SavedManifest.encode(model, volumes, tables), entry(zip, SavedManifest.ENTRY));
      write(SavedParameters.encode(solids), entry(zip, SavedParameters.ENTRY));
      for (SavedArray array : SavedArray.values()) {
        tables.rows(array).write(entry(zip, array.entry()));
      }
      zip.finish();
      zip.flush();
      out.commit();
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }

  private static OutputStream entry(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    return zip;
  }

  private static void write(JsonObject json, OutputStream out) throws IOException {
    out.write((json + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Reads a model.
   *
   * @throws BadInputException with the cause, if the file is damaged or from a later release
   */
  public static Model read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a saved model");
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry(SavedManifest.ENTRY) == null) {
        throw new BadInputException(file + " is not a saved model: it has no manifest.json");
      }
      InputStream text = new ByteArrayInputStream(unpack(zip, SavedManifest.ENTRY));
      SavedManifest manifest = new SavedManifest(Json.read(text, file + ": manifest.json"));
      return read(file, zip, manifest);
    } catch (ZipException | EOFException e) {
      throw new BadInputException(file + " is damaged or cut short: " + e.getMessage(), e);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    } catch (OutOfMemoryError e) {
      throw BadInputException.outOfMemory(file, e);
    }
  }

  private static Model read(Path file, ZipFile zip, SavedManifest manifest) throws IOException {
    try {
      SavedTables tables = new SavedTables(manifest.names());
      for (SavedArray array : SavedArray.values()) {
        tables.load(array, unpack(zip, array.entry()));
      }
      byte[] parameters = unpack(zip, SavedParameters.ENTRY);
      String source = file + ": " + SavedParameters.ENTRY;
      List<NamedSolid> solids = SavedSolids.read(tables, new SavedParameters(parameters, source));
      Volume world = new SavedVolumes(tables).read(solids, manifest);
      SavedRows rows = tables.rows(SavedArray.NAMED);
      List<NamedSolid> named = new ArrayList<>();
      for (int row = 0; row < rows.count(); row++) {
        named.add(solids.get(rows.index(row, 0, solids.size())));
      }
      return new Model(world, named, manifest.surfaces());
    } catch (BadInputException e) {
      throw new BadInputException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  private static byte[] unpack(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    long allowed = Unzipped.limit(entry.getCompressedSize());
    if (entry.getSize() < 0 || entry.getSize() > Math.min(allowed, Integer.MAX_VALUE - 8)) {
      throw new ZipException(name + " is past the limit on unzipped size");
    }
    byte[] bytes = new byte[(int) entry.getSize()];
    CRC32 sum = new CRC32();
    try (InputStream in = zip.getInputStream(entry)) {
      sum.update(bytes, 0, in.readNBytes(bytes, 0, bytes.length));
    }
    if (sum.getValue() != entry.getCrc()) {
      throw new ZipException(name + " fails its checksum");
    }
    return bytes;
  }
}
