package dev.listsmith.query.filter;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The meaning of {@code Matches}. A pattern is looked for in the value; text must match it all. */
final class Regex implements Meaning {
  @Override
  public Matcher matcher(Operands operands) {
    Object regex = operands.required(0);
    if (regex instanceof Pattern pattern) {
      return finding(pattern, operands.ignoreCase());
    } else if (!(regex instanceof CharSequence)) {
      throw operands.needs("a String or a Pattern", regex);
    }
    try {
      return new Matching(withCase(Pattern.compile(regex.toString()), operands.ignoreCase()));
    } catch (PatternSyntaxException e) {
      throw new Mismatch(
          Words.quote(regex.toString())
              + " is not a regular expression: "
              + Words.shorten(e.getDescription())
              + ".");
    }
  }

  static Matcher finding(Pattern pattern, boolean ignoreCase) {
    return new Finding(withCase(pattern, ignoreCase));
  }

  private static Pattern withCase(Pattern pattern, boolean ignoreCase) {
    return ignoreCase
        ? Pattern.compile(
            pattern.pattern(), pattern.flags() | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        : pattern;
  }

  private record Finding(Pattern pattern) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && pattern.matcher(value.toString()).find();
    }
  }

  private record Matching(Pattern pattern) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && pattern.matcher(value.toString()).matches();
    }
  }
}
