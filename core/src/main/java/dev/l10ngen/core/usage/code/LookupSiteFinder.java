package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the {@link LookupSite}s of those keys whose findings depend on how the app uses them. */
final class LookupSiteFinder {
  private static final Set<String> TEMPLATE_EXTENSIONS =
      Set.of("html", "xhtml", "jsp", "jspx", "jspf", "tag", "fxml", "vm", "ftl", "ftlh");
  private static final Pattern NLS_CLASS = Pattern.compile("\\bextends\\s++(?:[\\w.]+\\.)?NLS\\b");
  // Arguments follow as in #{key(a)}, get("key", a), <spring:message code="key" arguments="a"/> or
  // <fmt:param>.
  private static final Pattern TEMPLATE_ARGUMENTS =
      Pattern.compile(
          "[\"']?\\s*+[(,]|[^<>]{0,300}(?:\\barg\\w*+\\s*+=|(?<!/)>\\s*+<\\w++:(?:param|arg))");

  private final Set<String> keys = new HashSet<>();
  private final Set<String> longestWords = new HashSet<>();
  private final Map<String, List<LookupSite>> sitesByKey = new HashMap<>();

  LookupSiteFinder(List<StringTable> tables) {
    tables.stream().filter(it -> it.bundle().isPresent()).forEach(this::addDoubtfulKeys);
    for (String key : keys) {
      List<String> words = new ArrayList<>(List.of(""));
      forEachWord(key, (start, end) -> words.add(key.substring(start, end)));
      longestWords.add(Collections.max(words, Comparator.comparingInt(String::length)));
    }
  }

  private void addDoubtfulKeys(StringTable table) {
    for (Translation translation : table.baseAndTranslations()) {
      for (TableEntry entry : translation.entries()) {
        if (entry.displayText().indexOf('\'') >= 0
            || (!entry.isPlain()
                && table
                    .base()
                    .entry(entry.key())
                    .filter(it -> !it.signature().findMismatches(entry.text()).isEmpty())
                    .isPresent())) {
          keys.add(entry.key());
        }
      }
    }
  }

  static boolean canScan(Path file) {
    return CodeLanguage.of(file).isPresent()
        || TEMPLATE_EXTENSIONS.contains(Folders.extensionOf(file));
  }

  List<LookupSite> sitesOf(String key) {
    return sitesByKey.getOrDefault(key, List.of());
  }

  void scan(SourceFile source) {
    String text = source.content();
    List<MatchedWord> matches = new ArrayList<>();
    forEachWord(
        text,
        (start, end) -> {
          String word = text.substring(start, end);
          // A template or a class can also name a key as a member, as in msgs.title.
          String member = word.substring(word.indexOf('.') + 1);
          Stream.of(word, member)
              .filter(longestWords::contains)
              .findFirst()
              .ifPresent(it -> matches.add(new MatchedWord(it, end)));
        });
    if (matches.isEmpty() || GeneratedFiles.hasGeneratorMarker(source)) {
      return;
    }
    CodeLanguage.of(source.path())
        .ifPresentOrElse(
            language -> scanCode(CodeFile.of(source, language), matches),
            () -> scanTemplate(text, matches));
  }

  private record MatchedWord(String word, int end) {
    int start() {
      return end - word.length();
    }
  }

  private void scanCode(CodeFile file, List<MatchedWord> matches) {
    LookupCallReader reader = new LookupCallReader(file);
    for (StringLiteral literal : file.literals().values()) {
      if (literal.isConstant() && keys.contains(literal.text())) {
        add(literal.text(), reader.readAt(literal.position().offset(), literal.end()));
      }
    }
    boolean isNlsClass = NLS_CLASS.matcher(file.codeOnly()).find();
    for (MatchedWord match : matches) {
      if (file.codeOnly().startsWith(match.word(), match.start())) {
        if (isNlsClass) {
          add(match.word(), new LookupSite(LookupSite.Kind.NLS_FIELD, 0));
        }
        if (isNlsClass
            || file.codeOnly().startsWith("Messages.", match.start() - "Messages.".length())) {
          add(match.word(), reader.readAt(match.start(), match.end()));
        }
      }
    }
  }

  private void scanTemplate(String text, List<MatchedWord> matches) {
    for (MatchedWord match : matches) {
      if (text.startsWith(".", match.start() - 1)
          || (match.start() > 0 && "\"'{%".indexOf(text.charAt(match.start() - 1)) >= 0)) {
        boolean hasArguments =
            TEMPLATE_ARGUMENTS.matcher(text).region(match.end(), text.length()).lookingAt();
        add(
            match.word(),
            hasArguments
                ? new LookupSite(LookupSite.Kind.WRAPPED, LookupSite.MANY)
                : new LookupSite(LookupSite.Kind.UNFORMATTED, 0));
      } else if (text.startsWith(">", match.start() - 1) && match.word().contains(".")) {
        // The key is the value of a variable, as in <c:set var="title">shop.title</c:set>.
        add(match.word(), new LookupSite(LookupSite.Kind.UNKNOWN, 0));
      }
    }
  }

  private void add(String key, LookupSite site) {
    sitesByKey.computeIfAbsent(key, it -> new ArrayList<>()).add(site);
  }

  private interface WordConsumer {
    void accept(int start, int end);
  }

  private static void forEachWord(String text, WordConsumer consumer) {
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      char c = end < text.length() ? text.charAt(end) : ' ';
      if (!Character.isLetterOrDigit(c) && c != '.' && c != '_' && c != '-') {
        if (end > start) {
          consumer.accept(start, end);
        }
        start = end + 1;
      }
    }
  }
}
