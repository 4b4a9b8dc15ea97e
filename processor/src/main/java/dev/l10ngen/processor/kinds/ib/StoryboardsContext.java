package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.SwiftGenWords;
import dev.l10ngen.processor.naming.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What templates see of storyboards.
 *
 * @param ownModules the names of the module that the generated code will be in
 * @param qualifiesOwn whether its classes are written with its name
 */
record StoryboardsContext(List<String> ownModules, boolean qualifiesOwn) {
  private static final Set<String> OWN_MEMBERS =
      Set.of("initialScene", "storyboard", "storyboardName");

  Map<String, Object> of(List<Storyboard> storyboards) {
    Set<String> modules = new TreeSet<>();
    for (Storyboard storyboard : storyboards) {
      modules.add(storyboard.platform().module());
      storyboard
          .elements()
          .map(Storyboard.Element::type)
          .filter(type -> type.origin() != Storyboard.Origin.TARGET && !type.module().isEmpty())
          .forEach(type -> modules.add(type.module()));
    }
    List<Platform> platforms = storyboards.stream().map(Storyboard::platform).distinct().toList();
    List<String> frameworks = platforms.stream().map(Platform::module).distinct().toList();
    Map<Storyboard, String> typeNames = typeNames(storyboards);
    Map<String, Object> context = new TreeMap<>();
    context.put("modules", List.copyOf(modules));
    context.put("imports", modules.stream().filter(it -> !ownModules.contains(it)).toList());
    context.put("platform", platforms.size() == 1 ? platforms.get(0).label() : "");
    context.put("framework", frameworks.size() == 1 ? frameworks.get(0) : "");
    context.put(
        "storyboards",
        storyboards.stream().map(it -> storyboard(it, typeNames.getOrDefault(it, ""))).toList());
    return context;
  }

  /** Two files can want one name, as "Log In" and "LogIn" do. */
  private static Map<Storyboard, String> typeNames(List<Storyboard> storyboards) {
    Map<Storyboard, String> names = new HashMap<>();
    Set<String> taken =
        new HashSet<>(
            Set.of("StoryboardType", "SceneType", "InitialSceneType", "SegueType", "String"));
    for (Storyboard storyboard : storyboards) {
      String name = SwiftGenWords.typeName(storyboard.name());
      while (!taken.add(name)) {
        name += "_";
      }
      names.put(storyboard, Language.SWIFT.typeName(name));
    }
    return names;
  }

  private Map<String, Object> storyboard(Storyboard storyboard, String typeName) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("name", storyboard.name());
    fields.put("typeName", typeName);
    fields.put("platform", storyboard.platform().label());
    storyboard.initialScene().ifPresent(scene -> fields.put("initialScene", element(scene)));
    fields.put("scenes", elements(storyboard.scenes(), OWN_MEMBERS));
    fields.put("segues", elements(storyboard.segues(), Set.of("rawValue")));
    return fields;
  }

  private List<Map<String, Object>> elements(
      List<Storyboard.Element> elements, Set<String> reserved) {
    List<Candidate<Storyboard.Element>> candidates =
        elements.stream()
            .map(it -> ConstantNames.candidate(List.of(), it.identifier(), "", it.position(), it))
            .toList();
    Map<String, Map<String, Object>> byIdentifier = new TreeMap<>();
    for (Group.Member<Storyboard.Element> member :
        ConstantNames.of("", candidates, Language.SWIFT, reserved).members()) {
      Map<String, Object> fields = element(member.value());
      fields.put("accessor", member.name());
      byIdentifier.put(member.value().identifier(), fields);
    }
    return List.copyOf(byIdentifier.values());
  }

  private Map<String, Object> element(Storyboard.Element element) {
    Storyboard.Type type = element.type();
    boolean custom = type.origin() != Storyboard.Origin.SYSTEM;
    Map<String, Object> fields = new TreeMap<>();
    fields.put("identifier", element.identifier());
    if (custom || element.tag().equals("segue")) {
      fields.put("customClass", custom ? type.name() : "");
      fields.put("customModule", custom ? type.module() : "");
    } else {
      fields.put("baseType", Words.upperFirst(element.tag()));
    }
    fields.put("type", type.name());
    fields.put("module", type.module());
    fields.put("moduleIsPlaceholder", type.origin() == Storyboard.Origin.TARGET);
    fields.put("qualifiedType", qualified(type));
    return fields;
  }

  private String qualified(Storyboard.Type type) {
    String module =
        type.origin() == Storyboard.Origin.TARGET
            ? ownModules.stream().findFirst().orElse("")
            : type.module();
    return module.isEmpty() || (ownModules.contains(module) && !qualifiesOwn)
        ? type.name()
        : module + "." + type.name();
  }
}
