package kerf.view;

import java.util.Locale;
import kerf.base.Names;

/**
 * One step in choosing what is shown.
 *
 * @param name a logical volume's or material's name, which may hold the wildcards * and ?; or the
 *     path of one placed volume, such as {@code /World/barrel:0}
 */
public record SelectionRule(Action action, Scope scope, String name) {
  public enum Action {
    HIDE,
    SHOW,
    /** Hides all else. A volume keeps its contents, and a run of these rules adds up. */
    ISOLATE
  }

  public enum Scope {
    /** The volume alone, and not its daughters. */
    VOLUME,
    /** The volume and all inside it. */
    TREE,
    /** Every volume of the material. */
    MATERIAL,
    /** The volumes that the file flags as invisible, which is the only name. */
    FLAGGED;

    private String prefix() {
      return name().toLowerCase(Locale.ROOT) + ":";
    }
  }

  /**
   * Reads {@code NAME}, {@code volume:NAME}, {@code tree:NAME}, {@code material:NAME} or {@code
   * flagged:invisible}.
   */
  public static SelectionRule parse(Action action, String target) {
    for (Scope scope : Scope.values()) {
      String typed = Names.narrow(target).stripLeading();
      if (typed.regionMatches(true, 0, scope.prefix(), 0, scope.prefix().length())) {
        int start = target.length() - typed.length() + scope.prefix().length();
        return new SelectionRule(action, scope, target.substring(start));
      }
    }
    return new SelectionRule(action, Scope.VOLUME, target);
  }

  /** The text that {@link #parse} turns back into this rule. */
  public String target() {
    boolean bare = scope == Scope.VOLUME && parse(action, name).name.equals(name);
    return bare ? name : scope.prefix() + name;
  }

  /** The action as an option's name, without dashes. */
  public String verb() {
    return action.name().toLowerCase(Locale.ROOT);
  }
}
