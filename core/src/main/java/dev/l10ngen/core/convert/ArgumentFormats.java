package dev.l10ngen.core.convert;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The type and format of each argument of one key, for converting to a platform with typed
 * placeholders. The base text decides them, because callers pass the same arguments in every
 * locale.
 */
final class ArgumentFormats {
  private final Map<Integer, FormatSpec> specsByArgument = new HashMap<>();

  /** The arguments that are whole numbers, because they select a plural or are declared so. */
  private final Set<Integer> wholeArguments = new HashSet<>();

  ArgumentFormats(TableEntry base) {
    List<Segment.ArgumentUse> uses = new ArrayList<>(base.text().argumentUses());
    base.extras().alternatives().forEach(it -> uses.addAll(it.text().argumentUses()));
    base.extras().keyAsFormat().ifPresent(it -> uses.addAll(it.argumentUses()));
    for (Segment.ArgumentUse use : uses) {
      FormatSpec spec = use.style().formatSpec();
      if (use instanceof Segment.Plural && use.style().type().isNumber()) {
        wholeArguments.add(use.argument());
        spec = spec.notation().family() == FormatSpec.Notation.DECIMAL ? spec : FormatSpec.INTEGER;
      }
      specsByArgument.merge(
          use.argument(),
          spec,
          (existing, next) -> precedence(next) > precedence(existing) ? next : existing);
    }
    List<Signature.Parameter> parameters = base.signature().parameters();
    for (int argument = 1; argument <= parameters.size(); argument++) {
      Signature.Parameter parameter = parameters.get(argument - 1);
      if (parameter.declaredType().isPresent()) {
        applyDeclaredType(argument, parameter.declaredType().get().kind(), parameter.style());
      }
    }
  }

  /** A declared type settles what {@code {0}} and {@code {0,number}} leave open. */
  private void applyDeclaredType(
      int argument, DeclaredType.Kind kind, Optional<ArgumentStyle> style) {
    Optional<FormatSpec> spec = style.map(ArgumentStyle::formatSpec);
    if (kind.isPrimitiveInteger()) {
      wholeArguments.add(argument);
      if (spec.map(FormatSpec::grouped).orElse(true) && !isNumber(argument)) {
        specsByArgument.put(argument, FormatSpec.INTEGER);
      }
    } else if (kind.isNumber()
        && !wholeArguments.contains(argument)
        && spec.map(it -> it.notation() == FormatSpec.Notation.NUMBER).orElse(true)) {
      specsByArgument.put(
          argument, new FormatSpec(FormatSpec.Notation.DECIMAL, "", 0, 0, 3, true, false));
    }
  }

  private static int precedence(FormatSpec spec) {
    return spec.notation().family() == FormatSpec.Notation.DECIMAL
        ? 2
        : spec.notation() == FormatSpec.Notation.TEXT ? 0 : 1;
  }

  /**
   * Returns the format of an argument in the base text, or plain text if the base does not use it.
   */
  FormatSpec specOf(int argument) {
    return adapt(specsByArgument.getOrDefault(argument, FormatSpec.TEXT), argument);
  }

  boolean isNumber(int argument) {
    return precedence(specOf(argument)) > 0
        && specOf(argument).notation() != FormatSpec.Notation.CHARACTER;
  }

  /** Returns the format closest to {@code spec} that accepts the type that callers pass. */
  FormatSpec adapt(FormatSpec spec, int argument) {
    FormatSpec base = specsByArgument.getOrDefault(argument, FormatSpec.TEXT);
    FormatSpec.Notation family = base.notation().family();
    if (family == FormatSpec.Notation.INTEGER) {
      return adaptToInteger(spec, argument);
    }
    if (spec.notation().family() != family) {
      return adapt(base, argument).asInexact();
    }
    boolean isDecimal = family == FormatSpec.Notation.DECIMAL;
    return new FormatSpec(
        spec.notation(),
        spec.flags(),
        spec.width(),
        spec.minPrecision(),
        spec.maxPrecision(),
        isDecimal && spec.grouped(),
        spec.exact());
  }

  private FormatSpec adaptToInteger(FormatSpec spec, int argument) {
    if (spec.notation().family() == FormatSpec.Notation.INTEGER
        && spec.notation() != FormatSpec.Notation.NUMBER) {
      return spec;
    }
    // A number that may have fraction digits is assumed to be an integer only if it is known to be
    // one.
    boolean isLossless =
        spec.notation() == FormatSpec.Notation.NUMBER
            ? wholeArguments.contains(argument)
            : spec.maxPrecision() == 0;
    return new FormatSpec(
        FormatSpec.Notation.INTEGER,
        spec.flags(),
        spec.width(),
        0,
        0,
        spec.grouped(),
        spec.exact() && isLossless);
  }
}
