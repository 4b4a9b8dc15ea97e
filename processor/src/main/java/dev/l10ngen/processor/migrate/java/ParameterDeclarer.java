package dev.l10ngen.processor.migrate.java;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.util.TreePath;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.naming.IdentifierCase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/**
 * Proposes an {@code l10ngen:params} directive for each key, from the names and types that its
 * callers pass.
 */
record ParameterDeclarer(JavaSources sources) {
  private static final Pattern LAST_NAME =
      Pattern.compile("(?s)(?:.*\\.)?(?:get(?=[A-Z]))?([A-Za-z][A-Za-z0-9_]++)(?:\\(\\))?");
  private static final Set<String> WHOLE_NUMBERS = Set.of("int", "long");
  private static final Set<String> DECIMAL_NUMBERS = Set.of("double", "java.math.BigDecimal");

  /** Returns the directives by the position of their keys. */
  Map<Position, String> propose(List<JavaFileMigrator.MigratedCall> calls) {
    Map<Position, List<JavaFileMigrator.MigratedCall>> byKey =
        calls.stream()
            .filter(
                it ->
                    !it.arguments().isEmpty()
                        && !it.target().key().entry().comments().declaresParameters())
            .collect(
                Collectors.groupingBy(
                    it -> it.target().key().entry().position(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<Position, String> directives = new LinkedHashMap<>();
    byKey.forEach((position, callers) -> directives.put(position, directiveFor(callers)));
    return directives;
  }

  private String directiveFor(List<JavaFileMigrator.MigratedCall> callers) {
    Map<String, String> typesByName = new LinkedHashMap<>();
    for (int i = 0; i < callers.get(0).arguments().size(); i++) {
      int index = i;
      List<TreePath> arguments = callers.stream().map(it -> it.arguments().get(index)).toList();
      String name =
          arguments.stream()
              .flatMap(it -> nameOf(it).stream())
              .findFirst()
              .filter(it -> !typesByName.containsKey(it))
              .orElse("p" + (i + 1));
      typesByName.put(
          typesByName.containsKey(name) ? name + "_" : name,
          typeOf(arguments, callers.get(0).target(), i + 1));
    }
    return typesByName.entrySet().stream()
        .map(it -> (it.getValue() + " " + it.getKey()).strip())
        .collect(Collectors.joining(", ", "# l10ngen:params ", ""));
  }

  private Optional<String> nameOf(TreePath argument) {
    Matcher name =
        LAST_NAME.matcher(sources.codeOf(argument).replaceFirst("\\.toString\\(\\)$", ""));
    return Optional.of(name)
        .filter(
            it ->
                !(argument.getLeaf() instanceof LiteralTree)
                    && !(argument.getLeaf() instanceof BinaryTree)
                    && it.matches())
        .map(it -> it.group(1))
        .map(
            it ->
                IdentifierCase.toMemberName(
                    it.equals(it.toUpperCase(Locale.ROOT)) ? it.toLowerCase(Locale.ROOT) : it))
        .filter(it -> SourceVersion.isName(it) && !it.matches("locale|string|p[0-9]++"));
  }

  /**
   * Returns the type that all callers pass, if it suits the placeholder in every locale. Otherwise
   * the parameter keeps the type that it has.
   */
  private String typeOf(List<TreePath> arguments, JavaAccessors.Target target, int position) {
    Set<String> types =
        arguments.stream()
            .map(it -> sources.typeOf(it).map(Object::toString).orElse(""))
            .collect(Collectors.toSet());
    Set<ArgumentType> needed =
        target.entries().stream()
            .flatMap(it -> it.text().requiredArguments().stream())
            .filter(it -> it.argument() == position)
            .map(Text.RequiredArgument::type)
            .filter(it -> it != ArgumentType.ANY)
            .collect(Collectors.toSet());
    String type = types.size() == 1 ? types.iterator().next() : "";
    boolean takesNumbers = Set.of(ArgumentType.NUMBER).containsAll(needed);
    boolean suits =
        (type.equals("java.lang.String") && needed.isEmpty())
            || (DECIMAL_NUMBERS.contains(type) && takesNumbers)
            || (WHOLE_NUMBERS.contains(type) && needed.stream().allMatch(ArgumentType::isNumber));
    return suits
        ? type.replaceFirst(".*\\.", "")
        : target.key().signature().parameterAt(position).isUntyped() ? "Object" : "";
  }
}
