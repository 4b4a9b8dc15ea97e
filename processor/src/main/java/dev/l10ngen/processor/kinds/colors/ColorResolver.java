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

/** Gives each definition its value, through however many names. */
final class ColorResolver {
  private static final int MAX_HINTS = 20;

  private final ColorFormat format;
  private final Map<String, ColorDefinition> definitionsByName = new LinkedHashMap<>();

  /** Empty where the fault has been reported. */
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
    for (ColorDefinition each : resolver.definitionsByName.values()) {
      resolver
          .resolveValue(each)
          .ifPresent(
              value -> colors.add(new Palette.NamedColor(each.name(), value, each.position())));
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
    chain.forEach(link -> resolved.put(link, value));
    return value;
  }

  private Optional<Rgba> followReferences(ColorDefinition start, Set<ColorDefinition> chain) {
    ColorDefinition link = start;
    while (chain.add(link)) {
      Optional<Rgba> known = resolved.get(link);
      if (known != null) {
        return known;
      }
      Optional<Rgba> literal = link.isReference() ? Optional.empty() : format.parse(link.value());
      ColorDefinition next = definitionsByName.get(normalize(link.value()));
      // A name wins over digits, unless it is the colour's own: "facade : facade".
      if (next == null || (next.equals(link) && literal.isPresent())) {
        if (literal.isEmpty()) {
          findings.add(unresolvedValueFinding(link));
        }
        return literal;
      }
      link = next;
    }
    findings.add(cycleFinding(link, chain));
    return Optional.empty();
  }

  private Finding unresolvedValueFinding(ColorDefinition link) {
    String hint =
        findings.size() < MAX_HINTS
            ? NameSuggester.didYouMean(link.value(), definitionsByName.keySet())
            : "";
    Problem problem =
        link.isReference() ? ColorProblems.UNDEFINED_REFERENCE : ColorProblems.INVALID_VALUE;
    return problem.at(link.position(), link.name(), link.value(), hint).withKey(link.name());
  }

  private static Finding cycleFinding(ColorDefinition first, Set<ColorDefinition> chain) {
    String names =
        Stream.concat(chain.stream().dropWhile(link -> !link.equals(first)), Stream.of(first))
            .map(ColorDefinition::name)
            .collect(Collectors.joining(" -> "));
    return ColorProblems.REFERENCE_CYCLE.at(first.position(), names).withKey(first.name());
  }

  private static String normalize(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
