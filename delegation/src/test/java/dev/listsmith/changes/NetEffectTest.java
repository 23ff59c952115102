package dev.listsmith.changes;

import static dev.listsmith.Operation.APPEND;
import static dev.listsmith.Operation.INSERT;
import static dev.listsmith.Operation.REMOVE;
import static dev.listsmith.Operation.REORDER;
import static dev.listsmith.Operation.REPLACE;
import static dev.listsmith.changes.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.listsmith.Allows;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Operation;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit is judged by what it leaves. Each letter is one object; brackets mark a sub-list. */
class NetEffectTest {
  interface Letters extends DelegatingCollection<Character, Letters> {}

  @Allows(APPEND)
  interface Append extends Letters {}

  @Allows(INSERT)
  interface Insert extends Letters {}

  @Allows(REMOVE)
  interface Remove extends Letters {}

  @Allows(REPLACE)
  interface Replace extends Letters {}

  @Allows(REORDER)
  interface Reorder extends Letters {}

  @Allows({APPEND, INSERT})
  interface AppendInsert extends Letters {}

  @Allows({APPEND, REMOVE})
  interface AppendRemove extends Letters {}

  @Allows({APPEND, REPLACE})
  interface AppendReplace extends Letters {}

  @Allows({APPEND, REORDER})
  interface AppendReorder extends Letters {}

  @Allows({INSERT, REMOVE})
  interface InsertRemove extends Letters {}

  @Allows({INSERT, REORDER})
  interface InsertReorder extends Letters {}

  @Allows({REMOVE, REPLACE})
  interface RemoveReplace extends Letters {}

  @Allows({REPLACE, REORDER})
  interface ReplaceReorder extends Letters {}

  @ParameterizedTest(name = "{0}: {1} to {2} lacks {3}")
  @CsvSource(
      textBlock =
          """
          Append,         [abc],   abc,
          Append,         [abc],   abcde,
          Append,         [abc],   abdc,    INSERT
          Append,         [abc],   dabce,   INSERT
          Append,         [ab]c,   abd,     INSERT
          Append,         a[bc],   bcd,
          Append,         [abc],   ab,      REMOVE
          Append,         [abc],   abd,     REPLACE
          Append,         [abc],   bac,     REORDER
          Insert,         [abc],   daebc,
          Insert,         [abc],   dabce,   APPEND
          Insert,         [abc],   dac,     REMOVE
          Remove,         [abcde], bd,
          Remove,         [abcde], bxcd,    INSERT
          Replace,        [abcde], xbyzw,
          Replace,        [abc],   xc,      REMOVE
          Replace,        [abc],   bx,      REMOVE
          Replace,        [abc],   xbyz,    APPEND
          Replace,        [abc],   cba,     REORDER
          Reorder,        [abc],   cab,
          Reorder,        [abc],   ca,      REMOVE
          Reorder,        [abc],   cax,     REPLACE
          Reorder,        [abc],   cabx,    INSERT
          AppendRemove,   [abc],   bx,
          AppendRemove,   [abc],   axc,     REPLACE
          AppendRemove,   [abc],   bca,     REORDER
          InsertRemove,   [abc],   axc,
          AppendReorder,  [abc],   xcba,
          AppendReorder,  [abc],   xabc,    INSERT
          InsertReorder,  [abc],   cbax,
          ReplaceReorder, [abc],   cxa,
          """)
  void anEditNeedsTheOperationsThatExplainIt(
      String type, String before, String after, Operation lacking) throws Exception {
    check(type, before, after, lacking);
  }

  @ParameterizedTest(name = "{0}: {1} to {2} lacks {3}")
  @CsvSource(
      textBlock =
          """
          Replace,        [....],  x..o,
          Replace,        [x...],  .x.,     REORDER
          Replace,        [x...],  .x...,   INSERT
          Replace,        [aabc],  aacb,    REORDER
          AppendReplace,  [x...],  .x...,
          RemoveReplace,  [x...],  .x.,
          AppendRemove,   [ab],    bb,
          AppendRemove,   [ab]c,   bb,      REPLACE
          Append,         [ab],    abab,
          Append,         [ab],    bb,      REPLACE
          Append,         [ab],    aab,     INSERT
          Remove,         [abab],  ba,
          Remove,         [aab],   ba,      REORDER
          Insert,         [abc],   bbabbc,
          Insert,         [ab],    babx,    REORDER
          Insert,         [abc],   bbac,    REORDER
          AppendInsert,   [ab],    babx,
          Reorder,        [aab],   aba,
          """)
  void whereAnObjectIsThereTwiceItIsEnoughThatAllowedStepsCouldDoIt(
      String type, String before, String after, Operation lacking) throws Exception {
    check(type, before, after, lacking);
  }

  private static void check(String name, String before, String after, Operation lacking)
      throws Exception {
    Class<? extends Letters> type =
        Class.forName(NetEffectTest.class.getName() + "$" + name).asSubclass(Letters.class);
    Letters letters =
        DelegatingCollection.copyOf(type, Lists.charactersOf(before.replaceAll("[\\[\\]]", "")));
    Letters part = letters.subList(before.indexOf('['), before.indexOf(']') - 1);
    Runnable edit =
        () ->
            part.edit(
                draft -> {
                  draft.clear();
                  draft.addAll(Lists.charactersOf(after));
                });

    if (lacking == null) {
      edit.run();
      assertThat(letters).isEqualTo(Lists.charactersOf(before.replaceAll("\\[.*]", after)));
    } else {
      String allowed = Arrays.toString(type.getAnnotation(Allows.class).value());
      assertRefused(
          letters,
          edit::run,
          UnsupportedOperationException.class,
          name + " does not allow " + lacking + ": its @Allows has " + allowed + ".");
    }
  }
}
