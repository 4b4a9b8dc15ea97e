package dev.l10ngen.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The number and types of a key's arguments, as its base text defines them. */
public record Signature(List<Parameter> parameters) {
  private static final Parameter UNUSED_PARAMETER =
      new Parameter(ArgumentType.UNUSED, Optional.empty(), "");

  /**
   * The declaration of one argument.
   *
   * @param style the style of its first use, or empty if the text does not format it
   * @param name its name in the file, or "" if it has none
   */
  public record Parameter(ArgumentType type, Optional<ArgumentStyle> style, String name) {}

  /**
   * Returns the signature that a text requires. If the text uses a position with incompatible
   * types, the first type wins, and {@link #findMismatches} finds the others.
   */
  public static Signature of(Text text) {
    List<Parameter> parameters = new ArrayList<>();
    for (Text.RequiredArgument required : text.requiredArguments()) {
      while (parameters.size() < required.argument()) {
        parameters.add(UNUSED_PARAMETER);
      }
      int index = required.argument() - 1;
      parameters.set(index, widen(parameters.get(index), required));
    }
    return new Signature(List.copyOf(parameters));
  }

  private static Parameter widen(Parameter existing, Text.RequiredArgument required) {
    boolean isSizeArgument = required.argument() != required.use().argument();
    String name =
        existing.name().isEmpty() && !isSizeArgument ? required.use().name() : existing.name();
    if (existing.type() == ArgumentType.UNUSED) {
      Optional<ArgumentStyle> style =
          isSizeArgument ? Optional.empty() : Optional.of(required.use().style());
      return new Parameter(required.type(), style, name);
    }
    boolean useRequiredType =
        existing.type() == ArgumentType.ANY
            || (existing.type() == ArgumentType.INT && required.type() == ArgumentType.LONG);
    return new Parameter(
        useRequiredType ? required.type() : existing.type(), existing.style(), name);
  }

  /** Returns a copy whose missing and unused positions are taken from {@code other}. */
  public Signature mergeWith(Signature other) {
    List<Parameter> merged = new ArrayList<>(parameters);
    for (int i = 0; i < other.parameters.size(); i++) {
      if (i == merged.size()) {
        merged.add(other.parameters.get(i));
      } else if (merged.get(i).type() == ArgumentType.UNUSED) {
        merged.set(i, other.parameters.get(i));
      }
    }
    return new Signature(List.copyOf(merged));
  }

  public List<ArgumentType> types() {
    return parameters.stream().map(Parameter::type).toList();
  }

  /** Returns the type at a position counted from 1, or {@code UNUSED} after the last one. */
  public ArgumentType typeAt(int argument) {
    return argument <= parameters.size()
        ? parameters.get(argument - 1).type()
        : ArgumentType.UNUSED;
  }

  /** Returns the arguments that {@code text} requires and this signature cannot supply. */
  public List<Text.RequiredArgument> findMismatches(Text text) {
    List<Text.RequiredArgument> requiredArguments = text.requiredArguments();
    return requiredArguments.isEmpty()
        ? requiredArguments
        : requiredArguments.stream().filter(this::isMismatch).toList();
  }

  private boolean isMismatch(Text.RequiredArgument required) {
    ArgumentType declared = typeAt(required.argument());
    // A skipped position accepts any object, and any object can be formatted as text.
    boolean skipped = declared == ArgumentType.UNUSED && required.argument() <= parameters.size();
    boolean acceptsAnyValue = skipped || declared == ArgumentType.ANY;
    if ((acceptsAnyValue && required.use().style().isLenient())
        || (required.type() == ArgumentType.ANY && required.argument() <= parameters.size())) {
      return false;
    }
    return !(skipped ? ArgumentType.TEXT : declared).isCompatibleWith(required.type());
  }
}
