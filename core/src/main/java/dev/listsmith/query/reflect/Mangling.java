package dev.listsmith.query.reflect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Method;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value classes in the signature of a Kotlin method.
 *
 * <p>{@code findBySku(sku: Sku)} is compiled to {@code findBySku-xMUDE54(String)}, so reflection no
 * longer shows the {@code Sku}. But the suffix is a hash of the value classes and their places, and
 * the class's metadata names the few that could be meant. So each choice is tried until one has
 * that hash. This also tells a suffix from a name that the user wrote with a hyphen.
 */
final class Mangling {
  /** The characters of a suffix, after its hyphen. */
  static final int HASH_LENGTH = 7;

  private static final int HASH_BYTES = 5;

  private final String hash;
  private final Map<Class<?>, Class<?>> contents = new LinkedHashMap<>();

  /** The parameters, and then the result. */
  private final List<Class<?>> places;

  private final @Nullable Unboxed[] chosen;

  private Mangling(Method method, String hash) {
    this.hash = hash;
    this.places = new ArrayList<>(List.of(method.getParameterTypes()));
    places.add(method.getReturnType());
    this.chosen = new Unboxed[places.size()];
    for (Class<?> owner : Classes.hierarchy(method.getDeclaringClass())) {
      for (String word : KotlinClasses.wordsOf(owner)) {
        if (word.startsWith("L") && word.endsWith(";")) {
          addIfValueClass(word.substring(1, word.length() - 1).replace('/', '.'), owner);
        }
      }
    }
  }

  /**
   * How each parameter and then the result is unboxed, with null where it is not. Gives null if the
   * text is no hash of this method.
   */
  static @Nullable List<@Nullable Unboxed> solve(Method method, String hash) {
    Mangling mangling = new Mangling(method, hash);
    return mangling.chooseFrom(0, "") ? Arrays.asList(mangling.chosen) : null;
  }

  private void addIfValueClass(String name, Class<?> owner) {
    try {
      Class<?> named = Class.forName(name, false, owner.getClassLoader());
      Class<?> content = Unboxed.contentOf(named);
      if (content != null) {
        contents.put(named, content);
      }
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      // A type alias is named like a class, and has none.
    }
  }

  /** Whether the places from this one on can be filled so that the signature has the hash. */
  private boolean chooseFrom(int place, String signature) {
    if (place == places.size()) {
      return hashOf(signature).equals(hash);
    }
    boolean isResult = place == places.size() - 1;
    Class<?> erased = places.get(place);
    chosen[place] = null;
    if (chooseFrom(place + 1, signature + (isResult ? "" : "_"))) {
      return true;
    }
    for (Map.Entry<Class<?>, Class<?>> each : contents.entrySet()) {
      Class<?> valueClass = each.getKey();
      // It stays in its box where null could not be told from its content, as in Cents?.
      if (erased == valueClass || erased == each.getValue()) {
        for (boolean nullable : new boolean[] {false, true}) {
          chosen[place] = erased == valueClass ? null : new Unboxed(valueClass, erased, nullable);
          String part = "L" + valueClass.getCanonicalName() + (nullable ? "?;" : ";");
          if (chooseFrom(place + 1, signature + (isResult ? ":" : "") + part)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static String hashOf(String signature) {
    try {
      byte[] digest = MessageDigest.getInstance("MD5").digest(signature.getBytes(UTF_8));
      return Base64.getUrlEncoder()
          .withoutPadding()
          .encodeToString(Arrays.copyOf(digest, HASH_BYTES));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Reading a Kotlin value class needs MD5.", e);
    }
  }
}
