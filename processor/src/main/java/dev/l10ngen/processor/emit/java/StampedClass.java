package dev.l10ngen.processor.emit.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A class with many methods of few shapes. JavaPoet writes each shape once, with the imports for
 * all, and its lines are then copied. It would take seconds and hundreds of megabytes to write them
 * all.
 */
public final class StampedClass {
  /** Stands in a shape's code for its method's number. */
  public static final String NUMBER = "" + Stamp.NUMBER;

  private static final String INDENT = "  ";
  private static final String MARK = "\u001f\n";
  private static final String MARK_AS_WRITTEN = "\n  /**\n   * " + MARK + "   */\n";
  private static final int WIDTH_STEP = 8;
  // A collector does not move a large array, and many such leave no room for the compiler's.
  private static final int PIECE_LENGTH = 100_000;

  /**
   * One method.
   *
   * @param shape the same object for all that differ only in the other three; it has no Javadoc
   * @param javadoc its lines, without margins
   */
  public record Method(MethodSpec shape, String name, int number, String javadoc) {}

  /** What a class holds. */
  public record Members(List<Method> methods, List<Nested> classes) {}

  /** A nested holder of static members. */
  public record Nested(String name, String javadoc, Members members) {}

  private final TypeSpec.Builder specimens;
  // By shape and by the width of its name, the place of its stamp.
  private final IdentityHashMap<MethodSpec, Map<Integer, Integer>> places = new IdentityHashMap<>();
  private int shapes;
  private final List<Stamp> stamps = new ArrayList<>();
  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();

  private StampedClass(TypeSpec.Builder frame) {
    specimens = frame;
  }

  /** {@code frame} is the class with its fields, and with no method but its constructor. */
  public static Output.JavaSource write(
      JavaTarget target, TypeSpec.Builder frame, Members members) {
    return new Output.JavaSource(
        target.qualifiedName(), new StampedClass(frame).code(target, members));
  }

  private List<String> code(JavaTarget target, Members members) {
    collect(members, "");
    specimens.addType(JavaFiles.nested(Stamp.blankName(2)).addJavadoc(MARK).build());
    String[] parts =
        JavaFiles.code(target, specimens.build()).split(Pattern.quote(MARK_AS_WRITTEN), -1);
    for (int i = 1; i <= shapes; i++) {
      stamps.add(new Stamp(parts[i]));
    }
    String nested = parts[shapes + 1];
    stamps.add(new Stamp(nested.substring(0, nested.lastIndexOf(INDENT + "}"))));
    out.append(JavaFiles.ascii(parts[0]));
    print(members, "");
    pieces.add(out.append("}\n").toString());
    return pieces;
  }

  private void collect(Members members, String margin) {
    for (Method method : members.methods()) {
      int width = width(method, margin);
      if (places
              .computeIfAbsent(method.shape(), unused -> new HashMap<>())
              .putIfAbsent(width, shapes)
          == null) {
        specimens.addMethod(
            method.shape().toBuilder()
                .setName(Stamp.blankName(width))
                .returns(method.shape().returnType())
                .addJavadoc(MARK)
                .build());
        shapes++;
      }
    }
    for (Nested nested : members.classes()) {
      // A nested class hides any imported type of its name.
      specimens.alwaysQualify(nested.name());
      collect(nested.members(), margin + INDENT);
    }
  }

  private static int width(Method method, String margin) {
    return (margin.length() + method.name().length() + WIDTH_STEP - 1) / WIDTH_STEP * WIDTH_STEP;
  }

  private void print(Members members, String margin) {
    for (Method method : members.methods()) {
      int place =
          requireNonNull(requireNonNull(places.get(method.shape())).get(width(method, margin)));
      comment(method.javadoc(), margin);
      stamps.get(place).print(out, margin, JavaFiles.ascii(method.name()), method.number());
    }
    for (Nested nested : members.classes()) {
      comment(nested.javadoc(), margin);
      stamps.get(shapes).print(out, margin, JavaFiles.ascii(nested.name()), 0);
      print(nested.members(), margin + INDENT);
      out.append(margin).append(INDENT + "}\n");
    }
  }

  private void comment(String javadoc, String margin) {
    if (out.length() > PIECE_LENGTH) {
      pieces.add(out.toString());
      out.setLength(0);
    }
    out.append('\n').append(margin).append(INDENT + "/**\n");
    for (String line : JavaFiles.ascii(javadoc).split("\n", -1)) {
      out.append(margin)
          .append(line.isEmpty() ? INDENT + " *" : INDENT + " * ")
          .append(line)
          .append('\n');
    }
    out.append(margin).append(INDENT + " */\n");
  }
}
