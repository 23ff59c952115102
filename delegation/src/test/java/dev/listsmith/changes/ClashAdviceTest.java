package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only a {@code set} may be one step of a move, so only its refusal advises {@code edit}. */
class ClashAdviceTest {
  record User(int id, String mail) {}

  @Unique("id")
  @Unique("mail")
  interface Users extends DelegatingCollection<User, Users> {
    void saveById(User user);

    void saveAllById(List<User> users);

    void updateById(int id, UnaryOperator<User> change);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6_000})
  void aClashOnASecondKeyReadsTheSameByEveryRoute(int size) {
    List<User> all = IntStream.range(0, size).mapToObj(id -> new User(id, "m" + id)).toList();
    CollectionFactory<User, Users> factory = DelegatingCollection.factory(Users.class);
    User taken = new User(1, "m2");
    String message =
        "Users: the rule \"unique mail\" is broken by User[id=1, mail=m2]."
            + " It clashes with User[id=2, mail=m2].";

    for (Users users :
        List.of(
            factory.copyOf(all),
            factory.afterChange(change -> {}).copyOf(all),
            factory.threadSafe().copyOf(all),
            factory.wrap(new ArrayList<>(all)),
            factory.copyOf(all).subList(0, 3))) {
      assertThatThrownBy(() -> users.saveById(taken)).hasMessage(message);
      assertThatThrownBy(() -> users.saveAllById(List.of(taken))).hasMessage(message);
      assertThatThrownBy(() -> users.updateById(1, old -> taken)).hasMessage(message);
      assertThatThrownBy(() -> users.set(1, taken))
          .hasMessage(
              message + " To move elements, as Collections.swap does, do it inside edit(...).");
    }
  }
}
