package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.control.IgnoreComments;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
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
public final class EntryComments {
  /** What projects already write for the lint script that came before us. */
  private static final String SAME_TRANSLATION = "ignore-same-translation-warning";

  private record Home(Table table, Translation translation) {}

  private final IgnoreComments lineComments = new IgnoreComments();
  private final List<Table> tables;
  private final Map<Path, List<Home>> homes = new HashMap<>();

  public EntryComments(List<Table> tables) {
    this.tables = tables;
    for (Table table : tables) {
      for (Translation translation : table.locales()) {
        for (Path file : translation.files()) {
          homes.computeIfAbsent(file, path -> new ArrayList<>()).add(new Home(table, translation));
        }
      }
    }
  }

  /** The findings that no comment silences. A reader's finding learns its locale on the way. */
  public List<Finding> heed(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      Position position = finding.position();
      List<Home> candidates = position == null ? null : homes.get(position.path());
      if (candidates == null || !finding.rule().isAdjustable()) {
        kept.add(finding);
        continue;
      }
      Finding.Wording known = finding.wording();
      Home home =
          candidates.stream()
              .filter(it -> known != null && it.translation().locale().equals(known.locale()))
              .findFirst()
              .orElse(candidates.get(0));
      Entry base = home.table().base().byKey().get(finding.key() == null ? "" : finding.key());
      Entry own = home.translation().byKey().get(finding.key() == null ? "" : finding.key());
      if (finding.key() != null
          && (silences(base, finding.rule()) || silences(own, finding.rule()))) {
        continue;
      }
      boolean anonymous =
          known == null
              ? candidates.size() == 1
              : finding.key() != null && (known.base() + known.translation()).isEmpty();
      kept.add(anonymous ? finding.in(wording(home, base, own)) : finding);
    }
    return kept;
  }

  private static Finding.Wording wording(Home home, @Nullable Entry base, @Nullable Entry own) {
    Locale locale = home.translation().locale();
    boolean translated = !locale.equals(home.table().base().locale());
    return new Finding.Wording(
        locale, base == null ? "" : base.wording(), own != null && translated ? own.wording() : "");
  }

  private boolean silences(@Nullable Entry entry, Rule rule) {
    if (entry == null) {
      return false;
    }
    Comments comments = entry.comments();
    if (rule == Rule.UNTRANSLATED
        && (comments.above().contains(SAME_TRANSLATION)
            || comments.after().contains(SAME_TRANSLATION))) {
      return true;
    }

    return ignoredIds(comments).contains(rule.id())
        || (entry.is(Entry.Mark.COMMENTS_UNREAD) && lineComments.silence(entry.position(), rule));
  }

  /** The comments that name no rule, and so would silently do nothing. */
  public List<Finding> slips() {
    Map<String, Finding> slips = new LinkedHashMap<>();
    List<String> known = Rule.adjustableIds();
    for (Table table : tables) {
      for (Translation translation : table.locales()) {
        for (Entry entry : translation.entries()) {
          for (String id : ignoredIds(entry.comments())) {
            if (!known.contains(id)) {
              // A catalog gives its one comment to every locale.
              slips.putIfAbsent(
                  entry.position().path() + "\n" + entry.key() + "\n" + id,
                  CheckProblems.IGNORES_NO_RULE
                      .at(entry.position(), entry.key(), id, Nearest.hint(id, known))
                      .about(entry.key()));
            }
          }
        }
      }
    }
    return List.copyOf(slips.values());
  }

  private static List<String> ignoredIds(Comments comments) {
    List<Comments.Directive> directives = comments.directives();
    return directives.isEmpty()
        ? List.of()
        : directives.stream()
            .filter(directive -> directive.verb().equals("ignore"))
            .flatMap(directive -> IgnoreComments.idsIn(directive.argument()).stream())
            .toList();
  }
}
