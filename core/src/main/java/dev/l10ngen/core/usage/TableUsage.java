package dev.l10ngen.core.usage;

import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.Definitions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Weighs the evidence for each key of one table. The absence of a use is never enough: a key is
 * unused only if the project visibly names the keys that are like it.
 */
public final class TableUsage {
  private static final Pattern SETTING =
      Pattern.compile("^(?:true|false|\\d++)$|\\w(?:[._@]|://?/?|:)\\w|[a-zA-Z]\\d++[a-zA-Z]");

  private static final Pattern PUSH_KEY = Pattern.compile("(?i)notif|push|apns");

  /** An app that uses one of these receives messages whose {@code loc-key} the system looks up. */
  private static final List<String> PUSH_APIS =
      List.of(
          "registerForRemoteNotifications",
          "didRegisterForRemoteNotificationsWithDeviceToken",
          "FirebaseMessagingService");

  private final StringTable table;
  private final Set<String> calledKeys;
  private final KeyExemptions exemptions;
  private final AppCode code;
  private final KeyMentions mentions;
  private final KeyConventions conventions;
  private final Map<String, Mention> mentionsByKey = new HashMap<>();
  private final NameFamilies families = new NameFamilies();
  private final Set<Path> filesWithNamedKeys = new HashSet<>();
  private final Map<String, Boolean> isComputedByKey = new HashMap<>();

  /**
   * If most keys are neither named nor computed, the table serves code that we do not see, such as
   * another project's.
   */
  private final boolean isMostlyExplained;

  /**
   * Searches the project for the table's base keys.
   *
   * @param calledKeys the keys whose accessors the compiled code calls
   */
  TableUsage(
      StringTable table,
      Set<String> calledKeys,
      KeyExemptions exemptions,
      NamingOptions naming,
      AppCode code) {
    this.table = table;
    this.calledKeys = calledKeys;
    this.exemptions = exemptions;
    this.code = code;
    mentions = new KeyMentions(code.usageIndex().value(), naming);
    conventions = KeyConventions.of(table);
    int namedCount = 0;
    int unexplainedCount = 0;
    for (TableEntry entry : table.base().entries()) {
      Mention mention = mentionOf(entry);
      String key = conventions.ownerOf(entry.key());
      if (mention == Mention.CLEAR) {
        namedCount++;
        filesWithNamedKeys.add(entry.position().path());
        families.add(key, mention);
      } else if (mention == Mention.NONE
          && !conventions.isUsed(key)
          && !entry.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)) {
        unexplainedCount += canBeComputed(key) ? 0 : 1;
        families.add(key, mention);
      }
    }
    isMostlyExplained = namedCount >= unexplainedCount;
  }

  /** Returns what the search for uses must know about these tables. */
  public static Definitions definitionsOf(List<StringTable> tables) {
    Set<String> names = new HashSet<>();
    for (StringTable table : tables) {
      KeyConventions conventions = KeyConventions.of(table);
      Set<String> keys = new HashSet<>();
      for (Translation translation : table.baseAndTranslations()) {
        for (TableEntry entry : translation.entries()) {
          if (keys.add(entry.key())) {
            names.addAll(KeyMentions.namesOf(entry, conventions.ownerOf(entry.key())));
          }
        }
      }
    }
    return new Definitions(names, tables);
  }

  private Mention mentionOf(TableEntry entry) {
    return mentionsByKey.computeIfAbsent(
        entry.key(),
        key -> {
          String owner = conventions.ownerOf(key);
          return calledKeys.contains(key) || calledKeys.contains(owner)
              ? Mention.CLEAR
              : mentions.find(entry, owner, table.name());
        });
  }

  private boolean canBeComputed(String key) {
    return isComputedByKey.computeIfAbsent(key, mentions::canBeComputed);
  }

  /** Returns the verdict for an entry of the base, or for one that only a translation has. */
  Verdict verdictFor(TableEntry entry) {
    String key = conventions.ownerOf(entry.key());
    // The compiler's references are exact, so with them alone a word that may be there by chance is
    // no use.
    boolean isNamed =
        code.hasSources() ? mentionOf(entry) != Mention.NONE : mentionOf(entry) == Mention.CLEAR;
    if (key.isBlank() || isNamed || conventions.isUsed(key) || code.isKnownToDependencies(key)) {
      return Verdict.USED;
    }
    return exemptions.verdictFor(entry).orElseGet(() -> weighAbsence(entry, key));
  }

  private Verdict weighAbsence(TableEntry entry, String key) {
    Optional<String> missingCode = code.describeMissingCode();
    if (missingCode.isPresent()) {
      return Verdict.unknown(missingCode.get());
    }
    if (entry.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)) {
      return Verdict.CONFIGURATION;
    }
    if (!code.hasSources()) {
      // Without source folders, the user asks only which accessors the compiled code does not call.
      return code.usageIndex().value().canBeBuiltAtRuntime(key, false)
          ? Verdict.COMPUTED
          : Verdict.UNUSED;
    }
    if (canBeComputed(key)) {
      return Verdict.COMPUTED;
    }
    if (canBeSentInPushNotification(key)) {
      return Verdict.PUSH;
    }
    boolean isInUnnamedFile =
        table.base().hasKey(entry.key()) && !filesWithNamedKeys.contains(entry.position().path());
    if (!isMostlyExplained || isInUnnamedFile || !families.areMostlyNamedAround(key)) {
      return Verdict.FAMILY_NOT_NAMED;
    }
    return table.translations().stream().anyMatch(it -> it.hasKey(entry.key()))
        ? Verdict.UNUSED
        : weighUntranslated(entry, key);
  }

  private boolean canBeSentInPushNotification(String key) {
    return PUSH_KEY.matcher(key).find()
        && PUSH_APIS.stream().anyMatch(code.usageIndex().value().identifiers()::contains);
  }

  private Verdict weighUntranslated(TableEntry entry, String key) {
    if (looksLikeSetting(entry.displayText())) {
      return Verdict.CONFIGURATION;
    }
    // A key that has no relatives and was never given to translators is unlike the others.
    return key.contains(" ") || families.hasFamily(key) || table.translations().isEmpty()
        ? Verdict.UNUSED
        : Verdict.FAMILY_NOT_NAMED;
  }

  /**
   * Returns whether a text is an id, an address or a flag rather than words, as "1:42:android" and
   * "true" are.
   */
  private static boolean looksLikeSetting(String text) {
    return !text.contains(" ") && SETTING.matcher(text).find();
  }
}
