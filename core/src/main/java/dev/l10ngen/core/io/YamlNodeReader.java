package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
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

/** Reads YAML into {@link DataNode}s with positions. Tags never instantiate Java objects. */
public final class YamlNodeReader {
  private static final int MAX_CONFIG_VALUES = 100_000;

  private final SourceFile file;
  private final Iterator<Event> events;
  private final Map<String, AnchoredNode> anchors = new HashMap<>();
  private final boolean isDataFile;
  private int valueCount;

  private record AnchoredNode(DataNode node, int valueCount) {}

  private YamlNodeReader(SourceFile file, boolean isDataFile) {
    this.file = file;
    this.isDataFile = isDataFile;
    // The buffer takes the whole file, because the parser mishandles a surrogate pair that spans
    // two buffers.
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(file.content().length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    this.events = new Parse(settings).parseString(file.content()).iterator();
  }

  /**
   * Reads a configuration file, which must be a single document. An empty file gives an empty
   * dictionary.
   */
  public static DataNode read(SourceFile file) throws InvalidInputException {
    List<DataNode> documents = read(file, false);
    if (documents.size() > 1) {
      throw new InvalidInputException(
          InputProblems.INVALID_YAML.at(
              documents.get(1).position(), "a second document starts here"));
    }
    return documents.isEmpty()
        ? new DataNode.Dict(List.of(), file.positionAt(0))
        : documents.get(0);
  }

  /**
   * Reads all documents of a data file. It may be larger than a configuration, and the last of two
   * equal keys wins.
   */
  public static List<DataNode> readAll(SourceFile file) throws InvalidInputException {
    return read(file, true);
  }

  private static List<DataNode> read(SourceFile file, boolean isDataFile)
      throws InvalidInputException {
    try {
      if (isDataFile && file.content().length() > 2 * InputLimit.DOCUMENT_VALUES.max()) {
        new YamlNodeReader(file, true).checkValueCount();
      }
      return new YamlNodeReader(file, isDataFile).readDocuments();
    } catch (MarkedYamlEngineException e) {
      throw new InvalidInputException(
          InputProblems.INVALID_YAML.at(positionOf(file, e.getProblemMark()), e.getProblem()));
    } catch (YamlEngineException e) {
      throw new InvalidInputException(
          InputProblems.INVALID_YAML.at(file.positionAt(0), String.valueOf(e.getMessage())));
    }
  }

  /** Counts the values without keeping them, because too many would fill the heap first. */
  private void checkValueCount() throws InvalidInputException {
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent event
          && ++valueCount > InputLimit.DOCUMENT_VALUES.max()) {
        throw new InvalidInputException(InputLimit.DOCUMENT_VALUES.exceededAt(positionOf(event)));
      }
    }
  }

  private List<DataNode> readDocuments() throws InvalidInputException {
    List<DataNode> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        documents.add(readNode(start, 0));
      }
    }
    return documents;
  }

  private DataNode readNode(NodeEvent event, int depth) throws InvalidInputException {
    Position position = positionOf(event);
    InputLimit.NESTING.check(depth, position);
    int countBefore = valueCount;
    DataNode node;
    if (event instanceof AliasEvent alias) {
      AnchoredNode anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new InvalidInputException(
            InputProblems.INVALID_YAML.at(position, "this alias has no preceding anchor"));
      }
      valueCount += anchored.valueCount();
      node = anchored.node();
    } else if (event instanceof ScalarEvent scalar) {
      node = YamlScalarResolver.resolve(scalar, position);
    } else {
      List<DataNode> items = new ArrayList<>();
      while (events.next() instanceof NodeEvent item) {
        items.add(readNode(item, depth + 1));
      }
      boolean isList = event.getEventId() == Event.ID.SequenceStart;
      node = isList ? new DataNode.Array(items, position) : toDict(items, position);
    }
    InputLimit.DOCUMENT_VALUES.check(++valueCount, position);
    if (!isDataFile && valueCount > MAX_CONFIG_VALUES) {
      throw new InvalidInputException(InputProblems.CONFIG_TOO_LARGE.at(position));
    }
    if (event.getAnchor().isPresent()) {
      anchors.put(
          event.getAnchor().get().getValue(), new AnchoredNode(node, valueCount - countBefore));
    }
    return node;
  }

  /**
   * Builds a dictionary. The merge key {@code <<} adds those entries of other dictionaries that
   * this one lacks.
   */
  private DataNode toDict(List<DataNode> keysAndValues, Position position)
      throws InvalidInputException {
    Map<String, DataNode.Member> members = new LinkedHashMap<>();
    List<DataNode> merged = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      DataNode key = keysAndValues.get(i);
      DataNode value = keysAndValues.get(i + 1);
      String name =
          key instanceof DataNode.Scalar scalar ? scalar.value() : key.asString("a key").value();
      if (name.equals("<<")) {
        merged.addAll(value instanceof DataNode.Array list ? list.items() : List.of(value));
      } else if (members.put(name, new DataNode.Member(name, key.position(), value)) != null
          && !isDataFile) {
        throw new InvalidInputException(InputProblems.DUPLICATE_KEY.at(key.position(), name));
      }
    }
    for (DataNode mergedDict : merged) {
      mergedDict
          .asDict("the value of <<")
          .members()
          .forEach(it -> members.putIfAbsent(it.name(), it));
    }
    return new DataNode.Dict(List.copyOf(members.values()), position);
  }

  private Position positionOf(Event event) {
    return positionOf(file, event.getStartMark());
  }

  private static Position positionOf(SourceFile file, Optional<Mark> mark) {
    return mark.map(it -> file.positionAt(it.getLine() + 1, it.getColumn() + 1))
        .orElse(file.positionAt(0));
  }
}
