package kerf.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.engine.EngineInfo;
import kerf.io.Shell;
import org.jspecify.annotations.Nullable;

/** All that it takes to make a picture again, bit for bit. */
public record Recipe(Source source, View view, EngineInfo device) {
  /** The shell command that draws the picture, and saves its isect file if one is named. */
  public String renderCommand(Path png, @Nullable Path isect) {
    List<String> words = new ArrayList<>(List.of("kerf", "render"));
    words.addAll(source.arguments());
    words.addAll(view.arguments());
    words.addAll(device.arguments());
    words.addAll(List.of("-o", Shell.word(png)));
    if (isect != null) {
      words.addAll(List.of("--isect", Shell.word(isect)));
    }
    return Shell.join(words);
  }

  /** What a ray of this picture is traced against. */
  public Setting setting() {
    return new Setting(source, view.selection(), view.cuts());
  }
}
