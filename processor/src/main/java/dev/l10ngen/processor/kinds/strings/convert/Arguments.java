package dev.l10ngen.processor.kinds.strings.convert;

import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a key's callers pass on a platform whose placeholders are typed. The base text decides. */
final class Arguments {
  private final Map<Integer, Look> looks = new HashMap<>();
  private final Set<Integer> counts = new HashSet<>();

  Arguments(Entry base) {
    List<Segment.Use> uses = new ArrayList<>(base.text().uses());
    base.extras().alternatives().forEach(it -> uses.addAll(it.text().uses()));
    base.extras().extracted().ifPresent(it -> uses.addAll(it.uses()));
    for (Segment.Use use : uses) {
      Look look = use.style().look();
      if (use instanceof Segment.Plural && use.style().type().isNumber()) {
        counts.add(use.argument());
        look = look.form().family() == Look.Form.FRACTION ? look : Look.WHOLE;
      }
      looks.merge(use.argument(), look, (known, next) -> rank(next) > rank(known) ? next : known);
    }
  }

  private static int rank(Look look) {
    return look.form().family() == Look.Form.FRACTION ? 2 : look.form() == Look.Form.TEXT ? 0 : 1;
  }

  /** How the base shows an argument, or would. */
  Look of(int argument) {
    return fit(looks.getOrDefault(argument, Look.TEXT), argument);
  }

  boolean isNumber(int argument) {
    return rank(of(argument)) > 0 && of(argument).form() != Look.Form.CHARACTER;
  }

  /** The nearest to a look that suits what is passed for its argument. */
  Look fit(Look own, int argument) {
    Look base = looks.getOrDefault(argument, Look.TEXT);
    Look.Form family = base.form().family();
    if (family == Look.Form.WHOLE) {
      return whole(own, argument);
    }
    if (own.form().family() != family) {
      return fit(base, argument).inexact();
    }
    boolean fraction = family == Look.Form.FRACTION;
    return new Look(
        own.form(),
        own.flags(),
        own.width(),
        own.fewest(),
        own.most(),
        fraction && own.grouped(),
        own.exact());
  }

  private Look whole(Look own, int argument) {
    if (own.form().family() == Look.Form.WHOLE && own.form() != Look.Form.NUMBER) {
      return own;
    }
    // A number that may have places is taken to be whole only where it is counted.
    boolean same = own.form() == Look.Form.NUMBER ? counts.contains(argument) : own.most() == 0;
    return new Look(
        Look.Form.WHOLE, own.flags(), own.width(), 0, 0, own.grouped(), own.exact() && same);
  }
}
