package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.spring.Rows.Fixed;
import dev.listsmith.spring.Rows.Full;
import dev.listsmith.spring.Rows.Keyed;
import dev.listsmith.spring.Rows.Log;
import dev.listsmith.spring.Rows.Narrow;
import dev.listsmith.spring.Rows.Part;
import dev.listsmith.spring.Rows.Parts;
import dev.listsmith.spring.Rows.Row;
import dev.listsmith.spring.Rows.Settled;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The same forms with a declared type and with a list, and with Listsmith and without. */
class FormsTest {
  /** The field is declared in each subclass too, since direct access reads no type arguments. */
  public abstract static class Form<C extends Iterable<Row>> {
    final Map<String, C> groups = new TreeMap<>();

    public abstract C getRows();

    public Map<String, C> getGroups() {
      return groups;
    }

    @Override
    public String toString() {
      return getRows() + " " + groups;
    }
  }

  public static class OfList extends Form<List<Row>> {
    private List<Row> rows;

    @Override
    public List<Row> getRows() {
      return rows;
    }

    public void setRows(List<Row> rows) {
      this.rows = rows;
    }
  }

  public static class OfFull extends Form<Full> {
    private Full rows;

    @Override
    public Full getRows() {
      return rows;
    }

    public void setRows(Full rows) {
      this.rows = rows;
    }
  }

  public static class OfNarrow extends Form<Narrow> {
    private Narrow rows;

    @Override
    public Narrow getRows() {
      return rows;
    }

    public void setRows(Narrow rows) {
      this.rows = rows;
    }
  }

  public static class Others {
    final Parts parts =
        DelegatingCollection.copyOf(
            Parts.class,
            List.of(
                new Part("a", 1, List.of("x", "y"), new Rows.Town("C", "1"), Map.of("k", "v"))));
    final QueryableList<Fixed> fixed = QueryableList.copyOf(Fixed.class, List.of(new Fixed("a")));

    final Full inside = DelegatingCollection.copyOf(Full.class, two());

    public Iterable<Full> getPages() {
      return () -> List.of(inside).iterator();
    }

    public Full[] getArray() {
      return new Full[] {inside};
    }

    public Optional<Full> getOptional() {
      return Optional.of(inside);
    }

    public Map<String, Object> getAnything() {
      return Map.of("key", List.of(inside));
    }

    public Parts getParts() {
      return parts;
    }

    public QueryableList<Fixed> getFixed() {
      return fixed;
    }
  }

  record ListsInRecord(List<Row> rows, List<Part> parts, Map<String, List<Row>> groups) {}

  record OursInRecord(Narrow rows, Parts parts, Map<String, Full> groups) {}

  public record Named(@NotBlank String name) {}

  static List<Row> two() {
    return new ArrayList<>(List.of(Row.named("a"), Row.named("b")));
  }

  /** The form of the last request. */
  static Form<?> last;

  @RestController
  static class Routes {
    @ModelAttribute("form")
    Object form(@RequestParam(defaultValue = "list") String kind) {
      OfList list = new OfList();
      switch (kind) {
        case "full" -> {
          OfFull form = new OfFull();
          form.rows = DelegatingCollection.copyOf(Full.class, two());
          form.groups.put("g", DelegatingCollection.copyOf(Full.class, two()));
          return form;
        }
        case "narrow" -> {
          OfNarrow form = new OfNarrow();
          form.rows = DelegatingCollection.copyOf(Narrow.class, two());
          form.groups.put("g", DelegatingCollection.copyOf(Narrow.class, two()));
          return form;
        }
        case "list" -> list.rows = two();
        case "keyed" -> list.rows = DelegatingCollection.copyOf(Keyed.class, two());
        case "readOnly" -> list.rows = DelegatingCollection.copyOf(Keyed.class, two()).readOnly();
        case "log" -> list.rows = DelegatingCollection.copyOf(Log.class, two());
        default -> list.rows = DelegatingCollection.copyOf(Settled.class, two());
      }
      list.groups.put(
          "g", kind.equals("list") ? two() : DelegatingCollection.copyOf(Keyed.class, two()));
      return list;
    }

    @InitBinder
    @SuppressWarnings("removal") // applications on Spring 6 disallow fields
    void setUp(WebDataBinder binder, @RequestParam(defaultValue = "") String setup) {
      switch (setup) {
        case "noGrowth" -> binder.setAutoGrowNestedPaths(false);
        case "fields" -> binder.initDirectFieldAccess();
        case "allowed" -> binder.setAllowedFields("rows[*].name");
        case "disallowed" -> binder.setDisallowedFields("rows[*].count");
        case "required" -> binder.setRequiredFields("rows[0].name");
        case "editor" ->
            binder.registerCustomEditor(
                String.class, "rows.name", new StringTrimmerEditor("-", true));
        default -> {}
      }
    }

    @PostMapping("/form")
    String edit(@ModelAttribute("form") Form<?> form, BindingResult result) {
      last = form;
      return form + errors(result);
    }

    @PostMapping("/others")
    String others(Others form, BindingResult result) {
      return form.parts + " " + form.fixed + " " + form.inside + errors(result);
    }

    @PostMapping("/record/list")
    String lists(@ModelAttribute("made") ListsInRecord form, BindingResult result) {
      return result.hasErrors() ? errors(result) : form.rows + " " + form.parts + " " + form.groups;
    }

    @PostMapping("/record/ours")
    String ours(@ModelAttribute("made") OursInRecord form, BindingResult result) {
      return result.hasErrors() ? errors(result) : form.rows + " " + form.parts + " " + form.groups;
    }

    private static String errors(BindingResult result) {
      return result.getFieldErrors().stream()
          .map(
              error ->
                  " !"
                      + error.getField()
                      + ": "
                      + (error.getCode().equals("invariant")
                          ? error.getDefaultMessage()
                          : Arrays.toString(error.getCodes())))
          .collect(Collectors.joining());
    }
  }

  private static Mvc with;
  private static Mvc without;

  @BeforeAll
  static void start() {
    with = new Mvc(true, Routes.class);
    without = new Mvc(false, Routes.class);
  }

  @AfterAll
  static void stop() {
    with.close();
    without.close();
  }

  private static String post(String kind, String fields) {
    return with.post("/form", "kind=" + kind + "&" + fields);
  }

  private static String untouched() {
    return without.post("/form", "kind=list");
  }

  private static void assertAsWithList(String fields) {
    String expected = without.post("/form", fields);
    for (String kind : List.of("list", "full", "narrow")) {
      assertThat(post(kind, fields)).as("%s with %s", kind, fields).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rows[0].address.city=D&rows[1].tags[2]=z&rows[0].notes[7]=n&rows[1].codes[2]=5",
        "rows[2].name=c&rows[2].day=2.1.2020&!rows[2].count=4&_rows[0].done=on",
        "groups[g][0].count=3&groups[g][2].name=c",
        "rows[0].tags[]=p&rows[0].unknown=1",
        "rows['1'].name=q&Rows[0].Count=2",
        "setup=noGrowth&rows[2].name=c",
        "setup=noGrowth&rows[0].address.city=D",
        "setup=noGrowth&rows[1].name=c",
        "setup=fields&rows[0].tags=p,q&rows[2].secret=s&rows[2].address.city=D",
        "setup=allowed&rows[0].name=n&rows[0].count=5&rows[2].count=1",
        "setup=disallowed&rows[0].name=n&rows[0].count=5",
        "setup=required&rows[1].count=5",
        "setup=editor&rows[0].name=p-q&rows[0].secret=p-q",
        "rows[0].count=x",
        "rows[1].codes[0]=x",
        "groups[g][1].day=never",
        "_rows=on"
      })
  void aDeclaredTypeGetsWhatAListGets(String fields) {
    assertAsWithList(fields);
  }

  private static String randomFields(Random random) {
    List<String> parts =
        List.of(
            "name=n",
            "count=3",
            "done=false",
            "day=3.4.2021",
            "address.city=D",
            "secret=s",
            "codes[0]=7",
            "codes[3]=8",
            "codes=4,5",
            "tags[0]=p",
            "tags[3]=q",
            "tags=r,s",
            "notes[2]=t");
    List<String> fields = new ArrayList<>();
    for (String path : List.of("rows", "groups[g]")) {
      for (int i = 0, size = 1 + random.nextInt(4); i < size; i++) {
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
          String field = path + "[" + i + "]." + parts.get(random.nextInt(parts.size()));
          if (!fields.contains(field)) {
            fields.add(field);
          }
        }
      }
    }
    return String.join("&", fields);
  }

  @Test
  void soItDoesForRandomForms() {
    Random random = new Random(29);
    for (int i = 0; i < 60; i++) {
      assertAsWithList(randomFields(random));
    }
  }

  @Test
  void aRefusedFormChangesNothing() {
    Random random = new Random(30);
    for (int i = 0; i < 60; i++) {
      String fields = randomFields(random) + "&rows[4].count=-1&groups[g][4].count=-1";
      assertThat(post(i % 2 == 0 ? "full" : "narrow", fields))
          .isEqualTo(
              untouched() + " !groups[g]: a count is not negative !rows: a count is not negative");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      keyed    | rows.first.name=b&rows.first.count=-5         | rows.first.count
      readOnly | rows.first.count=5                            | rows.first.count
      keyed    | setup=disallowed&rows.first.count=5           | rows.first.count
      keyed    | groups[g].first.count=-5                      | groups[g].first.count
      narrow   | rows.last.count=-5                            | rows.last.count
      full     | setup=fields&rows.listsmith$list.size=0       | rows.listsmith$list.size
      keyed    | rows[0].name=b                                | rows: unique name
      keyed    | rows[0].count=-1&_rows=on                     | rows: a count is not negative
      readOnly | rows[0].count=5                               | rows:
      log      | rows[0].count=5                               | rows:
      settled  | rows[0].count=-1                              | rows: a count is not negative
      full     | rows[0].name=n&rows[1].count=x                | rows[1].count
      full     | rows[0].name=n&rows[x].count=1                | rows:
      full     | rows[0].name=n&rows[-1].count=1               | rows:
      """)
  void thereIsNoWayRoundARule(String kind, String fields, String error) {
    assertThat(post(kind, fields)).startsWith(untouched() + " !" + error);
  }

  @Test
  void anEditedElementPassesTheHooksAndIsFoundByItsNewValues() {
    assertThat(post("keyed", "rows[0].name= c &rows[0].count=7"))
        .startsWith("[c 7 ")
        .doesNotContain("!");
    assertThat(((Keyed) last.getRows()).where(Map.of("count", 7))).hasSize(1);

    assertThat(post("keyed", "rows[0].name= b &rows[0].count=7")).endsWith("!rows: unique name");
    assertThat(((Keyed) last.getRows()).where(Map.of("count", 0))).hasSize(2);
  }

  @Test
  void aRowThatIsSentBackAsItWasIsNoChange() {
    assertThat(post("log", "rows[0].name=a&rows[2].name=c")).contains("c 0").doesNotContain("!");
    assertThat(post("readOnly", "rows[0].name=a")).isEqualTo(untouched());
  }

  @ParameterizedTest
  @CsvSource({
    "rows[0].name=z, b z",
    "rows[2].name=a&rows[2].count=9, a b",
    "rows[0].name=b, b",
    "rows[0].name=b&rows[1].name=a, a b",
    "rows[2].name=d&rows[3].name=c, b c d"
  })
  void aFormIsSettled(String fields, String names) {
    assertThat(post("settled", fields)).doesNotContain("!", " 9 ");
    assertThat(last.getRows()).map(Row::getName).containsExactly(names.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      parts[0].tags[1]=Y     | tags=[x, y] | tags=[x, Y]
      parts[0].tags[2]=Z     | tags=[x, y] | tags=[x, y, Z]
      parts[0].town.city=D   | city=C      | city=D
      parts[0].attrs[j]=w    | k=v         | k=v, j=w
      parts[0].count=2       | count=1     | count=2
      parts[0].part-name=b   | name=a      | name=b
      fixed[0].count=2       | [a0]        | [a2]
      fixed[0].name=a        | [a0]        | [a0]
      fixed[1].name=b&fixed[1].count=2 | [a0] | [a0, b2]
      """)
  void anEditOfOnePartKeepsTheOthers(String fields, String before, String after) {
    assertThat(with.post("/others", fields))
        .isEqualTo(with.post("/others", "x=").replace(before, after));
  }

  @ParameterizedTest
  @CsvSource({
    "parts[0].name=b, parts[0].name",
    "fixed[0].name=b, fixed[0].name",
    "pages[0][1].count=-1, pages[0]: a count is not negative",
    "array[0][1].count=-1, array[0]: a count is not negative",
    "anything[key][0][1].count=-1, anything[key][0]: a count is not negative",
    "optional.first.count=-1, optional.first.count",
    "parts[1].part-name=b, parts[1].count",
    "parts[0].tags[0]=Y&parts[0].count=-1, parts: a count is not negative"
  })
  void anEditThatCannotBeMadeIsAnError(String fields, String error) {
    assertThat(with.post("/others", fields)).startsWith(with.post("/others", "x=") + " !" + error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rows[0].name=a&rows[0].address.city=D&rows[1].count=2",
        "parts[0].part-name=a&parts[0].count=1&parts[0].tags[0]=x&parts[0].town.city=C&parts[0].attrs[k]=v",
        "groups[g][0].name=a",
        "setup=allowed&rows[0].name=a&rows[0].count=1&parts[0].count=1",
        "rows[0].count=x"
      })
  void aConstructorGetsWhatItWouldWithAList(String fields) {
    String expected = without.post("/record/list", fields);

    assertThat(with.post("/record/list", fields)).isEqualTo(expected);
    assertThat(with.post("/record/ours", fields)).isEqualTo(expected);
  }

  @RestController
  static class Validating {
    @InitBinder("named")
    void addBeanValidation(WebDataBinder binder) {
      LocalValidatorFactoryBean beanValidation = new LocalValidatorFactoryBean();
      beanValidation.afterPropertiesSet();
      binder.addValidators(beanValidation);
    }

    @PostMapping("/valid")
    String valid(@Valid Named named, @RequestParam @Min(1) int n) {
      return named.name();
    }
  }

  static class OwnValidator implements WebMvcConfigurer {
    @Override
    public Validator getValidator() {
      return Validator.forInstanceOf(Object.class, (target, errors) -> {});
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void validStaysOnWhateverTheGlobalValidator(boolean withListsmith) {
    try (Mvc own = new Mvc(withListsmith, Validating.class, OwnValidator.class);
        Mvc usual = new Mvc(withListsmith, Validating.class)) {
      for (Mvc each : List.of(own, usual)) {
        assertThat(each.post("/valid", "name= &n=1")).isEqualTo("400");
        assertThat(each.post("/valid", "name=a&n=1")).isEqualTo("a");
      }
    }
  }
}
