package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.SwiftGenIdentifiers;
import dev.l10ngen.core.naming.TargetLanguage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Builds the context that Handlebars templates receive for storyboards.
 *
 * @param targetModules the names of the module that will contain the generated code
 * @param qualifiesTargetClasses whether the classes of that module are qualified with its name
 */
record StoryboardsContext(List<String> targetModules, boolean qualifiesTargetClasses) {
  private static final Set<String> RESERVED_SCENE_NAMES =
      Set.of("initialScene", "storyboard", "storyboardName");

  Map<String, Object> build(List<Storyboard> storyboards) {
    Set<String> modules = new TreeSet<>();
    for (Storyboard storyboard : storyboards) {
      modules.add(storyboard.platform().module());
      storyboard
          .elements()
          .map(Storyboard.SceneOrSegue::type)
          .filter(
              type -> type.origin() != Storyboard.ClassOrigin.TARGET && !type.module().isEmpty())
          .forEach(type -> modules.add(type.module()));
    }
    List<StoryboardPlatform> platforms =
        storyboards.stream().map(Storyboard::platform).distinct().toList();
    List<String> frameworks =
        platforms.stream().map(StoryboardPlatform::module).distinct().toList();
    Map<Storyboard, String> typeNames = assignTypeNames(storyboards);
    Map<String, Object> context = new TreeMap<>();
    context.put("modules", List.copyOf(modules));
    context.put("imports", modules.stream().filter(it -> !targetModules.contains(it)).toList());
    context.put("platform", platforms.size() == 1 ? platforms.get(0).displayName() : "");
    context.put("framework", frameworks.size() == 1 ? frameworks.get(0) : "");
    context.put(
        "storyboards",
        storyboards.stream()
            .map(it -> storyboardFields(it, typeNames.getOrDefault(it, "")))
            .toList());
    return context;
  }

  /**
   * Gives each storyboard a unique Swift type name. Two file names can map to the same one, as "Log
   * In" and "LogIn" do.
   */
  private static Map<Storyboard, String> assignTypeNames(List<Storyboard> storyboards) {
    Map<Storyboard, String> names = new HashMap<>();
    Set<String> usedNames =
        new HashSet<>(
            Set.of("StoryboardType", "SceneType", "InitialSceneType", "SegueType", "String"));
    for (Storyboard storyboard : storyboards) {
      String name = SwiftGenIdentifiers.toTypeName(storyboard.name());
      while (!usedNames.add(name)) {
        name += "_";
      }
      names.put(storyboard, TargetLanguage.SWIFT.escapeTypeName(name));
    }
    return names;
  }

  private Map<String, Object> storyboardFields(Storyboard storyboard, String typeName) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("name", storyboard.name());
    fields.put("typeName", typeName);
    fields.put("platform", storyboard.platform().displayName());
    storyboard.initialScene().ifPresent(scene -> fields.put("initialScene", elementFields(scene)));
    fields.put("scenes", elementsWithAccessors(storyboard.scenes(), RESERVED_SCENE_NAMES));
    fields.put("segues", elementsWithAccessors(storyboard.segues(), Set.of("rawValue")));
    return fields;
  }

  private List<Map<String, Object>> elementsWithAccessors(
      List<Storyboard.SceneOrSegue> elements, Set<String> reserved) {
    List<NameCandidate<Storyboard.SceneOrSegue>> candidates =
        elements.stream()
            .map(it -> ConstantNamer.candidate(List.of(), it.identifier(), "", it.position(), it))
            .toList();
    Map<String, Map<String, Object>> byIdentifier = new TreeMap<>();
    for (NamedGroup.Member<Storyboard.SceneOrSegue> member :
        ConstantNamer.assignNames("", candidates, TargetLanguage.SWIFT, reserved).members()) {
      Map<String, Object> fields = elementFields(member.value());
      fields.put("accessor", member.name());
      byIdentifier.put(member.value().identifier(), fields);
    }
    return List.copyOf(byIdentifier.values());
  }

  private Map<String, Object> elementFields(Storyboard.SceneOrSegue element) {
    Storyboard.ClassReference type = element.type();
    boolean isCustom = type.origin() != Storyboard.ClassOrigin.SYSTEM;
    Map<String, Object> fields = new TreeMap<>();
    fields.put("identifier", element.identifier());
    if (isCustom || element.tag().equals("segue")) {
      fields.put("customClass", isCustom ? type.name() : "");
      fields.put("customModule", isCustom ? type.module() : "");
    } else {
      fields.put("baseType", IdentifierCase.upperFirst(element.tag()));
    }
    fields.put("type", type.name());
    fields.put("module", type.module());
    fields.put("moduleIsPlaceholder", type.origin() == Storyboard.ClassOrigin.TARGET);
    fields.put("qualifiedType", qualifiedName(type));
    return fields;
  }

  private String qualifiedName(Storyboard.ClassReference type) {
    String module =
        type.origin() == Storyboard.ClassOrigin.TARGET
            ? targetModules.stream().findFirst().orElse("")
            : type.module();
    return module.isEmpty() || (targetModules.contains(module) && !qualifiesTargetClasses)
        ? type.name()
        : module + "." + type.name();
  }
}
