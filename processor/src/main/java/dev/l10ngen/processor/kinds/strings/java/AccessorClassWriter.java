package dev.l10ngen.processor.kinds.strings.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.EnumAccessor;
import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.settings.AccessorOptions;
import dev.l10ngen.processor.compat.LegacyMethodWriter;
import dev.l10ngen.processor.compat.TextOrderMethodWriter;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.JavaSourceWriter;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import dev.l10ngen.processor.emit.java.TargetClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the accessor class, with a nested class for each group of keys. */
final class AccessorClassWriter {
  static final String RUNTIME_PACKAGE = "dev.l10ngen.runtime";
  static final String TEXTS_FIELD = "TEXTS";

  private final AccessorOptions options;
  private final boolean hasDeprecatedForRemoval;
  private final Map<String, StringTable> tablesByName = new HashMap<>();
  private final IdentityHashMap<NamedGroup<Accessor>, List<TextSource>> enumsByGroup =
      new IdentityHashMap<>();
  private final Set<String> appClasses = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  AccessorClassWriter(
      List<StringTable> tables, AccessorOptions options, boolean hasDeprecatedForRemoval) {
    this.hasDeprecatedForRemoval = hasDeprecatedForRemoval;
    tables.forEach(table -> tablesByName.put(table.name(), table));
    this.options = options;
  }

  void addEnumAccessor(NamedGroup<Accessor> group, String name, EnumAccessor accessor) {
    enumsByGroup
        .computeIfAbsent(group, unused -> new ArrayList<>())
        .add(new EnumTextSource(name, accessor));
  }

  /**
   * Writes the class, which reads the compiled tables of the same run.
   *
   * @param groups the accessors of each table
   */
  Outcome<GeneratedOutput.JavaSource> write(
      List<NamedGroup<Accessor>> groups, CompiledTables compiled, TargetClass target) {
    NamedGroup<Accessor> root =
        groups.size() == 1
            ? groups.get(0)
            : new NamedGroup<>(target.className(), "", groups, List.of());
    String tableNames =
        groups.stream().map(NamedGroup::sourceName).collect(Collectors.joining(", "));
    TypeSpec.Builder type =
        JavaSourceWriter.topLevelClassBuilder(target)
            .addJavadoc("The localized texts of $L.\n", JavadocEscaper.escape(tableNames))
            .addField(buildTextsField(target, compiled))
            .addField(buildTranslationsField());
    root.selfAndDescendants().flatMap(this::checkClassSize).forEach(findings::add);
    if (findings.isEmpty()) {
      addMembers(root, type);
    }
    return new Outcome<>(
        JavaSourceWriter.write(target, type.build()).withAppClasses(Set.copyOf(appClasses)),
        findings);
  }

  /**
   * Reports a group that is too large for one class. A class file is limited to 65,535 constants,
   * of which a key takes up to two and a nested class three.
   */
  private Stream<Finding> checkClassSize(NamedGroup<Accessor> group) {
    long weight =
        group.members().size() * (options.html() ? 2L : 1L)
            + (group.selfAndDescendants().count() - 1) * 3 / 2;
    return group
        .selfAndDescendants()
        .flatMap(descendant -> descendant.members().stream())
        .limit(weight > InputLimit.CLASS_MEMBERS.max() ? 1 : 0)
        .map(
            member -> InputLimit.CLASS_MEMBERS.exceededAt(member.value().key().entry().position()));
  }

  private static FieldSpec buildTextsField(TargetClass target, CompiledTables compiled) {
    ClassName texts = ClassName.get(RUNTIME_PACKAGE, "Texts");
    return FieldSpec.builder(texts, TEXTS_FIELD, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("The tables that were compiled with this class.\n")
        .initializer(
            "$T.of($L.class,$W$S,$W0x$LL)",
            texts,
            target.className(),
            target.qualifiedName(),
            HexFormat.of().toHexDigits(compiled.fingerprint()))
        .build();
  }

  private static FieldSpec buildTranslationsField() {
    return FieldSpec.builder(ClassName.get(RUNTIME_PACKAGE, "Translations"), "TRANSLATIONS")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("The locales, and lookup by keys that are known only at run time.\n")
        .initializer("$L.translations()", TEXTS_FIELD)
        .build();
  }

  private void addMembers(NamedGroup<Accessor> group, TypeSpec.Builder type) {
    MethodSet methods = new MethodSet();
    for (NamedGroup.Member<Accessor> member : group.members()) {
      addAccessors(new KeyTextSource(member.name(), member.value()), methods);
    }
    enumsByGroup.getOrDefault(group, List.of()).forEach(it -> addAccessors(it, methods));
    type.addMethods(methods.build().collectFindingsInto(findings));
    for (NamedGroup<Accessor> subgroup : group.subgroups()) {
      TypeSpec.Builder nested =
          JavaSourceWriter.nestedClassBuilder(subgroup.name())
              .addJavadoc(
                  "$L", "The texts of \"" + JavadocEscaper.escape(subgroup.sourceName()) + "\".\n");
      addMembers(subgroup, nested);
      type.addType(nested.build());
    }
  }

  private void addAccessors(TextSource source, MethodSet methods) {
    AccessorMethodWriter writer = new AccessorMethodWriter(source, options);
    appClasses.addAll(source.appClasses());
    List<MethodSpec> accessors = writer.buildAccessors();
    methods.addRequired(accessors, source.entry());
    List<MethodSpec> htmlAccessors = writer.buildHtmlAccessors();
    methods.addRequired(htmlAccessors, source.entry());
    // No earlier release had the option strict, so a class that has it needs none of their
    // signatures.
    if (source instanceof KeyTextSource text && !options.strict()) {
      IndexedKey key = text.accessor().key();
      methods.addRequired(
          LegacyMethodWriter.buildMethods(
              key,
              Objects.requireNonNull(tablesByName.get(key.tableName())),
              Stream.concat(accessors.stream(), htmlAccessors.stream()).toList()),
          key.entry());
      methods.addOptional(TextOrderMethodWriter.buildMethods(key, accessors));
    }
    methods.addOptional(writer.buildMisplacedLocaleOverloads(hasDeprecatedForRemoval));
  }
}
