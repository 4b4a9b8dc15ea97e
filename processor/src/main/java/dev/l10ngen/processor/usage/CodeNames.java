package dev.l10ngen.processor.usage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the dotted names of code from its text. */
public final class CodeNames {
  private static final String WORD = "`?[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+`?";
  private static final String DOTTED = WORD + "(?:\\s*+(?:\\.|::)\\s*+" + WORD + "){0,60}+";
  private static final Pattern NAME = Pattern.compile(DOTTED);
  private static final Pattern IMPORT =
      Pattern.compile(
          "\\bimport\\s+(?:static\\s+)?("
              + DOTTED
              + ")(\\.\\*)?(?:[ \\t]+as[ \\t]+("
              + WORD
              + "))?");
  private static final Pattern TYPE_ALIAS =
      Pattern.compile("\\btypealias\\s+(" + WORD + ")\\s*=\\s*(" + DOTTED + ")");
  private static final Pattern TYPE_VALUE =
      Pattern.compile("\\b(?:let|var)\\s+(" + WORD + ")\\s*=\\s*(" + DOTTED + ")(?<=\\.self)");
  private static final Pattern EXTENSION = Pattern.compile("\\bextension\\s+(" + DOTTED + ")");
  private static final Pattern MESSAGE =
      Pattern.compile("\\[\\s*+(" + WORD + ")\\s++(" + WORD + ")");

  private static final Pattern CASE_ARGUMENT =
      Pattern.compile("\\b(\\w++)\\(\\s*+\\.(" + WORD + ")");

  private CodeNames() {}

  public static List<References.Scope> of(List<CodeFile> files) {
    // Unlike an import, a type alias can be used from other files.
    Map<String, Set<String>> shared = new HashMap<>();
    files.forEach(file -> addAliases(TYPE_ALIAS, "typealias", file, shared));
    return files.stream().map(file -> scope(file, shared)).toList();
  }

  private static References.Scope scope(CodeFile file, Map<String, Set<String>> shared) {
    Map<String, Set<String>> aliases = new HashMap<>();
    Set<String> opened = new HashSet<>();
    Set<String> names = new HashSet<>();
    String code = file.skeleton();
    addAliases(TYPE_ALIAS, "typealias", file, aliases);
    if (file.language() == CodeLanguage.SWIFT) {
      addAliases(TYPE_VALUE, ".self", file, aliases);
      addPairs(CASE_ARGUMENT, code, names);
      EXTENSION.matcher(code).results().forEach(match -> opened.add(tidy(match.group(1))));
    } else if (file.language() == CodeLanguage.OBJECTIVE_C) {
      addPairs(MESSAGE, code, names);
    } else {
      IMPORT.matcher(code).results().forEach(match -> addImport(match, aliases, opened));
      code = IMPORT.matcher(code).replaceAll(";");
    }
    NAME.matcher(code).results().forEach(match -> names.add(tidy(match.group())));
    shared.forEach(aliases::putIfAbsent);
    return new References.Scope(names, aliases, opened);
  }

  /** {@code tr(.title)} counts as "tr.title", and {@code [Texts title]} as "Texts.title". */
  private static void addPairs(Pattern pair, String code, Set<String> names) {
    pair.matcher(code)
        .results()
        .forEach(match -> names.add(tidy(match.group(1) + "." + match.group(2))));
  }

  private static void addImport(
      MatchResult match, Map<String, Set<String>> aliases, Set<String> opened) {
    String name = tidy(match.group(1));
    if (match.group(2) != null) {
      opened.add(name);
    } else {
      String alias =
          match.group(3) == null ? name.substring(name.lastIndexOf('.') + 1) : tidy(match.group(3));
      aliases.computeIfAbsent(alias, unused -> new HashSet<>()).add(name);
    }
  }

  private static void addAliases(
      Pattern declaration, String clue, CodeFile file, Map<String, Set<String>> aliases) {
    if (file.skeleton().contains(clue)) {
      Matcher match = declaration.matcher(file.skeleton());
      while (match.find()) {
        aliases
            .computeIfAbsent(tidy(match.group(1)), unused -> new HashSet<>())
            .add(tidy(match.group(2)).replaceFirst("\\.self$", ""));
      }
    }
  }

  private static String tidy(String name) {
    StringBuilder tidy = new StringBuilder(name.length());
    for (char c : name.replace("::", ".").toCharArray()) {
      if (c != '`' && !Character.isWhitespace(c)) {
        tidy.append(c);
      }
    }
    return tidy.toString();
  }
}
