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
 * Heeds {@code l10ngen:ignore RULE} in an entry's comment. One in the base speaks for all locales.
 */
public final class EntrySuppressions {
  /** What projects already write for the lint script that came before us. */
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

  /** The findings that no comment silences. A reader's finding learns its locale on the way. */
  public List<Finding> applySuppressions(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      Position position = finding.position();
      List<FileOwner> candidates = position == null ? null : ownersByFile.get(position.path());
      if (candidates == null || !finding.rule().isConfigurable()) {
        kept.add(finding);
        continue;
      }
      Finding.LocaleTexts known = finding.texts();
      FileOwner home =
          candidates.stream()
              .filter(it -> known != null && it.translation().locale().equals(known.locale()))
              .findFirst()
              .orElse(candidates.get(0));
      TableEntry base =
          home.table().base().entriesByKey().get(finding.key() == null ? "" : finding.key());
      TableEntry own =
          home.translation().entriesByKey().get(finding.key() == null ? "" : finding.key());
      if (finding.key() != null
          && (isSuppressed(base, finding.rule()) || isSuppressed(own, finding.rule()))) {
        continue;
      }
      boolean anonymous =
          known == null
              ? candidates.size() == 1
              : finding.key() != null && (known.baseText() + known.translation()).isEmpty();
      kept.add(anonymous ? finding.withTexts(textsOf(home, base, own)) : finding);
    }
    return kept;
  }

  private static Finding.LocaleTexts textsOf(
      FileOwner home, @Nullable TableEntry base, @Nullable TableEntry own) {
    Locale locale = home.translation().locale();
    boolean translated = !locale.equals(home.table().base().locale());
    return new Finding.LocaleTexts(
        locale,
        base == null ? "" : base.displayText(),
        own != null && translated ? own.displayText() : "");
  }

  private boolean isSuppressed(@Nullable TableEntry entry, Rule rule) {
    if (entry == null) {
      return false;
    }
    Comments comments = entry.comments();
    if (rule == Rule.UNTRANSLATED
        && (comments.above().contains(LEGACY_IGNORE_MARKER)
            || comments.trailing().contains(LEGACY_IGNORE_MARKER))) {
      return true;
    }

    return ignoredRuleIds(comments).contains(rule.id())
        || (entry.hasFlag(TableEntry.EntryFlag.COMMENTS_NOT_PARSED)
            && lineComments.isSuppressed(entry.position(), rule));
  }

  /** The comments that name no rule, and so would silently do nothing. */
  public List<Finding> findings() {
    Map<String, Finding> slips = new LinkedHashMap<>();
    List<String> known = Rule.configurableIds();
    for (StringTable table : tables) {
      for (Translation translation : table.baseAndTranslations()) {
        for (TableEntry entry : translation.entries()) {
          for (String id : ignoredRuleIds(entry.comments())) {
            if (!known.contains(id)) {
              // A catalog gives its one comment to every locale.
              slips.putIfAbsent(
                  entry.position().path() + "\n" + entry.key() + "\n" + id,
                  CheckProblems.UNKNOWN_IGNORED_RULE
                      .at(entry.position(), entry.key(), id, NameSuggester.didYouMean(id, known))
                      .withKey(entry.key()));
            }
          }
        }
      }
    }
    return List.copyOf(slips.values());
  }

  private static List<String> ignoredRuleIds(Comments comments) {
    List<Comments.Directive> directives = comments.directives();
    return directives.isEmpty()
        ? List.of()
        : directives.stream()
            .filter(directive -> directive.verb().equals("ignore"))
            .flatMap(directive -> IgnoreComments.parseRuleIds(directive.argument()).stream())
            .toList();
  }
}
