package dev.l10ngen.processor.kinds.strings.accessors;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.JavaFiles;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.Javadoc;
import dev.l10ngen.processor.emit.java.StampedClass;
import dev.l10ngen.processor.emit.java.StampedClass.Members;
import dev.l10ngen.processor.emit.java.StampedClass.Method;
import dev.l10ngen.processor.emit.java.StampedClass.Nested;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.compile.CompiledTables;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The generated class, with a nested class for each group. */
public final class AccessorClass {
  static final String RUNTIME = "dev.l10ngen.runtime";
  static final String TEXTS = "TEXTS";

  private final AccessorMethods methods;
  private final Map<String, Table> tablesByName = new HashMap<>();

  private AccessorClass(List<Table> tables, boolean deferred) {
    tables.forEach(table -> tablesByName.put(table.name(), table));
    this.methods = new AccessorMethods(deferred);
  }

  /**
   * Writes the class for these tables' groups, bound to the compiled tables of the same run.
   *
   * @param deferred whether accessors without a locale return a message instead of a text
   */
  public static Outcome<Output.JavaSource> write(
      List<Table> sources,
      List<Group<Accessor>> tables,
      CompiledTables compiled,
      JavaTarget target,
      boolean deferred) {
    Group<Accessor> root =
        tables.size() == 1 ? tables.get(0) : new Group<>(target.className(), "", tables, List.of());
    String names = tables.stream().map(Group::source).collect(Collectors.joining(", "));
    TypeSpec.Builder type =
        JavaFiles.topLevel(target)
            .addJavadoc("The localized texts of $L.\n", Javadoc.of(names))
            .addField(texts(target, compiled))
            .addField(translations());
    List<Finding> overflow = root.descend().flatMap(AccessorClass::overflow).toList();
    Members members =
        overflow.isEmpty()
            ? new AccessorClass(sources, deferred).members(root)
            : new Members(List.of(), List.of());
    return new Outcome<>(StampedClass.write(target, type, members), overflow);
  }

  /** A class file has 65,535 constants: up to two for a key, and three for a nested class. */
  private static Stream<Finding> overflow(Group<Accessor> group) {
    long weight = group.members().size() + (group.descend().count() - 1) * 3 / 2;
    return group
        .descend()
        .flatMap(inner -> inner.members().stream())
        .limit(weight > Limit.CLASS_MEMBERS.most() ? 1 : 0)
        .map(member -> Limit.CLASS_MEMBERS.exceededAt(member.value().key().entry().position()));
  }

  private static FieldSpec texts(JavaTarget target, CompiledTables compiled) {
    ClassName texts = ClassName.get(RUNTIME, "Texts");
    String locales =
        compiled.locales().stream().map(Locale::toLanguageTag).collect(Collectors.joining(" "));
    return FieldSpec.builder(texts, TEXTS, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("The tables that were compiled with this class.\n")
        .initializer(
            "$T.of($L.class,$W$S,$W0x$LL,$W$S)",
            texts,
            target.className(),
            target.qualifiedName(),
            HexFormat.of().toHexDigits(compiled.fingerprint()),
            locales)
        .build();
  }

  private static FieldSpec translations() {
    return FieldSpec.builder(ClassName.get(RUNTIME, "Translations"), "TRANSLATIONS")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("The locales, and lookup by keys that are known only at run time.\n")
        .initializer("$L.translations()", TEXTS)
        .build();
  }

  private Members members(Group<Accessor> group) {
    List<Method> all = new ArrayList<>();
    for (Group.Member<Accessor> member : group.members()) {
      Key key = member.value().key();
      List<Method> right = methods.of(member.name(), member.value());
      all.addAll(right);
      all.addAll(
          ReleasedMethods.of(key, Objects.requireNonNull(tablesByName.get(key.table())), right));
    }
    List<Nested> classes = new ArrayList<>();
    for (Group<Accessor> inner : group.groups()) {
      classes.add(
          new Nested(
              inner.name(),
              "The texts of \"" + Javadoc.of(inner.source()) + "\".",
              members(inner)));
    }
    return new Members(all, classes);
  }
}
