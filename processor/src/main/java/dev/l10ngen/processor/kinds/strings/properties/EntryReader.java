package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.formats.BadEntry;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes the entries of one locale. A bad one is reported and marked, and the rest are kept. */
final class EntryReader {
  private final Conventions conventions;
  private final Locale locale;
  private final Optional<Translation> base;
  private final List<Finding> findings;

  /** {@code base} is empty while the base itself is read. */
  EntryReader(
      Conventions conventions, Locale locale, Optional<Translation> base, List<Finding> findings) {
    this.conventions = conventions;
    this.locale = locale;
    this.base = base;
    this.findings = findings;
  }

  Translation read(List<Path> files, Collection<Property> properties) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    properties.stream().map(this::entry).forEach(entry -> entries.put(entry.key(), entry));
    return new Translation(locale, files, Collections.unmodifiableMap(entries));
  }

  private Entry entry(Property property) {
    String key = property.key().text();
    List<Finding> slips = new ArrayList<>(0);
    Set<Entry.Mark> marks = Set.of();
    Text text = TextSyntax.asWritten(property.value());
    try {
      if (property.badEscape().isPresent()) {
        throw new Refusal(BundleProblems.BAD_ESCAPE.at(property.badEscape().get(), key));
      }
      text = text(key, property.value(), slips);
    } catch (Refusal refusal) {
      slips = List.of(BadEntry.finding(refusal.finding(), base.isEmpty()));
      marks = Set.of(Entry.Mark.TEXT_UNKNOWN);
    }
    for (Finding slip : new LinkedHashSet<>(slips)) {
      findings.add(slip.about(key).in(new Finding.Wording(locale, "", "")));
    }
    Comments comments =
        property.comment().isEmpty() ? Comments.NONE : new Comments(property.comment(), "");
    return new Entry(key, property.key().position(), text, comments, marks);
  }

  private Text text(String key, Quote value, List<Finding> slips) throws Refusal {
    if (base.isEmpty()) {
      return conventions.syntax().takesArguments(value.text())
          ? withOneTypeEach(
              key, conventions.syntax().parse(key, value, Optional.empty(), value.text(), slips))
          : withoutArguments(key, value, slips);
    }
    Optional<Entry> original = base.get().entry(key).filter(it -> !it.is(Entry.Mark.TEXT_UNKNOWN));
    if (original.isEmpty()) {
      return TextSyntax.asWritten(value);
    }
    // The caller passes arguments for every locale or for none, so the base text decides.
    TextSyntax syntax = conventions.syntax();
    String baseText = original.get().text().source().text();
    return syntax.takesArguments(baseText) || syntax.takesArguments(value.text())
        ? syntax.parse(key, value, Optional.of(original.get().signature()), baseText, slips)
        : withoutArguments(key, value, slips);
  }

  private Text withoutArguments(String key, Quote value, List<Finding> slips) {
    String text = value.text();
    if (conventions.formatsAll() && (text.indexOf('\'') >= 0 || text.indexOf('%') >= 0)) {
      List<Finding> own = new ArrayList<>(0);
      Optional<Text> parsed = parsed(key, value, own).filter(it -> it.uses().isEmpty());
      if (parsed.isPresent()) {
        slips.addAll(own);
        return parsed.get();
      }
    }
    return TextSyntax.asWritten(value);
  }

  /** Empty for what is no pattern, such as a text with Bean Validation's placeholders. */
  private Optional<Text> parsed(String key, Quote value, List<Finding> slips) {
    try {
      return Optional.of(
          conventions.syntax().parse(key, value, Optional.of(new Signature(List.of())), "", slips));
    } catch (Refusal noPattern) {
      return Optional.empty();
    }
  }

  private static Text withOneTypeEach(String key, Text text) throws Refusal {
    Signature signature = Signature.of(text);
    List<Text.Demand> misfits = signature.misfits(text);
    if (misfits.isEmpty()) {
      return text;
    }
    Text.Demand second = misfits.get(0);
    throw new Refusal(
        BundleProblems.TWO_TYPES.at(
            second.use().span().position(),
            key,
            signature.typeAt(second.argument()).description(),
            second.type().description()));
  }
}
