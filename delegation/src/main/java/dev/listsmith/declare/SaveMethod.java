package dev.listsmith.declare;

import dev.listsmith.query.finder.Signature;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.name.SaveName;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.rule.UniqueKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A {@code save} or {@code saveAll} method, checked. */
public record SaveMethod(boolean all, UniqueKey key) {
  /** Reads a method that is named like a save; gives null for any other. */
  static @Nullable SaveMethod read(Signature signature, TypeRef element, List<UniqueKey> keys) {
    SaveName name = SaveName.of(signature.name());
    if (name == null) {
      return null;
    }
    UniqueKey key = keyOf(name, keys);
    List<TypeRef> parameters = Objects.requireNonNull(signature.parameters());
    TypeRef returned = Objects.requireNonNull(signature.returned());
    TypeRef given = parameters.size() == 1 ? parameters.get(0) : null;
    TypeRef saved = given != null && name.all() ? given.content() : given;
    if (saved == null || !element.accepts(saved)) {
      throw new Mismatch(
          name.all()
              ? "saveAll takes one Iterable or array of " + element + "."
              : "save takes one " + element + ". For many, write saveAll.");
    } else if (returned.raw() != void.class && (name.all() || !returned.accepts(element))) {
      throw new Mismatch(
          "cannot return "
              + returned
              + ". Declare void"
              + (name.all() ? "." : " or " + element + "."));
    }
    return new SaveMethod(name.all(), key);
  }

  private static UniqueKey keyOf(SaveName name, List<UniqueKey> keys) {
    if (keys.isEmpty()) {
      throw new Mismatch(
          name.verb()
              + " needs a key to find an element's place by. Put @Unique on the type; a factory's keys do not count.");
    }
    List<UniqueKey> meant = new ArrayList<>(keys);
    if (!name.key().isEmpty()) {
      meant.removeIf(key -> !isSpelled(Words.loose(name.key()), key.paths()));
    }
    if (meant.size() == 1) {
      return meant.get(0);
    } else if (meant.size() > 1 && !name.key().isEmpty()) {
      throw new Mismatch("two @Unique annotations have those properties. Keep one of them.");
    }
    String names =
        keys.stream()
            .map(key -> spell(key.paths()))
            .filter(spelled -> !spelled.isEmpty())
            .map(spelled -> name.verb() + "By" + spelled)
            .distinct()
            .collect(Collectors.joining(" or "));
    throw new Mismatch(
        (meant.isEmpty()
                ? "no @Unique annotation has the key " + Words.quote(name.key())
                : "the type has several @Unique annotations")
            + ". Write "
            + (names.isEmpty() ? name.verb() + " alone, under one @Unique" : names)
            + ".");
  }

  /** Whether the words are those of the paths, in any order, joined by "and". */
  private static boolean isSpelled(String words, List<Path> paths) {
    for (Path path : paths) {
      String first = Words.loose(spell(List.of(path)));
      List<Path> others = new ArrayList<>(paths);
      others.remove(path);
      if (others.isEmpty()
          ? words.equals(first)
          : words.startsWith(first + "and")
              && isSpelled(words.substring(first.length() + "and".length()), others)) {
        return true;
      }
    }
    return false;
  }

  private static String spell(List<Path> paths) {
    return paths.stream()
        .map(
            path ->
                Path.split(path.toString()).stream()
                    .map(Words::capitalize)
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("And"));
  }
}
