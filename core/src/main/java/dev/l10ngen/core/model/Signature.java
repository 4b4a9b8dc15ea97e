package dev.l10ngen.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The arguments of a key, as its base text defines them. */
public record Signature(List<Parameter> parameters) {
  private static final Parameter UNUSED_PARAMETER =
      new Parameter(ArgumentType.UNUSED, Optional.empty(), "");

  /**
   * One argument.
   *
   * @param style how the text first shows it, if it does
   * @param name what the file calls it, or ""
   */
  public record Parameter(ArgumentType type, Optional<ArgumentStyle> style, String name) {}

  /** Where a position has two types, the first counts; {@link #findMismatches} finds the others. */
  public static Signature of(Text text) {
    List<Parameter> parameters = new ArrayList<>();
    for (Text.RequiredArgument demand : text.requiredArguments()) {
      while (parameters.size() < demand.argument()) {
        parameters.add(UNUSED_PARAMETER);
      }
      int index = demand.argument() - 1;
      parameters.set(index, widen(parameters.get(index), demand));
    }
    return new Signature(List.copyOf(parameters));
  }

  private static Parameter widen(Parameter known, Text.RequiredArgument demand) {
    boolean star = demand.argument() != demand.use().argument();
    String name = known.name().isEmpty() && !star ? demand.use().name() : known.name();
    if (known.type() == ArgumentType.UNUSED) {
      Optional<ArgumentStyle> style = star ? Optional.empty() : Optional.of(demand.use().style());
      return new Parameter(demand.type(), style, name);
    }
    boolean better =
        known.type() == ArgumentType.ANY
            || (known.type() == ArgumentType.INT && demand.type() == ArgumentType.LONG);
    return new Parameter(better ? demand.type() : known.type(), known.style(), name);
  }

  /** These parameters, and those of {@code other} at the positions that these lack or skip. */
  public Signature mergeWith(Signature other) {
    List<Parameter> filled = new ArrayList<>(parameters);
    for (int i = 0; i < other.parameters.size(); i++) {
      if (i == filled.size()) {
        filled.add(other.parameters.get(i));
      } else if (filled.get(i).type() == ArgumentType.UNUSED) {
        filled.set(i, other.parameters.get(i));
      }
    }
    return new Signature(List.copyOf(filled));
  }

  public List<ArgumentType> types() {
    return parameters.stream().map(Parameter::type).toList();
  }

  /** The type at a position counted from 1; {@code UNUSED} past the last. */
  public ArgumentType typeAt(int argument) {
    return argument <= parameters.size()
        ? parameters.get(argument - 1).type()
        : ArgumentType.UNUSED;
  }

  /** What {@code text} asks for that these arguments cannot give. */
  public List<Text.RequiredArgument> findMismatches(Text text) {
    List<Text.RequiredArgument> demands = text.requiredArguments();
    return demands.isEmpty() ? demands : demands.stream().filter(this::isMismatch).toList();
  }

  private boolean isMismatch(Text.RequiredArgument demand) {
    ArgumentType given = typeAt(demand.argument());
    // A skipped position takes any object, and any object can be shown as text.
    boolean skipped = given == ArgumentType.UNUSED && demand.argument() <= parameters.size();
    boolean open = skipped || given == ArgumentType.ANY;
    if ((open && demand.use().style().isLenient())
        || (demand.type() == ArgumentType.ANY && demand.argument() <= parameters.size())) {
      return false;
    }
    return !(skipped ? ArgumentType.TEXT : given).isCompatibleWith(demand.type());
  }
}
