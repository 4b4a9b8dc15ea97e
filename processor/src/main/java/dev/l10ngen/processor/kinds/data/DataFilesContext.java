package dev.l10ngen.processor.kinds.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** What templates see of data files. */
final class DataFilesContext {
  private DataFilesContext() {}

  /** {@code single} is for a format whose files hold one document each. */
  static Map<String, Object> of(List<DataFile> files, boolean single, UnaryOperator<Object> shown) {
    List<Map<String, Object>> described = new ArrayList<>();
    for (DataFile file : files) {
      List<Map<String, Object>> documents = new ArrayList<>();
      for (Object data : file.documents()) {
        documents.add(
            new TreeMap<>(
                Map.of("data", shown.apply(data), "metadata", DocumentMetadata.of(data))));
      }
      Map<String, Object> fields =
          new TreeMap<>(Map.of("name", file.name(), "path", file.path(), "documents", documents));
      if (single) {
        fields.put("document", documents.get(0));
      }
      described.add(fields);
    }
    return Map.of("files", described);
  }

  /** A copy with each value changed that is no list or dictionary. */
  static Object mapScalars(Object data, UnaryOperator<Object> change) {
    if (data instanceof Map<?, ?> fields) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      fields.forEach((name, value) -> copy.put(name, mapScalars(value, change)));
      return copy;
    }
    return data instanceof List<?> items
        ? items.stream().map(item -> mapScalars(item, change)).toList()
        : change.apply(data);
  }
}
