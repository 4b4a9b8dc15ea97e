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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@code .stringsdict} file, a property list of plural, device and width rules. */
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
  private static final Pattern COMMENT_ABOVE_KEY =
      Pattern.compile("(?s)<!--(.*?)-->\\s*+(?:<key>)?");
  private static final int MAX_COMMENT_LENGTH = 2_000;
  private static final Set<TableEntry.EntryFlag> ENTRY_FLAGS =
      Set.of(TableEntry.EntryFlag.COMMENTS_NOT_PARSED);

  private final EntryParseContext context;

  private StringsDictReader(EntryParseContext context) {
    this.context = context;
  }

  public static Outcome<Map<String, TableEntry>> read(InputFile file, LocaleRole role)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(role, findings);
    for (DataNode.Member member :
        EntryNodes.membersWithinKeyLimit(
            PropertyListReader.read(file).asDict("the property list"))) {
      collector.add(
          EntryNodes.keyOf(member),
          findDirectivesAbove(member.position()),
          ENTRY_FLAGS,
          PrintfParseOptions.of(PrintfDialect.FOUNDATION),
          DeviceAndWidthVariations.findNames(
              member.value(), List.of(WIDTH_RULE_KEY, DEVICE_RULE_KEY)),
          context -> new StringsDictReader(context).readText(member));
    }
    return new Outcome<>(collector.entries(), findings);
  }

  /**
   * Returns the XML comment directly above a key, if it has directives. The XML parser drops
   * comments.
   */
  private static Comments findDirectivesAbove(Position key) {
    String before =
        key.file()
            .content()
            .substring(Math.max(0, key.offset() - MAX_COMMENT_LENGTH), key.offset());
    int start = before.lastIndexOf("<!--");
    Matcher comment = COMMENT_ABOVE_KEY.matcher(before.substring(Math.max(start, 0)));
    return start >= 0
            && comment.matches()
            && comment.group(1).matches("(?s).*l10ngen:(name|params)\\s.*")
        ? new Comments(comment.group(1).strip(), "")
        : Comments.NONE;
  }

  private Text readText(DataNode.Member entry) throws InvalidInputException {
    try {
      return readText(entry, Map.of());
    } catch (InvalidInputException e) {
      throw PluralProblems.toPluralException(e);
    }
  }

  /** Reads a plain text or a rule, whose texts may be nested rules. */
  private Text readText(DataNode.Member member, Map<String, PluralVariable> outerVariables)
      throws InvalidInputException {
    if (!(member.value() instanceof DataNode.Dict rule)) {
      return context.newParser(outerVariables).parse(EntryNodes.textOf(member));
    }
    List<DataNode.Member> rules =
        rule.members().stream().filter(child -> RULE_KEYS.contains(child.name())).toList();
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
    Map<String, PluralVariable> variables = new LinkedHashMap<>(outerVariables);
    for (DataNode.Member child : rule.members()) {
      if (!RULE_KEYS.contains(child.name()) && child.value() instanceof DataNode.Dict definition) {
        // A variable that no text references is not validated. Its name is kept for "did you mean"
        // hints.
        boolean referenced = isReferenced(rule, "@" + child.name() + "@");
        variables.put(
            child.name(),
            referenced
                ? readVariable(child, definition)
                : PluralVariable.withNameOnly(child.name(), child.position()));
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

  /** Returns whether any text below {@code node} contains {@code reference}, such as "@count@". */
  private static boolean isReferenced(DataNode node, String reference) {
    return node instanceof DataNode.Dict dict
        ? dict.members().stream().anyMatch(member -> isReferenced(member.value(), reference))
        : node instanceof DataNode.StringValue string && string.value().contains(reference);
  }

  private PluralVariable readVariable(DataNode.Member member, DataNode.Dict definition)
      throws InvalidInputException {
    String name = member.name();
    String type = definition.getText(RULE_TYPE_KEY).strip();
    Position typePosition =
        definition.get(RULE_TYPE_KEY).map(DataNode::position).orElse(member.position());
    boolean isGenderRule = type.equals("NSStringGenderRuleType");
    List<Finding> findings = context.findings();
    if (type.isEmpty()) {
      findings.add(
          PluralProblems.MISSING_FIELD.at(
              member.position(), name, RULE_TYPE_KEY, PLURAL_RULE_TYPE));
    } else if (!type.equals(PLURAL_RULE_TYPE)) {
      findings.add(
          (isGenderRule ? PluralProblems.GENDER_RULE : PluralProblems.UNKNOWN_RULE_TYPE)
              .at(typePosition, name, type));
    }
    if (definition.getText(VALUE_TYPE_KEY).isBlank()) {
      findings.add(PluralProblems.MISSING_FIELD.at(member.position(), name, VALUE_TYPE_KEY, "d"));
    }
    if (!VARIABLE_NAME.matcher(name).matches()) {
      findings.add(PluralProblems.INVALID_VARIABLE_NAME.at(member.position(), name));
    }
    List<DataNode.Member> variants =
        definition.members().stream()
            .filter(child -> !child.name().startsWith("NSString"))
            .toList();
    PluralVariantReader.VariantTextFinder textFinder =
        variant -> Optional.of(EntryNodes.textOf(variant));
    return new PluralVariable(
        name,
        definition.get(VALUE_TYPE_KEY).map(DataNode::position).orElse(member.position()),
        definition.getText(VALUE_TYPE_KEY),
        0,
        isGenderRule,
        isGenderRule
            ? PluralVariantReader.readGenderVariants(variants, member.position(), textFinder)
            : PluralVariantReader.readPluralVariants(
                variants, member.position(), context, textFinder));
  }
}
