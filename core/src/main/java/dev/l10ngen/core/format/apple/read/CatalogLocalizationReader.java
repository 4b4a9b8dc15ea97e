package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PluralVariable;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One key's text in one locale of a String Catalog. */
final class CatalogLocalizationReader {
  private static final List<String> VARIATION_KINDS = List.of("device", "width");

  private final DataNode.Dict root;
  private final String deviceOrWidth;
  // What is left of it once the device is chosen.
  private final DataNode.Dict selectedVariation;

  /** {@code choice} is the device or width to prefer, or "". */
  CatalogLocalizationReader(DataNode.Dict whole, String choice) throws InvalidInputException {
    this.root = whole;
    this.deviceOrWidth = choice;
    this.selectedVariation = selectVariation(whole);
  }

  static List<String> findDevicesAndWidths(DataNode localization) {
    return DeviceAndWidthVariations.findNames(localization, VARIATION_KINDS);
  }

  private DataNode.Dict selectVariation(DataNode.Dict node) throws InvalidInputException {
    DataNode.Dict variations = node.getDict("variations");
    for (String kind : VARIATION_KINDS) {
      DataNode.Dict choices = variations.getDict(kind);
      if (!choices.members().isEmpty()) {
        return selectVariation(
            DeviceAndWidthVariations.select(choices, kind.equals("width"), deviceOrWidth)
                .value()
                .asDict("a variation"));
      }
    }
    return node;
  }

  /** False while a translator has not begun, or has not yet reached a plural's last variant. */
  boolean hasText() throws InvalidInputException {
    DataNode.Dict plural = pluralOf(selectedVariation);
    if (plural.members().isEmpty()) {
      return findSourceText(selectedVariation).isPresent() && hasTextInAllSubstitutions();
    }
    return hasPluralText(plural);
  }

  private boolean hasTextInAllSubstitutions() throws InvalidInputException {
    for (DataNode.Member substitution : substitutions()) {
      if (!hasPluralText(pluralOf(substitution.value().asDict("a substitution")))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasPluralText(DataNode.Dict plural) throws InvalidInputException {
    // Without "other" at all it is broken rather than unfinished, which text() says.
    return plural.get("other").isEmpty() || findSourceText(plural.getDict("other")).isPresent();
  }

  static Set<TableEntry.EntryFlag> readMarks(
      DataNode localization, Set<TableEntry.EntryFlag> ofKey, boolean isSource) {
    Set<TableEntry.EntryFlag> marks = EnumSet.noneOf(TableEntry.EntryFlag.class);
    marks.addAll(ofKey);
    if (!isSource && localization instanceof DataNode.Dict whole) {
      addStateMarks(whole, marks);
    }

    return marks.isEmpty() ? Set.of() : Collections.unmodifiableSet(marks);
  }

  private static void addStateMarks(DataNode.Dict node, Set<TableEntry.EntryFlag> marks) {
    switch (node.getText("state")) {
      case "new" -> marks.add(TableEntry.EntryFlag.NEW);
      case "needs_review" -> marks.add(TableEntry.EntryFlag.NEEDS_REVIEW);
      default -> {}
    }
    for (DataNode.Member member : node.members()) {
      if (member.value() instanceof DataNode.Dict inner) {
        addStateMarks(inner, marks);
      }
    }
  }

  Text readText(SourceText key, EntryParseContext attempt) throws InvalidInputException {
    if (!hasText()) {
      return PrintfParser.literal(new SourceText("", selectedVariation.position()));
    }
    List<DataNode.Member> substitutions = substitutions();
    DataNode.Dict plural = pluralOf(selectedVariation);
    if (substitutions.isEmpty() && plural.members().isEmpty()) {
      return attempt.parse(findSourceText(selectedVariation).orElseThrow());
    }
    try {
      Map<String, PluralVariable> variables = new LinkedHashMap<>();
      for (DataNode.Member substitution : substitutions) {
        variables.put(substitution.name(), readVariable(substitution, attempt));
      }
      PrintfParser parser = attempt.newParser(variables);
      return plural.members().isEmpty()
          ? parser.parse(findSourceText(selectedVariation).orElseThrow())
          : parser.parsePlural(readVariants(plural, attempt), key);
    } catch (InvalidInputException e) {
      throw PluralProblems.toPluralException(e);
    }
  }

  private List<DataNode.Member> substitutions() throws InvalidInputException {
    List<DataNode.Member> all = new ArrayList<>(root.getDict("substitutions").members());
    all.addAll(selectedVariation.getDict("substitutions").members());
    return all;
  }

  private PluralVariable readVariable(DataNode.Member member, EntryParseContext attempt)
      throws InvalidInputException {
    DataNode.Dict substitution = member.value().asDict("a substitution");
    String argument = substitution.getText("argNum");
    if (!argument.isEmpty() && !argument.matches("[1-9][0-9]{0,8}")) {
      attempt
          .findings()
          .add(PluralProblems.INVALID_ARGUMENT_NUMBER.at(member.position(), argument));
      argument = "";
    }
    return new PluralVariable(
        member.name(),
        member.position(),
        substitution.getText("formatSpecifier"),
        argument.isEmpty() ? 0 : Integer.parseInt(argument),
        false,
        readVariants(pluralOf(substitution), attempt));
  }

  private DataNode.Dict pluralOf(DataNode.Dict node) throws InvalidInputException {
    return selectVariation(node).getDict("variations").getDict("plural");
  }

  private Map<PluralCategory, SourceText> readVariants(
      DataNode.Dict plural, EntryParseContext attempt) throws InvalidInputException {
    return PluralVariantReader.readPluralVariants(
        plural.members(),
        plural.position(),
        attempt,
        each -> findSourceText(each.value().asDict("a variant")));
  }

  private Optional<SourceText> findSourceText(DataNode.Dict node) throws InvalidInputException {
    DataNode.Dict leaf = selectVariation(node);
    DataNode.Dict unit = leaf.getDict("stringUnit");
    Optional<DataNode.StringValue> value = unit.getString("value");
    if (value.isPresent()) {
      boolean blank = value.get().value().isEmpty() && unit.getText("state").equals("new");
      return blank ? Optional.empty() : value.map(EntryNodes::textOf);
    }
    // Siri phrases come as a set, of which the first is the one that is shown.
    List<DataNode> phrases = leaf.getDict("stringSet").getItems("values");
    return phrases.isEmpty()
        ? Optional.empty()
        : Optional.of(EntryNodes.textOf(phrases.get(0).asString("a phrase")));
  }
}
