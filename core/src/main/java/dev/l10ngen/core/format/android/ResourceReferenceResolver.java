package dev.l10ngen.core.format.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Resolves {@code @string/name} references as Android does for one locale.
 *
 * @param layers the layers to search in order, from the locale's own to {@code values}
 */
record ResourceReferenceResolver(List<ResourceLayer> layers) {
  private static final int MAX_REFERENCE_DEPTH = 20;

  /** Returns the definition from the first layer that has one. */
  Optional<AndroidResource> find(AndroidResource.Type type, String name) {
    return layers.stream().flatMap(it -> it.find(type, name).stream()).findFirst();
  }

  /**
   * Returns the texts of the resource's items, or empty if a reference cannot be resolved within
   * these layers.
   */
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
      if (!(value instanceof ResourceValue.TextValue text)) {
        return Optional.empty();
      }
      values.add(text);
    }
    return Optional.of(values);
  }

  /** Returns a resolver without the first layer, which finds what the locale would inherit. */
  ResourceReferenceResolver withoutNearestLayer() {
    return new ResourceReferenceResolver(layers.subList(1, layers.size()));
  }
}
