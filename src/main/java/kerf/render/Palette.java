package kerf.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import kerf.base.Names;
import kerf.io.Text;
import kerf.model.Auxiliary;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.view.Colours;
import kerf.view.Shade;

/**
 * The colours of materials and volumes, as 0xRRGGBB. A colour follows from the name alone, so it is
 * the same in every file and on every run.
 */
public final class Palette {
  /** Materials whose name has one of the fragments, or one of the symbols as a word. */
  private record Family(int colour, String fragments, String symbols) {}

  /** The first family that fits decides, so compounds come before their elements. */
  private static final List<Family> FAMILIES =
      List.of(
          new Family(0x7FD1C7, "pbwo tungstate crystal cesium_i sodium_i lyso", "csi nai bgo lso"),
          new Family(0xDDE6EE, "vacuum galactic", "air vac"),
          new Family(0x4FB3E8, "scint polystyr vinyltol", "pvt lab"),
          new Family(
              0xA9DCE8, "glass quartz silica silicon_diox pyrex aerogel acryl plexi", "pmma"),
          new Family(0x4C8FE0, "water", "h2o ice"),
          new Family(0x8FB8F2, "argon xenon krypton", "lar lxe lkr ar xe"),
          new Family(0x3E9B63, "fr4 g10 pcb epoxy board", ""),
          new Family(0xE8962E, "kapton polyimide", ""),
          new Family(0xA9B4C2, "steel inox", "ss sst"),
          new Family(0xC9503F, "iron", "fe"),
          new Family(0xD3D9E0, "alumin", "al alu"),
          new Family(0xD9B04A, "brass bronze gold", "au"),
          new Family(0xD9824B, "copper", "cu"),
          new Family(0x6E7A96, "lead", "pb"),
          new Family(0x7C7489, "tungsten tantal uranium", "w ta"),
          new Family(0x5C6BD6, "silicon germanium", "si ge"),
          new Family(0xB8C7A8, "beryll titan", "be ti"),
          new Family(0x565C66, "carbon graphite", "c cfrp"),
          new Family(0xC4BFB3, "concrete crete", ""),
          new Family(0xAD9578, "rock dirt soil earth granite", ""),
          new Family(0xC79F68, "wood", ""),
          new Family(0xEDE3C4, "foam rohacell polyeth polyur teflon mylar tyvek paper", "pe pvc"));

  private static final int[] OTHERS = {
    0x5B9BD5, 0xF0A04B, 0x6DBE7B, 0xE0685F, 0xA184D1, 0x4DBDB5,
    0xEBCB5A, 0xDE8AB4, 0x9DBB55, 0x7F93E0, 0xC48E66, 0x79C3E6
  };

  private Palette() {}

  /** A colour for each of the model's logical volumes, in the order of {@link Model#volumes}. */
  public static List<Integer> of(Model model, Shade shade) {
    List<Integer> colours = new ArrayList<>();
    Map<String, Integer> byMaterial = new HashMap<>();
    Map<List<Auxiliary>, OptionalInt> byTags = new HashMap<>();
    for (Volume volume : model.volumes()) {
      if (shade == Shade.DISTINCT) {
        colours.add(distinct(colours.size()));
        continue;
      }
      int usual =
          shade == Shade.VOLUME
              ? byName(volume.name())
              : byMaterial.computeIfAbsent(volume.material().name(), name -> of(volume.material()));
      colours.add(
          volume.auxiliaries().isEmpty()
              ? usual
              : byTags.computeIfAbsent(volume.auxiliaries(), Palette::tagged).orElse(usual));
    }
    return List.copyOf(colours);
  }

  /** Some colours for a user to choose from. */
  public static List<Integer> swatches() {
    return Arrays.stream(OTHERS).boxed().toList();
  }

  public static int of(Material material) {
    String name = Names.plain(material.name()).toLowerCase(Locale.ROOT);
    StringBuilder words = new StringBuilder(" ");
    for (int i = 0; i < name.length(); i++) {
      words.append(Character.isLetterOrDigit(name.charAt(i)) ? name.charAt(i) : ' ');
    }
    words.append(' ');
    for (Family family : FAMILIES) {
      for (String fragment : family.fragments().split(" ", -1)) {
        if (name.contains(fragment)) {
          return varied(family.colour(), name, 9);
        }
      }
      for (String symbol : family.symbols().split(" ", -1)) {
        if (!symbol.isEmpty() && words.indexOf(" " + symbol + " ") >= 0) {
          return varied(family.colour(), name, 9);
        }
      }
    }
    return byName(name);
  }

  /**
   * Neighbours are mostly near each other in a model's order, so the hue goes round by the golden
   * angle.
   */
  private static int distinct(int index) {
    return Colours.ofHsv(
        (0.58 + 0.381966 * index) % 1,
        0.3 + 0.22 * (0.7548777 * index % 1),
        0.76 + 0.19 * (0.5698403 * index % 1));
  }

  private static int byName(String name) {
    String plain = Names.plain(name);
    return varied(OTHERS[Math.floorMod(scrambled(plain), OTHERS.length)], plain, 20);
  }

  /** Moves the colour by a few levels, so that relatives can be told apart. */
  private static int varied(int colour, String name, double levels) {
    int bits = scrambled(name);
    double lighter = levels * (byte) (bits >> 8) / 128;
    double warmer = 0.5 * levels * (byte) (bits >> 16) / 128;
    return Colours.pack(
        (colour >> 16 & 255) + lighter + warmer,
        (colour >> 8 & 255) + lighter,
        (colour & 255) + lighter - warmer);
  }

  private static int scrambled(String name) {
    return (int) ((name.hashCode() * 0x9E3779B97F4A7C15L) >>> 32);
  }

  /** The colour in tags of type colour, color or rgb(a); in BDSIM's; or in three of R, G and B. */
  private static OptionalInt tagged(List<Auxiliary> tags) {
    String[] levels = {"", "", ""};
    for (Auxiliary tag : tags) {
      String type = tag.type().toLowerCase(Locale.ROOT);
      OptionalInt colour = tagged(tag.children());
      if (type.equals("bds_vrgba")) {
        colour = Colours.read(tag.value().strip().replaceFirst("^\\S+", ""));
      } else if (colour.isEmpty() && isColour(type)) {
        colour = Colours.read(tag.value());
      }
      if (colour.isPresent()) {
        return colour;
      }
      int channel = List.of("r", "g", "b", "red", "green", "blue").indexOf(type);
      if (channel >= 0) {
        levels[channel % 3] = tag.value();
      }
    }
    return levels[0].isEmpty() ? OptionalInt.empty() : Colours.read(String.join(" ", levels));
  }

  private static boolean isColour(String type) {
    return type.endsWith("colour") || type.endsWith("color") || type.startsWith("rgb");
  }

  /**
   * The opacity in tags of type opacity, alpha or transparency, or after the three levels of a
   * colour.
   */
  static OptionalDouble opacity(List<Auxiliary> tags) {
    for (Auxiliary tag : tags) {
      String type = tag.type().toLowerCase(Locale.ROOT);
      String[] words = tag.value().replaceAll("[(),;:]", " ").strip().split("\\s+", -1);
      double last = Text.finite(words[words.length - 1]);
      double opacity =
          List.of("opacity", "alpha", "a").contains(type)
              ? last
              : type.equals("transparency")
                  ? 1 - (last > 1 ? last / 100 : last)
                  : opacity(tag.children()).orElse(Double.NaN);
      if (isColour(type) && words[0].matches("(#|0x)?\\p{XDigit}{8}")) {
        opacity = Integer.parseInt(words[0].substring(words[0].length() - 2), 16) / 255.0;
      } else if ((isColour(type) && words.length == 4)
          || (type.equals("bds_vrgba") && words.length == 5)) {
        opacity = last > 1 ? last / 255 : last;
      }
      if (opacity >= 0 && opacity <= 1) {
        return OptionalDouble.of(opacity);
      }
    }
    return OptionalDouble.empty();
  }
}
