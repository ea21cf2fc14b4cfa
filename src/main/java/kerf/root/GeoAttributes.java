package kerf.root;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.io.Resources;
import kerf.io.Text;
import kerf.model.Auxiliary;
import kerf.root.file.Key;
import kerf.root.file.RootFile;
import kerf.root.file.RootObject;

/**
 * A volume's colour, transparency and visibility flags, as the tags that a GDML volume would have.
 */
final class GeoAttributes {
  // Among the bits of TGeoAtt.
  private static final int VISIBLE_NONE = 1 << 1;
  private static final int VISIBLE_THIS = 1 << 2;
  private static final int VISIBLE_DAUGHTERS = 1 << 3;

  /** Black, which a volume has until it is given a colour. */
  private static final int UNSET = 1;

  /** A material's fill style is this plus its transparency in per cent. */
  private static final int TRANSPARENT_FILL = 3000;

  private final Map<Integer, String> colours = new HashMap<>();
  private final Map<List<Double>, List<Auxiliary>> lists = new HashMap<>();

  /** A list of colours in the file adds to ROOT's standard ones. */
  GeoAttributes(RootFile file) {
    for (List<String> row : Resources.table(GeoAttributes.class, "colours.tsv")) {
      int index = Integer.parseInt(row.get(0));
      for (String colour : row.get(1).split(" ", -1)) {
        colours.put(index++, colour);
      }
    }
    for (Key key : file.keys()) {
      if (key.className().equals("TObjArray") && key.path().contains("Color")) {
        file.read(key).items().stream().filter(item -> item.isA("TColor")).forEach(this::add);
      }
    }
  }

  private void add(RootObject colour) {
    int rgb = 1;
    for (String channel : List.of("fRed", "fGreen", "fBlue")) {
      rgb = rgb << 8 | ((int) Math.round(255 * colour.number(channel)) & 255);
    }
    colours.put((int) colour.number("fNumber"), Integer.toHexString(rgb).substring(1));
  }

  /** Volumes that look alike share one list. */
  List<Auxiliary> of(RootObject volume) {
    int flags = (int) volume.number("fGeoAtt") & (VISIBLE_NONE | VISIBLE_THIS | VISIBLE_DAUGHTERS);
    return lists.computeIfAbsent(
        List.of(volume.number("fLineColor"), transparency(volume), (double) flags),
        look -> tags(look.get(0).intValue(), look.get(1), flags));
  }

  private List<Auxiliary> tags(int index, double transparency, int flags) {
    List<Auxiliary> tags = new ArrayList<>();
    String colour = index == UNSET ? null : colours.get(index);
    if (colour != null) {
      tags.add(tag("colour", colour));
    }
    if (transparency > 0 && transparency <= 100) {
      tags.add(tag("opacity", Text.exact((100 - transparency) / 100)));
    }
    if ((flags & (VISIBLE_NONE | VISIBLE_THIS)) != VISIBLE_THIS) {
      tags.add(Auxiliary.INVISIBLE);
    }
    if ((flags & (VISIBLE_NONE | VISIBLE_DAUGHTERS)) != VISIBLE_DAUGHTERS) {
      tags.add(Auxiliary.DAUGHTERS_INVISIBLE);
    }
    return List.copyOf(tags);
  }

  private static double transparency(RootObject volume) {
    if (volume.has("fTransparency") && volume.number("fTransparency") >= 0) {
      return volume.number("fTransparency");
    }
    RootObject medium = volume.optional("fMedium");
    RootObject material = medium == null ? null : medium.optional("fMaterial");
    return material == null ? 0 : material.number("fFillStyle") - TRANSPARENT_FILL;
  }

  private static Auxiliary tag(String type, String value) {
    return new Auxiliary(type, value, "", List.of());
  }
}
