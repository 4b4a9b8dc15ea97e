package dev.l10ngen.processor.kinds.strings.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Follows {@code @string/name} as a reader of one locale would, through its layers in order. */
record References(List<Layer> layers) {
  private static final int LONGEST_CHAIN = 20;

  /** The definition that this reader gets. */
  Optional<Resource> find(Resource.Type type, String name) {
    return layers.stream().flatMap(it -> it.get(type, name).stream()).findFirst();
  }

  /** The texts of its items. Empty if one is not among these layers. */
  Optional<List<Value.Written>> resolve(Resource resource) {
    List<Value.Written> values = new ArrayList<>(resource.items().size());
    for (Resource.Item item : resource.items()) {
      Value value = item.value();
      for (int i = 0; i < LONGEST_CHAIN && value instanceof Value.Reference reference; i++) {
        value =
            find(Resource.Type.STRING, reference.name())
                .map(it -> it.items().get(0).value())
                .orElse(value);
      }
      if (!(value instanceof Value.Written written)) {
        return Optional.empty();
      }
      values.add(written);
    }
    return Optional.of(values);
  }

  /** What a reader would get if the nearest layer were not there. */
  References inherited() {
    return new References(layers.subList(1, layers.size()));
  }
}
