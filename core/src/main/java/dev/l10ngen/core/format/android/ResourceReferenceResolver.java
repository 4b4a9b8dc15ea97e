package dev.l10ngen.core.format.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Follows {@code @string/name} as a reader of one locale would, through its layers in order. */
record ResourceReferenceResolver(List<ResourceLayer> layers) {
  private static final int MAX_REFERENCE_DEPTH = 20;

  /** The definition that this reader gets. */
  Optional<AndroidResource> find(AndroidResource.Type type, String name) {
    return layers.stream().flatMap(it -> it.find(type, name).stream()).findFirst();
  }

  /** The texts of its items. Empty if one is not among these layers. */
  Optional<List<ResourceValue.TextValue>> resolve(AndroidResource resource) {
    List<ResourceValue.TextValue> values = new ArrayList<>(resource.items().size());
    for (AndroidResource.Item item : resource.items()) {
      ResourceValue value = item.value();
      for (int i = 0;
          i < MAX_REFERENCE_DEPTH && value instanceof ResourceValue.Reference reference;
          i++) {
        value =
            find(AndroidResource.Type.STRING, reference.name())
                .map(it -> it.items().get(0).value())
                .orElse(value);
      }
      if (!(value instanceof ResourceValue.TextValue written)) {
        return Optional.empty();
      }
      values.add(written);
    }
    return Optional.of(values);
  }

  /** What a reader would get if the nearest layer were not there. */
  ResourceReferenceResolver withoutNearestLayer() {
    return new ResourceReferenceResolver(layers.subList(1, layers.size()));
  }
}
