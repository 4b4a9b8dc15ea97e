package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final SourceFile file;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final boolean isData;
  private int values;

  private record Anchored(Node node, int values) {}

  private Yaml(SourceFile file, boolean isData) {
    this.file = file;
    this.isData = isData;
    // One buffer for all, since the parser mishandles a surrogate pair across two.
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(file.content().length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    this.events = new Parse(settings).parseString(file.content()).iterator();
  }

  /** A configuration, which is one document. An empty file is an empty dictionary. */
  public static Node read(SourceFile file) throws Refusal {
    List<Node> documents = read(file, false);
    if (documents.size() > 1) {
      throw new Refusal(
          InputProblems.NOT_YAML.at(documents.get(1).position(), "a second document starts here"));
    }
    return documents.isEmpty() ? new Node.Dict(List.of(), file.at(0)) : documents.get(0);
  }

  /** A data file, which can be larger, and in which the last of two equal keys wins. */
  public static List<Node> readAll(SourceFile file) throws Refusal {
    return read(file, true);
  }

  private static List<Node> read(SourceFile file, boolean isData) throws Refusal {
    try {
      return new Yaml(file, isData).documents();
    } catch (MarkedYamlEngineException e) {
      throw new Refusal(InputProblems.NOT_YAML.at(at(file, e.getProblemMark()), e.getProblem()));
    } catch (YamlEngineException e) {
      throw new Refusal(InputProblems.NOT_YAML.at(file.at(0), String.valueOf(e.getMessage())));
    }
  }

  private List<Node> documents() throws Refusal {
    List<Node> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        documents.add(node(start, 0));
      }
    }
    return documents;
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
      node = YamlScalars.of(scalar, position);
    } else {
      List<Node> items = new ArrayList<>();
      while (events.next() instanceof NodeEvent item) {
        items.add(node(item, depth + 1));
      }
      boolean isList = event.getEventId() == Event.ID.SequenceStart;
      node = isList ? new Node.Array(items, position) : dictionary(items, position);
    }
    Limit.PLIST_VALUES.check(++values, position);
    if (!isData && values > MOST_VALUES) {
      throw new Refusal(InputProblems.TOO_LARGE.at(position));
    }
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), new Anchored(node, values - before));
    }
    return node;
  }

  /** {@code <<} brings in the keys of other dictionaries, where this one lacks them. */
  private Node dictionary(List<Node> keysAndValues, Position position) throws Refusal {
    Map<String, Node.Member> members = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Node key = keysAndValues.get(i);
      Node value = keysAndValues.get(i + 1);
      String name = key instanceof Node.Scalar word ? word.value() : key.asString("a key").value();
      if (name.equals("<<")) {
        merged.addAll(value instanceof Node.Array list ? list.items() : List.of(value));
      } else if (members.put(name, new Node.Member(name, key.position(), value)) != null
          && !isData) {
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
