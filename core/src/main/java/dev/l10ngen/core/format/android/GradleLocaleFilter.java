package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.locale.LocaleNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The locales that a Gradle script keeps in an app, as in {@code resConfigs "en", "de"}. A script
 * is a program, so a filter counts only if it is literal and every build of the app has one.
 *
 * @param locales the locales of all declarations, because flavors add to the default's
 */
record GradleLocaleFilter(Position position, Set<Locale> locales) {
  private static final Set<String> SETTINGS =
      Set.of("resConfig", "resConfigs", "resourceConfigurations", "localeFilters");

  /** Blocks whose statements apply to every build, unlike a flavor, a build type or a condition. */
  private static final Set<String> COMMON_BLOCKS =
      Set.of("android", "defaultConfig", "androidResources", ".");

  private static final Set<String> LIST_TOKENS =
      Set.of(
          "( ) [ ] , + = . add addAll set listOf setOf arrayOf mutableListOf mutableSetOf"
              .split(" "));

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)//[^\\n]*+|/\\*.*?(?:\\*/|\\z)|\"\"\".*?(?:\"\"\"|\\z)"
              + "|\"(?:\\\\.|[^\"\\\\\\n])*+\"?|'(?:\\\\.|[^'\\\\\\n])*+'?|\\w++|\\S|\\n");

  static Optional<GradleLocaleFilter> read(SourceFile script) {
    if (SETTINGS.stream().noneMatch(script.content()::contains)) {
      return Optional.empty();
    }
    Parser parser = new Parser();
    for (Matcher token = TOKEN.matcher(script.content()); token.find(); ) {
      parser.accept(token.group(), token.start());
    }
    parser.endStatement();
    return parser.blocks.getLast().alwaysFilters && !parser.isComputed
        ? Optional.of(new GradleLocaleFilter(script.positionAt(parser.firstOffset), parser.locales))
        : Optional.empty();
  }

  /** Returns whether aapt2 may keep a locale. It keeps "pt" for "pt-rBR", but not the reverse. */
  boolean keeps(Locale locale) {
    return locales.stream()
        .anyMatch(
            it ->
                it.getLanguage().equals(locale.getLanguage())
                    && (locale.getCountry().isEmpty()
                        || it.getCountry().equals(locale.getCountry())));
  }

  /** A pair of braces, with the tokens before it. */
  private static final class Block {
    final List<String> header;
    boolean alwaysFilters;
    boolean everyBranchFilters;

    Block(List<String> header) {
      this.header = header;
    }

    void close(Block child) {
      if (child.header.equals(List.of("else"))) {
        alwaysFilters |= everyBranchFilters && child.alwaysFilters;
      } else if (child.header.contains("if")) {
        everyBranchFilters =
            child.alwaysFilters && (everyBranchFilters || !child.header.contains("else"));
      } else if (!child.header.isEmpty() && COMMON_BLOCKS.containsAll(child.header)) {
        alwaysFilters |= child.alwaysFilters;
      }
    }
  }

  /** Divides the tokens of Groovy or Kotlin into blocks and statements. */
  private static final class Parser {
    final Deque<Block> blocks = new ArrayDeque<>(List.of(new Block(List.of())));
    final Set<Locale> locales = new HashSet<>();
    final List<String> statement = new ArrayList<>();
    int openBrackets;
    int firstOffset = -1;
    boolean isComputed;

    void accept(String token, int offset) {
      switch (token) {
        case "{" -> {
          Block block = new Block(List.copyOf(statement));
          endStatement();
          blocks.push(block);
        }
        case "}" -> {
          endStatement();
          if (blocks.size() > 1) {
            Block closed = blocks.pop();
            blocks.getFirst().close(closed);
          }
        }
        case "\n", ";" -> {
          if (!continuesOnNextLine()) {
            endStatement();
          }
        }
        default -> addToStatement(token, offset);
      }
    }

    private void addToStatement(String token, int offset) {
      if (!token.startsWith("//") && !token.startsWith("/*")) {
        statement.add(token);
        openBrackets += "([".contains(token) ? 1 : ")]".contains(token) ? -1 : 0;
        firstOffset = firstOffset < 0 && SETTINGS.contains(token) ? offset : firstOffset;
      }
    }

    private boolean continuesOnNextLine() {
      if (statement.isEmpty()) {
        return false;
      }
      String last = statement.get(statement.size() - 1);
      return openBrackets > 0
          || List.of(",", "=", "+", "else").contains(last)
          || (last.equals(")") && List.of("if", "else").contains(statement.get(0)));
    }

    void endStatement() {
      for (int i = 0; i < statement.size(); i++) {
        if (SETTINGS.contains(statement.get(i))) {
          boolean hasLocale = addLocales(statement.subList(i + 1, statement.size()));
          blocks.getFirst().alwaysFilters |=
              hasLocale && COMMON_BLOCKS.containsAll(statement.subList(0, i));
          break;
        }
      }
      statement.clear();
      openBrackets = 0;
    }

    /** Returns whether the arguments have a locale. They may also be densities, such as "hdpi". */
    private boolean addLocales(List<String> arguments) {
      boolean hasLocale = false;
      for (String token : arguments) {
        if (token.matches("[\"'][\\w+-]++[\"']")) {
          String name = token.substring(1, token.length() - 1);
          Optional<Locale> locale =
              ValuesFolders.localeOfName("values-" + name)
                  .or(() -> LocaleNames.parse(name).filter(LocaleNames::isKnown));
          locale.ifPresent(locales::add);
          hasLocale |= locale.isPresent();
        } else {
          isComputed |= !LIST_TOKENS.contains(token);
        }
      }
      return hasLocale;
    }
  }
}
