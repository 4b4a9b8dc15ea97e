package dev.l10ngen.processor.kinds.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Builds the context that templates receive for plist, JSON and YAML files. */
final class DataFilesContext {
  private DataFilesContext() {}

  /**
   * Returns the context for the files.
   *
   * @param isSingleDocument whether the format has exactly one document in each file
   * @param dataMapper converts a document to the value of its field {@code data}
   */
  static Map<String, Object> of(
      List<DataFile> files, boolean isSingleDocument, UnaryOperator<Object> dataMapper) {
    List<Map<String, Object>> fileFields = new ArrayList<>();
    for (DataFile file : files) {
      List<Map<String, Object>> documents = new ArrayList<>();
      for (Object data : file.documents()) {
        documents.add(
            new TreeMap<>(
                Map.of("data", dataMapper.apply(data), "metadata", DocumentMetadata.of(data))));
      }
      Map<String, Object> fields =
          new TreeMap<>(Map.of("name", file.name(), "path", file.path(), "documents", documents));
      if (isSingleDocument) {
        fields.put("document", documents.get(0));
      }
      fileFields.add(fields);
    }
    return Map.of("files", fileFields);
  }

  /** Returns a deep copy with {@code mapper} applied to each value that is not a list or a map. */
  static Object mapScalars(Object data, UnaryOperator<Object> mapper) {
    if (data instanceof Map<?, ?> fields) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      fields.forEach((name, value) -> copy.put(name, mapScalars(value, mapper)));
      return copy;
    }
    return data instanceof List<?> items
        ? items.stream().map(item -> mapScalars(item, mapper)).toList()
        : mapper.apply(data);
  }
}
