package dev.l10ngen.core.convert;

import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TableEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a key's callers pass on a platform whose placeholders are typed. The base text decides. */
final class ArgumentFormats {
  private final Map<Integer, FormatSpec> specsByArgument = new HashMap<>();
  private final Set<Integer> countArguments = new HashSet<>();

  ArgumentFormats(TableEntry base) {
    List<Segment.ArgumentUse> uses = new ArrayList<>(base.text().argumentUses());
    base.extras().alternatives().forEach(it -> uses.addAll(it.text().argumentUses()));
    base.extras().keyAsFormat().ifPresent(it -> uses.addAll(it.argumentUses()));
    for (Segment.ArgumentUse use : uses) {
      FormatSpec look = use.style().formatSpec();
      if (use instanceof Segment.Plural && use.style().type().isNumber()) {
        countArguments.add(use.argument());
        look = look.notation().family() == FormatSpec.Notation.DECIMAL ? look : FormatSpec.INTEGER;
      }
      specsByArgument.merge(
          use.argument(),
          look,
          (known, next) -> precedence(next) > precedence(known) ? next : known);
    }
  }

  private static int precedence(FormatSpec look) {
    return look.notation().family() == FormatSpec.Notation.DECIMAL
        ? 2
        : look.notation() == FormatSpec.Notation.TEXT ? 0 : 1;
  }

  /** How the base shows an argument, or would. */
  FormatSpec specOf(int argument) {
    return adapt(specsByArgument.getOrDefault(argument, FormatSpec.TEXT), argument);
  }

  boolean isNumber(int argument) {
    return precedence(specOf(argument)) > 0
        && specOf(argument).notation() != FormatSpec.Notation.CHARACTER;
  }

  /** The nearest to a look that suits what is passed for its argument. */
  FormatSpec adapt(FormatSpec own, int argument) {
    FormatSpec base = specsByArgument.getOrDefault(argument, FormatSpec.TEXT);
    FormatSpec.Notation family = base.notation().family();
    if (family == FormatSpec.Notation.INTEGER) {
      return adaptToInteger(own, argument);
    }
    if (own.notation().family() != family) {
      return adapt(base, argument).asInexact();
    }
    boolean fraction = family == FormatSpec.Notation.DECIMAL;
    return new FormatSpec(
        own.notation(),
        own.flags(),
        own.width(),
        own.minPrecision(),
        own.maxPrecision(),
        fraction && own.grouped(),
        own.exact());
  }

  private FormatSpec adaptToInteger(FormatSpec own, int argument) {
    if (own.notation().family() == FormatSpec.Notation.INTEGER
        && own.notation() != FormatSpec.Notation.NUMBER) {
      return own;
    }
    // A number that may have places is taken to be whole only where it is counted.
    boolean same =
        own.notation() == FormatSpec.Notation.NUMBER
            ? countArguments.contains(argument)
            : own.maxPrecision() == 0;
    return new FormatSpec(
        FormatSpec.Notation.INTEGER,
        own.flags(),
        own.width(),
        0,
        0,
        own.grouped(),
        own.exact() && same);
  }
}
