package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.processor.emit.java.ConstantField;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Resolves the colour definitions of a palette to RGBA values, following references from one colour
 * to another.
 */
final class ColorResolver {
  private static final int MAX_HINTS = 20;

  private final ColorFormat format;
  private final Map<String, ColorDefinition> definitionsByName = new LinkedHashMap<>();

  /**
   * The values resolved so far. A value is empty if it is invalid and has already been reported.
   */
  private final Map<ColorDefinition, Optional<Rgba>> resolved = new HashMap<>();

  private final List<Finding> findings = new ArrayList<>();

  private ColorResolver(ColorFormat format) {
    this.format = format;
  }

  static Outcome<List<Palette.NamedColor>> resolve(
      List<ColorDefinition> definitions, ColorFormat format) throws InvalidInputException {
    ColorResolver resolver = new ColorResolver(format);
    for (ColorDefinition definition : definitions) {
      resolver.define(definition);
    }
    List<Palette.NamedColor> colors = new ArrayList<>();
    for (ColorDefinition definition : resolver.definitionsByName.values()) {
      resolver
          .resolveValue(definition)
          .ifPresent(
              value ->
                  colors.add(
                      new Palette.NamedColor(definition.name(), value, definition.position())));
    }
    return new Outcome<>(colors, resolver.findings);
  }

  private void define(ColorDefinition definition) throws InvalidInputException {
    Position position = definition.position();
    String name = ConstantField.requireValidLength(definition.name(), position);
    InputLimit.KEYS.check(definitionsByName.size() + 1L, position);
    if (name.isEmpty()) {
      findings.add(ColorProblems.MISSING_NAME.at(position, definition.value()));
      return;
    }
    ColorDefinition earlier = definitionsByName.put(normalize(name), definition);
    if (earlier != null) {
      findings.add(
          ColorProblems.DUPLICATE_NAME.at(position, name, earlier.position().line()).withKey(name));
    }
  }

  private Optional<Rgba> resolveValue(ColorDefinition start) {
    Set<ColorDefinition> chain = new LinkedHashSet<>();
    Optional<Rgba> value = followReferences(start, chain);
    chain.forEach(definition -> resolved.put(definition, value));
    return value;
  }

  private Optional<Rgba> followReferences(ColorDefinition start, Set<ColorDefinition> chain) {
    ColorDefinition current = start;
    while (chain.add(current)) {
      Optional<Rgba> cached = resolved.get(current);
      if (cached != null) {
        return cached;
      }
      Optional<Rgba> literal =
          current.isReference() ? Optional.empty() : format.parse(current.value());
      ColorDefinition next = definitionsByName.get(normalize(current.value()));
      // A value that is both a name and hexadecimal digits is a reference, unless it is the
      // colour's own name, as in "facade : facade".
      if (next == null || (next.equals(current) && literal.isPresent())) {
        if (literal.isEmpty()) {
          findings.add(unresolvedValueFinding(current));
        }
        return literal;
      }
      current = next;
    }
    findings.add(cycleFinding(current, chain));
    return Optional.empty();
  }

  private Finding unresolvedValueFinding(ColorDefinition definition) {
    String hint =
        findings.size() < MAX_HINTS
            ? NameSuggester.didYouMean(definition.value(), definitionsByName.keySet())
            : "";
    Problem problem =
        definition.isReference() ? ColorProblems.UNDEFINED_REFERENCE : ColorProblems.INVALID_VALUE;
    return problem
        .at(definition.position(), definition.name(), definition.value(), hint)
        .withKey(definition.name());
  }

  private static Finding cycleFinding(ColorDefinition first, Set<ColorDefinition> chain) {
    String names =
        Stream.concat(
                chain.stream().dropWhile(definition -> !definition.equals(first)), Stream.of(first))
            .map(ColorDefinition::name)
            .collect(Collectors.joining(" -> "));
    return ColorProblems.REFERENCE_CYCLE.at(first.position(), names).withKey(first.name());
  }

  private static String normalize(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
