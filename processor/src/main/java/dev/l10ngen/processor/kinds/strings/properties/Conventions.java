package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Options;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one bundle's texts are read.
 *
 * @param formatsAll whether a text that takes no arguments is a pattern too
 */
record Conventions(TextSyntax syntax, boolean formatsAll) {
  private enum Apostrophes {
    AS_WRITTEN,
    DOUBLED
  }

  /** What the user has stated, and for the rest what the texts show. */
  static Conventions of(Options options, Map<String, String> base, List<Property> all)
      throws Refusal {
    TextSyntax syntax =
        stated(options, "syntax", TextSyntax.values())
            .orElseGet(
                () ->
                    isConverted(all) ? TextSyntax.ICU : TextSyntax.of(List.copyOf(base.values())));
    Optional<Apostrophes> stated = stated(options, "apostrophes", Apostrophes.values());
    if (stated.isPresent()) {
      return new Conventions(syntax, stated.get() == Apostrophes.DOUBLED);
    }
    return new Conventions(
        syntax,
        switch (syntax) {
          case MESSAGE_FORMAT -> isMostlyDoubled("'", syntax, base, all);
          case PRINTF -> isMostlyDoubled("%", syntax, base, all);
          case ICU, PLAIN -> true;
        });
  }

  private static boolean isConverted(List<Property> all) {
    return !all.isEmpty()
        && all.get(0).key().position().file().content().contains(PropertiesTarget.ICU_NOTE);
  }

  /** Whether the texts without arguments double a sign more often than they leave it alone. */
  private static boolean isMostlyDoubled(
      String sign, TextSyntax syntax, Map<String, String> base, List<Property> all) {
    int lead = 0;
    for (Property property : all) {
      String text = property.value().text();
      String original = text.contains(sign) ? base.get(property.key().text()) : null;
      if (original != null && !syntax.takesArguments(original)) {
        String rest =
            text.replace(sign + sign, "").replace("'{'", "").replace("'}'", "").replace("%n", "");
        lead += rest.contains(sign) ? -1 : 1;
      }
    }
    return lead > 0;
  }

  private static <E extends Enum<E>> Optional<E> stated(Options options, String name, E[] choices)
      throws Refusal {
    String given = options.text(name, "auto");
    for (E choice : choices) {
      if (plain(choice.name()).equals(plain(given))) {
        return Optional.of(choice);
      }
    }
    if (plain(given).equals("auto")) {
      return Optional.empty();
    }
    String names =
        Stream.of(choices)
            .map(it -> it.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .collect(Collectors.joining(", "));
    throw new Refusal(BundleProblems.BAD_OPTION.with(name, given, "auto, " + names));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }
}
