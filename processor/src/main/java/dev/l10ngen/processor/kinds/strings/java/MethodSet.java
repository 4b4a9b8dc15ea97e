package dev.l10ngen.processor.kinds.strings.java;

import com.palantir.javapoet.MethodSpec;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.TableEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The methods of one generated class, of which no two may have the same signature. */
final class MethodSet {
  private static final int MAX_METHODS = 65_000;
  private static final Problem SIGNATURE_TAKEN =
      new Problem(
          Rule.DIRECTIVE,
          "the accessors of \"{0}\" and \"{1}\" would both be {2}",
          "Give one of the keys another name with l10ngen:name.");

  private final Map<String, TableEntry> ownersBySignature = new HashMap<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final Set<String> optionalSignatures = new HashSet<>();
  private final List<MethodSpec> optionalMethods = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /** Adds accessors, and reports one whose signature is taken. */
  void addRequired(List<MethodSpec> added, TableEntry owner) {
    for (MethodSpec method : added) {
      TableEntry other = ownersBySignature.putIfAbsent(signatureOf(method), owner);
      if (other == null) {
        methods.add(method);
      } else {
        findings.add(SIGNATURE_TAKEN.at(owner.position(), other.key(), owner.key(), method.name()));
      }
    }
    if (methods.size() > MAX_METHODS && methods.size() - added.size() <= MAX_METHODS) {
      findings.add(InputLimit.CLASS_MEMBERS.exceededAt(owner.position()));
    }
  }

  /** Adds overloads that give way to any other method, and are left out of a class that is full. */
  void addOptional(List<MethodSpec> added) {
    added.stream()
        .filter(it -> optionalSignatures.add(signatureOf(it)))
        .forEach(optionalMethods::add);
  }

  Outcome<List<MethodSpec>> build() {
    List<MethodSpec> all =
        Stream.concat(
                methods.stream(),
                optionalMethods.stream()
                    .filter(it -> !ownersBySignature.containsKey(signatureOf(it))))
            .limit(MAX_METHODS)
            .toList();
    return new Outcome<>(all, findings.stream().distinct().toList());
  }

  private static String signatureOf(MethodSpec method) {
    StringBuilder signature = new StringBuilder(method.name());
    method.parameters().forEach(it -> signature.append(' ').append(it.type()));
    return signature.toString();
  }
}
