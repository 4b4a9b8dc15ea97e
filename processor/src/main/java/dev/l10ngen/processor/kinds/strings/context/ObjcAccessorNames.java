package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.NamedGroup;

/** The Objective-C names of one table's accessors, as the bundled templates declare them. */
public final class ObjcAccessorNames {
  private final FlatAccessorNames flatNames;
  private final String tableName;

  public ObjcAccessorNames(
      StringTable table, NamedGroup<Accessor> accessors, NamingOptions options) {
    this.flatNames = new FlatAccessorNames(table, accessors, options, reportedWhenGenerating -> {});
    this.tableName = table.name();
  }

  /** Returns the name of the class that {@code objc-h} declares. */
  public String className() {
    return FlatAccessorNames.objcClassName(tableName);
  }

  /** Returns the start of the selector that {@code objc-h} declares. */
  public String selector(IndexedKey key) {
    return flatNames.namesFor(key).selector();
  }

  /** Returns the name of the member that {@code flat-swift5-objc} declares. */
  public String memberName(IndexedKey key) {
    return flatNames.namesFor(key).objcMember().replace("`", "");
  }
}
