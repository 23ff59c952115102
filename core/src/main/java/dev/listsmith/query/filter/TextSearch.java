package dev.listsmith.query.filter;

import dev.listsmith.query.message.CaseFolding;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.FoldedText;
import dev.listsmith.query.value.LikePattern;
import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import org.jspecify.annotations.Nullable;

/** The meanings of the operators that look for one text in another. */
enum TextSearch implements Meaning {
  PREFIX,
  SUFFIX,
  PART,
  LIKE;

  @Override
  public Binder binder(TypeRef property, boolean ignoreCase) {
    return (first, last) -> first instanceof String text ? matcher(text, ignoreCase) : null;
  }

  @Override
  public Matcher matcher(Operands operands) {
    return matcher(operands.text(), operands.ignoreCase());
  }

  /** Unlike a switch, these tests vanish where the JIT knows which constant this is. */
  private Matcher matcher(String text, boolean ignoreCase) {
    if (this == PREFIX) {
      return ignoreCase ? new FoldedPrefix(FoldedText.of(text)) : new Prefix(text);
    } else if (this == SUFFIX) {
      return ignoreCase ? new FoldedSuffix(FoldedText.of(text)) : new Suffix(text);
    } else if (this == PART) {
      return ignoreCase ? new FoldedPart(FoldedText.of(text)) : new Part(text);
    }
    return like(text, ignoreCase);
  }

  /** Most patterns are plain text with a {@code %} at one end or both. */
  private static Matcher like(String pattern, boolean ignoreCase) {
    int from = pattern.startsWith("%") ? 1 : 0;
    int to = pattern.length() - (pattern.length() > from && pattern.endsWith("%") ? 1 : 0);
    if (to - from < pattern.length() && LikePattern.isLiteral(pattern, from, to)) {
      TextSearch search = from == 0 ? PREFIX : to == pattern.length() ? SUFFIX : PART;
      return search.matcher(pattern.substring(from, to), ignoreCase);
    }
    return new Like(new LikePattern(ignoreCase ? CaseFolding.fold(pattern) : pattern), ignoreCase);
  }

  private record Prefix(String prefix) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && value.toString().startsWith(prefix);
    }

    @Override
    public Range range() {
      return Range.startingWith(prefix);
    }
  }

  private record Suffix(String suffix) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && value.toString().endsWith(suffix);
    }
  }

  private record Part(String part) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && value.toString().contains(part);
    }
  }

  private record FoldedPrefix(FoldedText prefix) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && prefix.starts(value.toString());
    }

    @Override
    public Range range() {
      return Range.startingWith(prefix.folded());
    }
  }

  private record FoldedSuffix(FoldedText suffix) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && suffix.ends(value.toString());
    }
  }

  private record FoldedPart(FoldedText part) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && part.isIn(value.toString());
    }
  }

  private record Like(LikePattern pattern, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && pattern.matches((String) Values.key(value.toString(), ignoreCase));
    }
  }
}
