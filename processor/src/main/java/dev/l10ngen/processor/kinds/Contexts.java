package dev.l10ngen.processor.kinds;

import java.util.Map;

/** What templates receive of one model. Some of a template's parameters change how names nest. */
public interface Contexts {
  Map<String, Object> given(Map<String, Object> parameters);
}
