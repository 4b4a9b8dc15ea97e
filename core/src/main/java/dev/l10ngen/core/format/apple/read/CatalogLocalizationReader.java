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

/**
 * Reads one key's text in one locale of a String Catalog, including its plurals, substitutions and
 * variations by device or width.
 */
final class CatalogLocalizationReader {
  private static final List<String> VARIATION_KINDS = List.of("device", "width");

  private final DataNode.Dict root;
  private final String deviceOrWidth;
  // This is the node below root for the selected device or width, or root itself if it has none.
  private final DataNode.Dict selectedVariation;

  /**
   * Creates a reader for one member of an entry's {@code "localizations"} object.
   *
   * @param deviceOrWidth the device or width to prefer, or "" for the default
   */
  CatalogLocalizationReader(DataNode.Dict localization, String deviceOrWidth)
      throws InvalidInputException {
    this.root = localization;
    this.deviceOrWidth = deviceOrWidth;
    this.selectedVariation = selectVariation(localization);
  }

  static List<String> findDevicesAndWidths(DataNode localization) {
    return DeviceAndWidthVariations.findNames(localization, VARIATION_KINDS);
  }

  private DataNode.Dict selectVariation(DataNode.Dict node) throws InvalidInputException {
    DataNode.Dict variations = node.getDict("variations");
    for (String kind : VARIATION_KINDS) {
      DataNode.Dict options = variations.getDict(kind);
      if (!options.members().isEmpty()) {
        return selectVariation(
            DeviceAndWidthVariations.select(options, kind.equals("width"), deviceOrWidth)
                .value()
                .asDict("a variation"));
      }
    }
    return node;
  }

  /**
   * Returns whether the text is written. It is not if a translator has not started it, or has not
   * yet filled in the {@code other} variant of a plural.
   */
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
    // A plural with no "other" member is invalid rather than unfinished, which readText reports.
    return plural.get("other").isEmpty() || findSourceText(plural.getDict("other")).isPresent();
  }

  /** Returns {@code keyFlags} plus, for a translation, the flags for its {@code "state"} values. */
  static Set<TableEntry.EntryFlag> readFlags(
      DataNode node, Set<TableEntry.EntryFlag> keyFlags, boolean isSource) {
    Set<TableEntry.EntryFlag> flags = EnumSet.noneOf(TableEntry.EntryFlag.class);
    flags.addAll(keyFlags);
    if (!isSource && node instanceof DataNode.Dict localization) {
      addStateFlags(localization, flags);
    }

    return flags.isEmpty() ? Set.of() : Collections.unmodifiableSet(flags);
  }

  private static void addStateFlags(DataNode.Dict node, Set<TableEntry.EntryFlag> flags) {
    switch (node.getText("state")) {
      case "new" -> flags.add(TableEntry.EntryFlag.NEW);
      case "needs_review" -> flags.add(TableEntry.EntryFlag.NEEDS_REVIEW);
      default -> {}
    }
    for (DataNode.Member member : node.members()) {
      if (member.value() instanceof DataNode.Dict inner) {
        addStateFlags(inner, flags);
      }
    }
  }

  Text readText(SourceText key, EntryParseContext context) throws InvalidInputException {
    if (!hasText()) {
      return PrintfParser.literal(new SourceText("", selectedVariation.position()));
    }
    List<DataNode.Member> substitutions = substitutions();
    DataNode.Dict plural = pluralOf(selectedVariation);
    if (substitutions.isEmpty() && plural.members().isEmpty()) {
      return context.parse(findSourceText(selectedVariation).orElseThrow());
    }
    try {
      Map<String, PluralVariable> variables = new LinkedHashMap<>();
      for (DataNode.Member substitution : substitutions) {
        variables.put(substitution.name(), readVariable(substitution, context));
      }
      PrintfParser parser = context.newParser(variables);
      return plural.members().isEmpty()
          ? parser.parse(findSourceText(selectedVariation).orElseThrow())
          : parser.parsePlural(readVariants(plural, context), key);
    } catch (InvalidInputException e) {
      throw PluralProblems.toPluralException(e);
    }
  }

  private List<DataNode.Member> substitutions() throws InvalidInputException {
    List<DataNode.Member> substitutions = new ArrayList<>(root.getDict("substitutions").members());
    substitutions.addAll(selectedVariation.getDict("substitutions").members());
    return substitutions;
  }

  private PluralVariable readVariable(DataNode.Member member, EntryParseContext context)
      throws InvalidInputException {
    DataNode.Dict substitution = member.value().asDict("a substitution");
    String argument = substitution.getText("argNum");
    if (!argument.isEmpty() && !argument.matches("[1-9][0-9]{0,8}")) {
      context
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
        readVariants(pluralOf(substitution), context));
  }

  private DataNode.Dict pluralOf(DataNode.Dict node) throws InvalidInputException {
    return selectVariation(node).getDict("variations").getDict("plural");
  }

  private Map<PluralCategory, SourceText> readVariants(
      DataNode.Dict plural, EntryParseContext context) throws InvalidInputException {
    return PluralVariantReader.readPluralVariants(
        plural.members(),
        plural.position(),
        context,
        variant -> findSourceText(variant.value().asDict("a variant")));
  }

  private Optional<SourceText> findSourceText(DataNode.Dict node) throws InvalidInputException {
    DataNode.Dict leaf = selectVariation(node);
    DataNode.Dict unit = leaf.getDict("stringUnit");
    Optional<DataNode.StringValue> value = unit.getString("value");
    if (value.isPresent()) {
      boolean untranslated = value.get().value().isEmpty() && unit.getText("state").equals("new");
      return untranslated ? Optional.empty() : value.map(EntryNodes::textOf);
    }
    // Siri phrases are stored as a set, and the first one is displayed.
    List<DataNode> phrases = leaf.getDict("stringSet").getItems("values");
    return phrases.isEmpty()
        ? Optional.empty()
        : Optional.of(EntryNodes.textOf(phrases.get(0).asString("a phrase")));
  }
}
