package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.settings.IgnoreComments;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Drops the findings that {@code l10ngen:ignore RULE} in an entry's comment suppresses. A directive
 * on a base entry applies to all locales.
 */
public final class EntrySuppressions {
  /** The marker of an existing lint script, which projects already have in their comments. */
  private static final String LEGACY_IGNORE_MARKER = "ignore-same-translation-warning";

  private record FileOwner(StringTable table, Translation translation) {}

  private final IgnoreComments lineComments = new IgnoreComments();
  private final List<StringTable> tables;
  private final Map<Path, List<FileOwner>> ownersByFile = new HashMap<>();

  public EntrySuppressions(List<StringTable> tables) {
    this.tables = tables;
    for (StringTable table : tables) {
      for (Translation translation : table.baseAndTranslations()) {
        for (Path file : translation.files()) {
          ownersByFile
              .computeIfAbsent(file, path -> new ArrayList<>())
              .add(new FileOwner(table, translation));
        }
      }
    }
  }

  /**
   * Returns the findings that no comment suppresses. It also adds the locale and texts to findings
   * that lack them, such as those from reading a file.
   */
  public List<Finding> applySuppressions(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      Position position = finding.position();
      List<FileOwner> candidates = position == null ? null : ownersByFile.get(position.path());
      if (candidates == null || !finding.rule().isConfigurable()) {
        kept.add(finding);
        continue;
      }
      Finding.LocaleTexts texts = finding.texts();
      FileOwner owner =
          candidates.stream()
              .filter(it -> texts != null && it.translation().locale().equals(texts.locale()))
              .findFirst()
              .orElse(candidates.get(0));
      TableEntry base =
          owner.table().base().entriesByKey().get(finding.key() == null ? "" : finding.key());
      TableEntry entry =
          owner.translation().entriesByKey().get(finding.key() == null ? "" : finding.key());
      if (finding.key() != null
          && (isSuppressed(base, finding.rule()) || isSuppressed(entry, finding.rule()))) {
        continue;
      }
      boolean needsTexts =
          texts == null
              ? candidates.size() == 1
              : finding.key() != null && (texts.baseText() + texts.translation()).isEmpty();
      kept.add(needsTexts ? finding.withTexts(textsOf(owner, base, entry)) : finding);
    }
    return kept;
  }

  private static Finding.LocaleTexts textsOf(
      FileOwner owner, @Nullable TableEntry base, @Nullable TableEntry entry) {
    Locale locale = owner.translation().locale();
    boolean translated = !locale.equals(owner.table().base().locale());
    return new Finding.LocaleTexts(
        locale,
        base == null ? "" : base.displayText(),
        entry != null && translated ? entry.displayText() : "");
  }

  /** Returns whether an entry's comment silences a rule. */
  public boolean isSuppressed(@Nullable TableEntry entry, Rule rule) {
    if (entry == null) {
      return false;
    }
    Comments comments = entry.comments();
    if (rule == Rule.UNTRANSLATED
        && (comments.above().contains(LEGACY_IGNORE_MARKER)
            || comments.trailing().contains(LEGACY_IGNORE_MARKER))) {
      return true;
    }

    return rule.isAmong(ignoredRuleIds(comments))
        || (entry.hasFlag(TableEntry.EntryFlag.COMMENTS_NOT_PARSED)
            && lineComments.isSuppressed(entry.position(), rule));
  }

  /**
   * Returns a finding for each ignore directive that names an unknown or mandatory rule, which
   * would otherwise silently do nothing.
   */
  public List<Finding> findings() {
    Map<String, Finding> findingsByDirective = new LinkedHashMap<>();
    List<String> configurableIds = Rule.configurableIds();
    for (StringTable table : tables) {
      for (Translation translation : table.baseAndTranslations()) {
        for (TableEntry entry : translation.entries()) {
          for (String id : ignoredRuleIds(entry.comments())) {
            if (!configurableIds.contains(id)) {
              // A catalog shares one comment among all locales, and it must be reported only once.
              findingsByDirective.putIfAbsent(
                  entry.position().path() + "\n" + entry.key() + "\n" + id,
                  CheckProblems.UNKNOWN_IGNORED_RULE
                      .at(
                          entry.position(),
                          entry.key(),
                          id,
                          NameSuggester.didYouMean(id, configurableIds))
                      .withKey(entry.key()));
            }
          }
        }
      }
    }
    return List.copyOf(findingsByDirective.values());
  }

  static List<String> ignoredRuleIds(Comments comments) {
    List<Comments.Directive> directives = comments.directives();
    return directives.isEmpty()
        ? List.of()
        : directives.stream()
            .filter(directive -> directive.verb().equals("ignore"))
            .flatMap(directive -> IgnoreComments.parseRuleIds(directive.argument()).stream())
            .toList();
  }
}
