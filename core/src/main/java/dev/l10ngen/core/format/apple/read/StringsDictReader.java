package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PluralVariable;
import dev.l10ngen.core.syntax.printf.PrintfDialect;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a {@code .stringsdict} file. */
public final class StringsDictReader {
  private static final String FORMAT_KEY = "NSStringLocalizedFormatKey";
  private static final String WIDTH_RULE_KEY = "NSStringVariableWidthRuleType";
  private static final String DEVICE_RULE_KEY = "NSStringDeviceSpecificRuleType";
  private static final String RULE_TYPE_KEY = "NSStringFormatSpecTypeKey";
  private static final String VALUE_TYPE_KEY = "NSStringFormatValueTypeKey";
  private static final String PLURAL_RULE_TYPE = "NSStringPluralRuleType";
  private static final List<String> RULE_KEYS =
      List.of(FORMAT_KEY, WIDTH_RULE_KEY, DEVICE_RULE_KEY);

  private static final Pattern VARIABLE_NAME = Pattern.compile("\\w+");
  private static final Set<TableEntry.EntryFlag> MARKS =
      Set.of(TableEntry.EntryFlag.COMMENTS_NOT_PARSED);

  private final EntryParseContext context;

  private StringsDictReader(EntryParseContext attempt) {
    this.context = attempt;
  }

  public static Outcome<Map<String, TableEntry>> read(InputFile file, LocaleRole side)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(side, findings);
    for (DataNode.Member member :
        EntryNodes.membersWithinKeyLimit(
            PropertyListReader.read(file).asDict("the property list"))) {
      collector.add(
          EntryNodes.keyOf(member),
          Comments.NONE,
          MARKS,
          PrintfParseOptions.of(PrintfDialect.FOUNDATION),
          DeviceAndWidthVariations.findNames(
              member.value(), List.of(WIDTH_RULE_KEY, DEVICE_RULE_KEY)),
          attempt -> new StringsDictReader(attempt).readText(member));
    }
    return new Outcome<>(collector.entries(), findings);
  }

  private Text readText(DataNode.Member entry) throws InvalidInputException {
    try {
      return readText(entry, Map.of());
    } catch (InvalidInputException e) {
      throw PluralProblems.toPluralException(e);
    }
  }

  /** A plain text, or a rule, whose own texts may be rules again. */
  private Text readText(DataNode.Member member, Map<String, PluralVariable> outer)
      throws InvalidInputException {
    if (!(member.value() instanceof DataNode.Dict rule)) {
      return context.newParser(outer).parse(EntryNodes.textOf(member));
    }
    List<DataNode.Member> rules =
        rule.members().stream().filter(each -> RULE_KEYS.contains(each.name())).toList();
    if (rules.isEmpty()) {
      throw new InvalidInputException(
          PluralProblems.MISSING_RULE.at(member.position(), member.name()));
    }
    DataNode.Member first = rules.get(0);
    if (rules.size() > 1) {
      DataNode.Member second = rules.get(1);
      context
          .findings()
          .add(
              PluralProblems.CONFLICTING_RULES.at(
                  second.position(), member.name(), first.name(), second.name()));
    }
    Map<String, PluralVariable> variables = new LinkedHashMap<>(outer);
    for (DataNode.Member each : rule.members()) {
      if (!RULE_KEYS.contains(each.name()) && each.value() instanceof DataNode.Dict definition) {
        // A leftover that no text names is known only by its name, for hints.
        boolean named = isReferenced(rule, "@" + each.name() + "@");
        variables.put(
            each.name(),
            named
                ? readVariable(each, definition)
                : PluralVariable.withNameOnly(each.name(), each.position()));
      }
    }
    return readText(
        switch (first.name()) {
          case WIDTH_RULE_KEY ->
              DeviceAndWidthVariations.select(
                  rule.getDict(WIDTH_RULE_KEY), true, context.deviceOrWidth());
          case DEVICE_RULE_KEY ->
              DeviceAndWidthVariations.select(
                  rule.getDict(DEVICE_RULE_KEY), false, context.deviceOrWidth());
          default -> first;
        },
        variables);
  }

  /** Whether any text below names a variable. */
  private static boolean isReferenced(DataNode node, String reference) {
    return node instanceof DataNode.Dict dict
        ? dict.members().stream().anyMatch(member -> isReferenced(member.value(), reference))
        : node instanceof DataNode.StringValue string && string.value().contains(reference);
  }

  private PluralVariable readVariable(DataNode.Member member, DataNode.Dict definition)
      throws InvalidInputException {
    String name = member.name();
    String type = definition.getText(RULE_TYPE_KEY).strip();
    Position atType =
        definition.get(RULE_TYPE_KEY).map(DataNode::position).orElse(member.position());
    boolean gender = type.equals("NSStringGenderRuleType");
    List<Finding> slips = context.findings();
    if (type.isEmpty()) {
      slips.add(
          PluralProblems.MISSING_FIELD.at(
              member.position(), name, RULE_TYPE_KEY, PLURAL_RULE_TYPE));
    } else if (!type.equals(PLURAL_RULE_TYPE)) {
      slips.add(
          (gender ? PluralProblems.GENDER_RULE : PluralProblems.UNKNOWN_RULE_TYPE)
              .at(atType, name, type));
    }
    if (definition.getText(VALUE_TYPE_KEY).isBlank()) {
      slips.add(PluralProblems.MISSING_FIELD.at(member.position(), name, VALUE_TYPE_KEY, "d"));
    }
    if (!VARIABLE_NAME.matcher(name).matches()) {
      slips.add(PluralProblems.INVALID_VARIABLE_NAME.at(member.position(), name));
    }
    List<DataNode.Member> variants =
        definition.members().stream().filter(each -> !each.name().startsWith("NSString")).toList();
    PluralVariantReader.VariantTextFinder text = each -> Optional.of(EntryNodes.textOf(each));
    return new PluralVariable(
        name,
        definition.get(VALUE_TYPE_KEY).map(DataNode::position).orElse(member.position()),
        definition.getText(VALUE_TYPE_KEY),
        0,
        gender,
        gender
            ? PluralVariantReader.readGenderVariants(variants, member.position(), text)
            : PluralVariantReader.readPluralVariants(variants, member.position(), context, text));
  }
}
