package dev.l10ngen.processor.emit.stencil.filter;

import java.util.ArrayDeque;
import java.util.Deque;

/** Parts of a path that is only a text, with slashes on every system. */
final class PathFilters {
  private PathFilters() {}

  static String basename(String path) {
    String[] names = path.split("/", 0);
    return names.length == 0 ? "/" : names[names.length - 1];
  }

  static String dirname(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("/", -1)) {
      if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    boolean absolute = path.startsWith("/");
    if (!names.isEmpty() && !names.getLast().equals("..")) {
      names.removeLast();
    } else if (!absolute) {
      names.add("..");
    }
    String rest = String.join("/", names);
    return absolute ? "/" + rest : rest.isEmpty() ? "." : rest;
  }
}
