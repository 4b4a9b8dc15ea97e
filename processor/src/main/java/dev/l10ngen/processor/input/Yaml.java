package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML as nodes that know their place. Tags build nothing. */
public final class Yaml {
  private static final int MOST_VALUES = 100_000;
  // SwiftGen reads YAML 1.1, in which all of these are booleans.
  private static final Set<String> TRUE = Set.of("true", "yes", "on");
  private static final Set<String> FALSE = Set.of("false", "no", "off");

  private final SourceFile file;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private record Anchored(Node node, int values) {}

  private Yaml(SourceFile file) {
    this.file = file;
    // One buffer for all, since the parser mishandles a surrogate pair across two.
    LoadSettings settings =
        LoadSettings.builder().setBufferSize(file.content().length() + 2).build();
    this.events = new Parse(settings).parseString(file.content()).iterator();
  }

  /** An empty file is an empty dictionary. */
  public static Node read(SourceFile file) throws Refusal {
    try {
      return new Yaml(file).document();
    } catch (MarkedYamlEngineException e) {
      throw new Refusal(InputProblems.NOT_YAML.at(at(file, e.getProblemMark()), e.getProblem()));
    } catch (YamlEngineException e) {
      throw new Refusal(InputProblems.NOT_YAML.at(file.at(0), String.valueOf(e.getMessage())));
    }
  }

  private Node document() throws Refusal {
    Node root = new Node.Dict(List.of(), file.at(0));
    int documents = 0;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent start) {
        if (++documents > 1) {
          throw new Refusal(InputProblems.NOT_YAML.at(at(event), "a second document starts here"));
        }
        root = node(start, 0);
      }
    }
    return root;
  }

  private Node node(NodeEvent event, int depth) throws Refusal {
    Position position = at(event);
    Limit.NESTING.check(depth, position);
    int before = values;
    Node node;
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new Refusal(InputProblems.NOT_YAML.at(position, "this alias has no anchor above"));
      }
      values += anchored.values();
      node = anchored.node();
    } else if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar, position);
    } else {
      List<Node> items = new ArrayList<>();
      while (events.next() instanceof NodeEvent item) {
        items.add(node(item, depth + 1));
      }
      boolean isList = event.getEventId() == Event.ID.SequenceStart;
      node = isList ? new Node.Array(items, position) : dictionary(items, position);
    }
    if (++values > MOST_VALUES) {
      throw new Refusal(InputProblems.TOO_LARGE.at(position));
    }
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), new Anchored(node, values - before));
    }
    return node;
  }

  private static Node scalar(ScalarEvent event, Position position) {
    String word = event.getValue().toLowerCase(Locale.ROOT);
    if (event.isPlain() && (TRUE.contains(word) || FALSE.contains(word))) {
      return new Node.Scalar(event.getValue(), position);
    }
    return event.isPlain() && List.of("", "~", "null").contains(word)
        ? new Node.Scalar("", position)
        : new Node.Str(event.getValue(), position);
  }

  /** Whether a scalar that is no string says yes. */
  public static boolean isTrue(Node.Scalar scalar) {
    return TRUE.contains(scalar.value().toLowerCase(Locale.ROOT));
  }

  /** {@code <<} brings in the keys of other dictionaries, where this one lacks them. */
  private static Node dictionary(List<Node> keysAndValues, Position position) throws Refusal {
    Map<String, Node.Member> members = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Node key = keysAndValues.get(i);
      Node value = keysAndValues.get(i + 1);
      String name = key instanceof Node.Scalar word ? word.value() : key.asString("a key").value();
      if (name.equals("<<")) {
        merged.addAll(value instanceof Node.Array list ? list.items() : List.of(value));
      } else if (members.put(name, new Node.Member(name, key.position(), value)) != null) {
        throw new Refusal(InputProblems.TWICE.at(key.position(), name));
      }
    }
    for (Node other : merged) {
      other.asDict("what << merges").members().forEach(it -> members.putIfAbsent(it.name(), it));
    }
    return new Node.Dict(List.copyOf(members.values()), position);
  }

  private Position at(Event event) {
    return at(file, event.getStartMark());
  }

  private static Position at(SourceFile file, Optional<Mark> mark) {
    return mark.map(it -> file.at(it.getLine() + 1, it.getColumn() + 1)).orElse(file.at(0));
  }
}
