package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The {@link TextCall}s of an app, and the declarations that are needed to understand them. */
public final class TextCallIndex {
  private final List<TextCall> calls = new ArrayList<>();
  private final Map<String, Map<Path, String>> constantsByName = new HashMap<>();
  private final Set<String> methodsWithDefault = new HashSet<>();
  private final Set<String> eclipseFields = new HashSet<>();

  /** Returns the calls in the order of their paths. */
  public List<TextCall> calls() {
    return Collections.unmodifiableList(calls);
  }

  void add(TextCall call) {
    calls.add(call);
  }

  void addConstant(Path file, String name, String value) {
    // Two classes of one file may use the same name, and then its value is not known.
    constantsByName
        .computeIfAbsent(name, it -> new HashMap<>())
        .merge(file, value, (first, second) -> first.equals(second) ? first : "");
  }

  void addMethodWithDefault(String name, int parameterCount) {
    methodsWithDefault.add(name + "/" + parameterCount);
  }

  void addEclipseField(String name) {
    eclipseFields.add(name);
  }

  void addAll(TextCallIndex other) {
    calls.addAll(other.calls);
    calls.sort(Comparator.comparing(it -> it.location().file()));
    other.constantsByName.forEach(
        (name, values) -> values.forEach((file, value) -> addConstant(file, name, value)));
    methodsWithDefault.addAll(other.methodsWithDefault);
    eclipseFields.addAll(other.eclipseFields);
  }

  /**
   * Returns whether the app declares a method of this name and length with a parameter for a
   * default text.
   */
  public boolean takesDefault(String method, int argumentCount) {
    return methodsWithDefault.contains(method + "/" + argumentCount);
  }

  /** Returns whether a class that extends Eclipse's {@code NLS} has a field for this key. */
  public boolean isEclipseField(String key) {
    return eclipseFields.contains(key);
  }

  /**
   * Returns the string that a call is given, as a literal or through a constant that only one
   * declaration fits.
   */
  public Optional<String> stringOf(TextCall call) {
    TextCall.Operand operand = call.operand();
    if (operand.isLiteral()) {
      return Optional.of(operand.text());
    }
    Map<Path, String> values = constantsByName.getOrDefault(operand.text(), Map.of());
    String owner = operand.qualifier().substring(operand.qualifier().lastIndexOf('.') + 1);
    Set<String> candidates =
        owner.isEmpty() && values.containsKey(call.location().file())
            ? Set.of(values.get(call.location().file()))
            : values.entrySet().stream()
                .filter(it -> owner.isEmpty() || Folders.stemOf(it.getKey()).equals(owner))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
    return candidates.stream().findFirst().filter(it -> candidates.size() == 1 && !it.isEmpty());
  }
}
