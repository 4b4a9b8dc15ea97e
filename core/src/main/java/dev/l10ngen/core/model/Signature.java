package dev.l10ngen.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The number and types of a key's arguments, in the order of their positions in its base text. */
public record Signature(List<Parameter> parameters) {

  /**
   * One argument.
   *
   * @param style the style of its first use, or empty if the text does not format it
   * @param name the name by which a text refers to it, or "" if it has none
   * @param declaration what the key's {@link ParameterDirective} says about it
   */
  public record Parameter(
      ArgumentType type,
      Optional<ArgumentStyle> style,
      String name,
      Optional<Declaration> declaration) {
    static final Parameter UNUSED = new Parameter(ArgumentType.UNUSED, Optional.empty(), "");

    Parameter(ArgumentType type, Optional<ArgumentStyle> style, String name) {
      this(type, style, name, Optional.empty());
    }

    public Optional<DeclaredType> declaredType() {
      return declaration.flatMap(Declaration::type);
    }

    /** Returns whether the base text leaves the type open, and no directive declares one. */
    public boolean isUntyped() {
      return (type == ArgumentType.ANY || type == ArgumentType.UNUSED) && declaredType().isEmpty();
    }

    /** Returns whether the option {@code strict} makes this argument a {@code CharSequence}. */
    public boolean isTextIfStrict() {
      return isUntyped() && style.map(it -> it.accepts(DeclaredType.CHAR_SEQUENCE)).orElse(true);
    }

    /**
     * Translations can refer to an argument that the base text does not show by its declared name.
     */
    Parameter declaredAs(Declaration declared, MessageSyntax syntax) {
      if (type != ArgumentType.UNUSED) {
        return new Parameter(type, style, name, Optional.of(declared));
      }
      ArgumentType passedAs =
          declared
              .type()
              .filter(it -> syntax.needsExactTypes())
              .map(DeclaredType::nearestArgumentType)
              .orElse(type);
      return new Parameter(passedAs, style, declared.name(), Optional.of(declared));
    }
  }

  /**
   * Returns the signature that a text requires. If the text uses a position with incompatible
   * types, the first type wins, and {@link #findMismatches} finds the others.
   */
  public static Signature of(Text text) {
    List<Parameter> parameters = new ArrayList<>();
    for (Text.RequiredArgument required : text.requiredArguments()) {
      while (parameters.size() < required.argument()) {
        parameters.add(Parameter.UNUSED);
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

  /** Returns the argument at a position counted from 1, or an unused one after the last. */
  public Parameter parameterAt(int argument) {
    return argument <= parameters.size() ? parameters.get(argument - 1) : Parameter.UNUSED;
  }

  /**
   * Returns the index of the argument that each of the accessor's parameters stands for. It is 0,
   * 1, 2 and so on, unless a directive lists named arguments in another order.
   */
  public List<Integer> accessorOrder() {
    return IntStream.range(0, parameters.size())
        .boxed()
        .sorted(
            Comparator.comparingInt(
                i -> parameters.get(i).declaration().map(Declaration::index).orElse(i)))
        .toList();
  }

  /**
   * Takes one item for each argument, and returns them in the order of the accessor's parameters.
   */
  public <T> List<T> inAccessorOrder(List<T> items) {
    return accessorOrder().stream().map(items::get).toList();
  }

  public boolean isReordered() {
    return IntStream.range(0, parameters.size())
        .anyMatch(i -> parameters.get(i).declaration().filter(it -> it.index() != i).isPresent());
  }

  /** Returns the type at a position counted from 1, or {@code UNUSED} after the last one. */
  public ArgumentType typeAt(int argument) {
    return parameterAt(argument).type();
  }

  /** Returns the arguments that {@code text} requires and this signature cannot supply. */
  public List<Text.RequiredArgument> findMismatches(Text text) {
    List<Text.RequiredArgument> requiredArguments = text.requiredArguments();
    return requiredArguments.isEmpty()
        ? requiredArguments
        : requiredArguments.stream().filter(it -> isMismatch(it, text.syntax())).toList();
  }

  /** Returns whether the text would fit, if only the caller passed further arguments by number. */
  public boolean lacksOnlyExtraArguments(Text text) {
    return findMismatches(text).stream()
        .allMatch(it -> it.argument() > parameters.size() && it.use().name().isEmpty());
  }

  private boolean isMismatch(Text.RequiredArgument required, MessageSyntax syntax) {
    Optional<String> currency =
        parameterAt(required.argument())
            .style()
            .flatMap(ArgumentStyle::currency)
            .filter(it -> !it.isEmpty());
    if (currency.isPresent()
        && required.use().style().currency().filter(it -> !it.equals(currency.get())).isPresent()) {
      return true;
    }
    Optional<DeclaredType> declared =
        parameterAt(required.argument())
            .declaredType()
            .filter(it -> it.kind() != DeclaredType.Kind.ANY);
    if (declared.isEmpty()) {
      return hasOtherType(required);
    }
    return !required.accepts(declared.get())
        || (syntax.needsExactTypes() && hasOtherType(required));
  }

  private boolean hasOtherType(Text.RequiredArgument required) {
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
