package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.NamedGroup;

/** What Objective-C calls the accessors of one table. */
public final class ObjcAccessorNames {
  private final FlatAccessorNames flatNames;
  private final String tableName;

  public ObjcAccessorNames(
      StringTable table, NamedGroup<Accessor> accessors, NamingOptions options) {
    this.flatNames = new FlatAccessorNames(table, accessors, options, reportedWhenGenerating -> {});
    this.tableName = table.name();
  }

  /** As {@code objc-h} names it. */
  public String className() {
    return FlatAccessorNames.objcClassName(tableName);
  }

  /** The start of the selector that {@code objc-h} declares. */
  public String selector(IndexedKey key) {
    return flatNames.namesFor(key).selector();
  }

  /** The member that {@code flat-swift5-objc} declares. */
  public String memberName(IndexedKey key) {
    return flatNames.namesFor(key).objcMember().replace("`", "");
  }
}
