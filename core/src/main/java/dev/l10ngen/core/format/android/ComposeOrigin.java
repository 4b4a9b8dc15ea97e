package dev.l10ngen.core.format.android;

import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfOrigin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The source of a base entry for Compose, which earlier releases read by Android's rules. */
record ComposeOrigin(AndroidResource resource, Locale locale) implements PrintfOrigin {
  @Override
  public Optional<Signature> signatureWith(Set<PrintfFeature> features) {
    AndroidResource asAndroid =
        new AndroidResource(
            ResourceDialect.ANDROID,
            resource.type(),
            resource.element(),
            resource.name(),
            resource.comments(),
            resource.translatable(),
            AndroidResourceFile.readItems(
                resource.type(), resource.element(), ResourceDialect.ANDROID));
    TableEntry entry =
        new AndroidEntryBuilder(
                resource.name(), asAndroid, locale, Optional.empty(), IcuEvidence.NONE)
            .build(new ResourceReferenceResolver(List.of()).resolve(asAndroid), new ArrayList<>());
    if (entry.extras().origin().orElse(null) instanceof PrintfOrigin origin) {
      return origin.signatureWith(features);
    }
    return entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
        ? Optional.empty()
        : Optional.of(entry.signature());
  }
}
