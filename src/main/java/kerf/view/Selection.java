package kerf.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.scene.Visibility;
import kerf.scene.Visibility.Action;
import kerf.scene.Visibility.Placed;
import kerf.scene.Visibility.Target;
import kerf.scene.Visibility.Volumes;

/**
 * Which volumes are shown, said by name so that it outlives a model. Later rules win.
 *
 * @param depthLimit the deepest level drawn, where the world is 0
 */
public record Selection(List<SelectionRule> rules, int depthLimit) {
  public static final int NO_LIMIT = Visibility.NO_DEPTH_LIMIT;
  public static final Selection USUAL = new Selection(List.of(), NO_LIMIT);

  public Selection {
    if (depthLimit < 0) {
      throw new BadInputException("the depth limit must be 0 or more, not " + depthLimit);
    }
    rules = List.copyOf(rules);
  }

  public Selection with(SelectionRule rule) {
    List<SelectionRule> more = new ArrayList<>(rules);
    more.add(rule);
    return new Selection(more, depthLimit);
  }

  /** As {@link #with}, but forgets earlier rules that the new one overrides. */
  public Selection overriding(SelectionRule rule) {
    return keeping(
            old ->
                old.action() == SelectionRule.Action.ISOLATE
                    || old.scope() != rule.scope()
                    || !old.name().equals(rule.name()))
        .with(rule);
  }

  public Selection keeping(Predicate<SelectionRule> wanted) {
    return new Selection(rules.stream().filter(wanted).toList(), depthLimit);
  }

  /** Only the rules whose names this model has. */
  public Selection fitting(Model model) {
    return keeping(
        rule -> {
          try {
            target(rule, model);
            return true;
          } catch (BadInputException unknown) {
            return false;
          }
        });
  }

  public Selection withDepthLimit(int limit) {
    return new Selection(rules, limit);
  }

  // Written out, since a record's own are slow on first use.
  @Override
  public boolean equals(Object other) {
    return other instanceof Selection that
        && depthLimit == that.depthLimit
        && rules.equals(that.rules);
  }

  @Override
  public int hashCode() {
    return 31 * rules.hashCode() + depthLimit;
  }

  /** Applies the rules to a model. A name that it lacks is bad input. */
  public Visibility visibility(Model model) {
    Visibility visibility = Visibility.of(model).withDepthLimit(depthLimit);
    boolean isolating = false;
    for (SelectionRule rule : rules) {
      Target target = target(rule, model);
      if (rule.action() == SelectionRule.Action.ISOLATE) {
        if (!isolating) {
          visibility = visibility.with(new Visibility.Rule(Action.HIDE, new Placed(0), true));
        }
        visibility =
            isolated(
                visibility,
                target,
                rule.scope() == SelectionRule.Scope.MATERIAL
                    || rule.scope() == SelectionRule.Scope.FLAGGED);
      } else {
        Action action = rule.action() == SelectionRule.Action.HIDE ? Action.HIDE : Action.SHOW;
        boolean subtree = rule.scope() == SelectionRule.Scope.TREE;
        visibility = visibility.with(new Visibility.Rule(action, target, subtree));
      }
      isolating = rule.action() == SelectionRule.Action.ISOLATE;
    }
    return visibility;
  }

  /** What a rule names in a model. */
  public static Target target(SelectionRule rule, Model model) {
    Lookup lookup = new Lookup(model);
    if (rule.scope() == SelectionRule.Scope.FLAGGED) {
      if (!Names.folded(rule.name()).equals("invisible")) {
        throw new BadInputException(
            "the only flag is flagged:invisible, not '" + rule.name() + "'");
      }
      return new Volumes(lookup.invisible());
    }
    if (rule.scope() == SelectionRule.Scope.MATERIAL) {
      return new Volumes(Set.copyOf(lookup.madeOf(rule.name())));
    }
    return lookup.isPath(rule.name())
        ? new Placed(lookup.path(rule.name()).identity())
        : new Volumes(Set.copyOf(lookup.volumes(rule.name())));
  }

  /** The target comes back as it is by default, but an empty volume is shown however light. */
  private static Visibility isolated(Visibility hidden, Target target, boolean alone) {
    if (alone) {
      return hidden.with(new Visibility.Rule(Action.SHOW, target, false));
    }
    Visibility reset = hidden.with(new Visibility.Rule(Action.RESET, target, true));
    if (target instanceof Placed placed) {
      VolumePath path = hidden.model().path(placed.identity());
      boolean empty = path.volume().expandedCount() == 1;
      return empty ? reset.with(new Visibility.Rule(Action.SHOW, target, false)) : reset;
    }
    Set<Volume> empty = new HashSet<>(((Volumes) target).volumes());
    empty.removeIf(volume -> volume.expandedCount() > 1);
    return reset.with(new Visibility.Rule(Action.SHOW, new Volumes(empty), false));
  }
}
