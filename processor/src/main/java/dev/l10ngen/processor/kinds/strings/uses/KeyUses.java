package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.usage.Lookup;
import dev.l10ngen.processor.usage.Mentions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What all of an app's code asks of its tables.
 *
 * @param loadedWhole the tables whose keys need not stand in the code, by their folded names
 */
public record KeyUses(List<Lookups> platforms, List<KeyUse> all, Set<String> loadedWhole) {
  public static KeyUses of(List<Lookups> platforms, Workspace workspace) {
    return workspace
        .snapshot()
        .kept(
            List.of(KeyUses.class, platforms),
            () -> find(platforms, workspace.code().mentions().value()));
  }

  private static KeyUses find(List<Lookups> platforms, Mentions mentions) {
    List<KeyUse> all = new ArrayList<>();
    Set<String> whole = new HashSet<>();
    for (Lookup lookup : mentions.lookups()) {
      if (lookup.form() == Lookup.Form.PATTERN) {
        Optional<String> table = lookup.labelled("table").flatMap(Lookup.Argument::constant);
        all.add(new KeyUse(lookup.first().place(), lookup.first().constant(), table, ""));
        continue;
      }
      for (Lookups platform : platforms) {
        platform.keyOf(lookup).ifPresent(all::add);
        // Apps open the usual table to see which languages they have.
        platform
            .tableLoadedBy(lookup)
            .filter(table -> !table.equalsIgnoreCase(platform.usualTable()))
            .ifPresent(table -> whole.add(Folders.fold(table)));
      }
    }
    return new KeyUses(platforms, all, whole);
  }
}
