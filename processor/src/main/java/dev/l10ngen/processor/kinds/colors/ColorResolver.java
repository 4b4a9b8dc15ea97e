package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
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
  private static final int MOST_HINTS = 20;

  private final ColorFormat format;
  private final Map<String, Definition> byName = new LinkedHashMap<>();

  /** Empty where the fault has been reported. */
  private final Map<Definition, Optional<Rgba>> resolved = new HashMap<>();

  private final List<Finding> findings = new ArrayList<>();

  private ColorResolver(ColorFormat format) {
    this.format = format;
  }

  static Outcome<List<Palette.Color>> resolve(List<Definition> definitions, ColorFormat format)
      throws Refusal {
    ColorResolver resolver = new ColorResolver(format);
    for (Definition definition : definitions) {
      resolver.define(definition);
    }
    List<Palette.Color> colors = new ArrayList<>();
    for (Definition each : resolver.byName.values()) {
      resolver
          .valueOf(each)
          .ifPresent(value -> colors.add(new Palette.Color(each.name(), value, each.position())));
    }
    return new Outcome<>(colors, resolver.findings);
  }

  private void define(Definition definition) throws Refusal {
    Position position = definition.position();
    String name = Constant.checked(definition.name(), position);
    Limit.KEYS.check(byName.size() + 1L, position);
    if (name.isEmpty()) {
      findings.add(ColorProblems.NO_NAME.at(position, definition.value()));
      return;
    }
    Definition earlier = byName.put(normal(name), definition);
    if (earlier != null) {
      findings.add(
          ColorProblems.DUPLICATE.at(position, name, earlier.position().line()).about(name));
    }
  }

  private Optional<Rgba> valueOf(Definition start) {
    Set<Definition> chain = new LinkedHashSet<>();
    Optional<Rgba> value = follow(start, chain);
    chain.forEach(link -> resolved.put(link, value));
    return value;
  }

  private Optional<Rgba> follow(Definition start, Set<Definition> chain) {
    Definition link = start;
    while (chain.add(link)) {
      Optional<Rgba> known = resolved.get(link);
      if (known != null) {
        return known;
      }
      Optional<Rgba> literal = link.isReference() ? Optional.empty() : format.parse(link.value());
      Definition next = byName.get(normal(link.value()));
      // A name wins over digits, unless it is the colour's own: "facade : facade".
      if (next == null || (next.equals(link) && literal.isPresent())) {
        if (literal.isEmpty()) {
          findings.add(undefined(link));
        }
        return literal;
      }
      link = next;
    }
    findings.add(cycle(link, chain));
    return Optional.empty();
  }

  private Finding undefined(Definition link) {
    String hint = findings.size() < MOST_HINTS ? Nearest.hint(link.value(), byName.keySet()) : "";
    Problem problem = link.isReference() ? ColorProblems.UNKNOWN_NAME : ColorProblems.BAD_VALUE;
    return problem.at(link.position(), link.name(), link.value(), hint).about(link.name());
  }

  private static Finding cycle(Definition first, Set<Definition> chain) {
    String names =
        Stream.concat(chain.stream().dropWhile(link -> !link.equals(first)), Stream.of(first))
            .map(Definition::name)
            .collect(Collectors.joining(" -> "));
    return ColorProblems.CYCLE.at(first.position(), names).about(first.name());
  }

  private static String normal(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
