package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.FormatWriter;
import dev.l10ngen.processor.kinds.strings.printf.Grammar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers one file's entries for one locale. A bad entry is reported, and the rest are kept. */
final class EntryCollector {
  /** Makes an entry's text, or refuses it. */
  interface TextSource {
    Text get(Attempt attempt) throws Refusal;
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Side side;
  private final List<Finding> findings;

  EntryCollector(Side side, List<Finding> findings) {
    this.side = side;
    this.findings = findings;
  }

  /** {@code choices} are the devices and widths for which the entry has a text. */
  Entry add(
      Quote key,
      Comments comments,
      Set<Entry.Mark> marks,
      Grammar grammar,
      Collection<String> choices,
      TextSource source) {
    List<Finding> slips = new ArrayList<>(0);
    Entry entry;
    try {
      Text text = source.get(new Attempt(side, grammar, "", slips));
      entry = new Entry(key.text(), key.position(), text, comments, marks);
      if (!choices.isEmpty()
          || (side.isBase() && (!text.uses().isEmpty() || text.source().text().contains("%")))) {
        List<Entry.Alternative> others = alternatives(text, grammar, choices, source, slips);
        entry = entry.with(new Entry.Extras(Optional.empty(), others, released(grammar, source)));
      }
    } catch (Refusal refusal) {
      slips = List.of(lost(refusal.finding()));
      entry =
          new Entry(key.text(), key.position(), FormatParser.literal(key), comments, marks)
              .with(Entry.Mark.TEXT_UNKNOWN);
    }
    if (!slips.isEmpty()) {
      slips.stream()
          .distinct()
          .forEach(
              slip ->
                  findings.add(
                      slip.about(key.text()).in(new Finding.Wording(side.locale(), "", ""))));
    }
    Entry earlier = entries.put(entry.key(), entry);
    if (earlier != null) {
      findings.add(duplicate(key.text(), earlier.position(), key.position()));
    }
    return entry;
  }

  private List<Entry.Alternative> alternatives(
      Text usual,
      Grammar grammar,
      Collection<String> choices,
      TextSource source,
      List<Finding> slips) {
    List<Entry.Alternative> others = new ArrayList<>();
    for (String choice : choices) {
      try {
        Text text = source.get(new Attempt(side, grammar, choice, slips));
        if (!text.equals(usual)) {
          others.add(new Entry.Alternative(choice, Choices.nextWidth(choice, choices), text));
        }
      } catch (Refusal refusal) {
        slips.add(asWarning(refusal.finding(), "It is the text for \"" + choice + "\"."));
      }
    }
    return List.copyOf(others);
  }

  private Optional<Signature> released(Grammar grammar, TextSource source) {
    try {
      return side.isBase()
          ? Optional.of(
              Signature.of(
                  source.get(new Attempt(side, grammar.released(), "", new ArrayList<>(0)))))
          : Optional.empty();
    } catch (Refusal refusedThen) {
      return Optional.empty();
    }
  }

  /** Only a base text stops a build, and only for what is no fault of a plural. */
  private Finding lost(Finding fault) {
    if (!side.isBase()) {
      String caveat = fault.rule() == Rule.PLURAL_FORM ? FormatWriter.PRINTF.pluralCaveat() : "";
      return asWarning(fault, "Until then, accessors show the fallback text." + caveat);
    }
    return fault.isError() ? fault : asWarning(fault, "Until then, the key has no accessor.");
  }

  private static Finding asWarning(Finding fault, String consequence) {
    return fault.under(
        switch (fault.rule()) {
          case LIMIT -> Rule.PLACEHOLDER_MISMATCH;
          case SYNTAX -> Rule.EMPTY_TRANSLATION;
          default -> fault.rule();
        },
        consequence);
  }

  void replace(Entry entry) {
    entries.put(entry.key(), entry);
  }

  static Finding duplicate(String key, Position earlier, Position later) {
    return ReadProblems.DUPLICATE_KEY.at(later, key, earlier.line(), later.line()).about(key);
  }

  Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }
}
