package dev.l10ngen.core.accessors;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.settings.EnumKeysOption;
import dev.l10ngen.core.settings.TextOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Matches the enums of a job with their keys. Each table that has the key of a constant gets the
 * accessor.
 */
public final class EnumAccessorBuilder {
  private static final Problem MISSING_KEY =
      new Problem(Rule.ENUM_KEY, "the constant {0} has no key", "Add {1}");
  private static final Problem SEVERAL_KEYS =
      new Problem(
          Rule.ENUM_KEY,
          "\"{0}\" and \"{1}\" both match the constant {2}",
          "Delete or rename one of them.");
  private static final Problem LIST_KEY =
      new Problem(
          Rule.ENUM_KEY,
          "\"{0}\" is an array, but the constant {1} needs a text",
          "Make it a string.");
  private static final Problem UNKNOWN_CONSTANT =
      new Problem(
          Rule.UNKNOWN_CONSTANT,
          "\"{0}\" matches no constant of {1}",
          "Delete the key, or correct its spelling. The constants are {2}.");
  private static final Problem NOT_AN_ENUM =
      new Problem(
          Rule.SETUP,
          "cannot find an enum {0} with constants, for the keys \"{1}\"",
          "Check its name. Outside javac, it must be in the sources or on the class path.");

  private final List<StringTable> tables;
  private final List<IndexedKey> keys;
  private final TextOptions options;
  private final JavaClassFinder classes;
  private final EntryExample entryExample;

  /** Describes an entry in the format of a table, for the user to add. */
  public interface EntryExample {
    String describe(StringTable table, String key, String text);
  }

  public EnumAccessorBuilder(
      List<StringTable> tables,
      List<IndexedKey> keys,
      TextOptions options,
      JavaClassFinder classes,
      EntryExample entryExample) {
    this.tables = tables;
    this.keys = keys;
    this.options = options;
    this.classes = classes;
    this.entryExample = entryExample;
  }

  /** Builds the accessors, and reports where the keys and the constants do not match. */
  public Outcome<List<EnumAccessor>> build() {
    List<EnumAccessor> accessors = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (EnumKeysOption option : options.accessors().enums()) {
      for (StringTable table : tables) {
        if (hasKeyOfConstant(option, table)) {
          build(option, table, findings).ifPresent(accessors::add);
        }
      }
    }
    Set<Integer> matched =
        accessors.stream()
            .flatMap(it -> it.constants().stream())
            .map(it -> it.key().index())
            .collect(Collectors.toSet());
    accessors.forEach(
        it ->
            findings.addAll(findKeysWithoutConstant(it.option(), tableOf(it.firstKey()), matched)));
    return new Outcome<>(List.copyOf(accessors), findings);
  }

  /**
   * Reports the enums for which no accessor can be built at all. A check does not report them,
   * because it may lack the class, or see only some of the tables.
   */
  public List<Finding> findUnusableEnums() {
    List<Finding> findings = new ArrayList<>();
    for (EnumKeysOption option : options.accessors().enums()) {
      if (constantsOf(option).isEmpty()) {
        findings.add(NOT_AN_ENUM.withoutPosition(option.typeName(), option.prefix()));
      } else if (!tables.isEmpty()
          && tables.stream().noneMatch(it -> hasKeyOfConstant(option, it))) {
        build(option, tables.get(0), findings);
      }
    }
    return findings;
  }

  /** Returns the options whose keys are in these tables, but whose enum cannot be found. */
  public List<EnumKeysOption> findUncheckedEnums() {
    return options.accessors().enums().stream()
        .filter(it -> constantsOf(it).isEmpty() && !prefixedKeys(it).isEmpty())
        .toList();
  }

  public List<IndexedKey> prefixedKeys(EnumKeysOption option) {
    return new EnumKeyMatcher(option.prefix(), options.separator(), keys).prefixedKeys();
  }

  private Optional<EnumAccessor> build(
      EnumKeysOption option, StringTable table, List<Finding> findings) {
    Map<String, IndexedKey> keysByConstant = matchKeys(option, table, findings);
    if (keysByConstant.isEmpty()) {
      return Optional.empty();
    }
    SharedArguments arguments = new SharedArguments(keysByConstant.values());
    List<EnumAccessor.Constant> constants = new ArrayList<>();
    keysByConstant.forEach(
        (name, key) -> {
          try {
            constants.add(new EnumAccessor.Constant(name, key, arguments.add(key)));
          } catch (InvalidInputException e) {
            findings.add(e.finding());
          }
        });
    return Optional.of(new EnumAccessor(option, arguments.signature(), List.copyOf(constants)))
        .filter(it -> !constants.isEmpty());
  }

  private Map<String, IndexedKey> matchKeys(
      EnumKeysOption option, StringTable table, List<Finding> findings) {
    EnumKeyMatcher matcher = matcherFor(option, table);
    List<String> constants = constantsOf(option);
    Map<String, IndexedKey> keysByConstant = new LinkedHashMap<>();
    List<String> missing = new ArrayList<>();
    for (String constant : constants) {
      List<IndexedKey> matches = matcher.keysOf(constant, constants);
      String label = option.simpleName() + "." + constant;
      if (matches.isEmpty()) {
        missing.add(constant);
        continue;
      }
      IndexedKey key = matches.get(0);
      keysByConstant.put(constant, key);
      if (matches.size() > 1) {
        findings.add(
            SEVERAL_KEYS.at(
                matches.get(1).entry().position(), key.name(), matches.get(1).name(), label));
      } else if (key.entry().hasFlag(TableEntry.EntryFlag.LIST)) {
        findings.add(LIST_KEY.at(key.entry().position(), key.name(), label));
      }
    }
    List<IndexedKey> siblings = List.copyOf(keysByConstant.values());
    Position position =
        siblings.stream()
            .map(it -> it.entry().position())
            .max(Comparator.comparingInt(Position::offset))
            .orElseGet(() -> Position.of(table.base().files().get(0)));
    for (String constant : missing) {
      String text = IdentifierCase.upperFirst(constant.toLowerCase(Locale.ROOT).replace('_', ' '));
      findings.add(
          MISSING_KEY.at(
              position,
              option.simpleName() + "." + constant,
              entryExample.describe(table, matcher.suggestKey(constant, siblings), text)));
    }
    return keysByConstant;
  }

  private List<Finding> findKeysWithoutConstant(
      EnumKeysOption option, StringTable table, Set<Integer> matched) {
    EnumKeyMatcher matcher = matcherFor(option, table);
    List<String> constants = constantsOf(option);
    Set<String> letters =
        constants.stream().map(EnumKeyMatcher::lettersOf).collect(Collectors.toSet());
    return matcher.prefixedKeys().stream()
        .filter(it -> !matched.contains(it.index()) && !matcher.extendsConstant(it, letters))
        .map(
            it ->
                UNKNOWN_CONSTANT
                    .at(
                        it.entry().position(),
                        it.name(),
                        option.simpleName(),
                        DisplayText.truncate(String.join(", ", constants), 200))
                    .withKey(it.name()))
        .toList();
  }

  private boolean hasKeyOfConstant(EnumKeysOption option, StringTable table) {
    EnumKeyMatcher matcher = matcherFor(option, table);
    List<String> constants = constantsOf(option);
    return constants.stream().anyMatch(it -> !matcher.keysOf(it, constants).isEmpty());
  }

  private List<String> constantsOf(EnumKeysOption option) {
    return classes.find(option.typeName()).flatMap(JavaClass::enumConstants).orElse(List.of());
  }

  private EnumKeyMatcher matcherFor(EnumKeysOption option, StringTable table) {
    return new EnumKeyMatcher(
        option.prefix(),
        options.separator(),
        keys.stream().filter(it -> it.tableName().equals(table.name())).toList());
  }

  private StringTable tableOf(IndexedKey key) {
    return tables.stream()
        .filter(it -> it.name().equals(key.tableName()))
        .findFirst()
        .orElseThrow();
  }
}
