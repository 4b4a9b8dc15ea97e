package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import java.util.ArrayList;

/** What Objective-C calls the accessors of one table. */
public final class ObjcNames {
  private final FlatNames names;
  private final String table;

  public ObjcNames(Table table, Group<Accessor> accessors, NameOptions options) {
    this.names = new FlatNames(table, accessors, options, new ArrayList<>());
    this.table = table.name();
  }

  /** As {@code objc-h} names it. */
  public String className() {
    return FlatNames.objcClass(table);
  }

  /** The start of the selector that {@code objc-h} declares. */
  public String selector(Key key) {
    return names.of(key).selector();
  }

  /** The member that {@code flat-swift5-objc} declares. */
  public String member(Key key) {
    return names.of(key).objcMember().replace("`", "");
  }
}
