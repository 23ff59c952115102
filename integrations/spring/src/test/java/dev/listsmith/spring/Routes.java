package dev.listsmith.spring;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.spring.Types.Bag;
import dev.listsmith.spring.Types.FullTags;
import dev.listsmith.spring.Types.Item;
import dev.listsmith.spring.Types.Items;
import dev.listsmith.spring.Types.Line;
import dev.listsmith.spring.Types.Lines;
import dev.listsmith.spring.Types.PlainItems;
import dev.listsmith.spring.Types.PlainTags;
import dev.listsmith.spring.Types.Ports;
import dev.listsmith.spring.Types.Shelf;
import dev.listsmith.spring.Types.Words;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Each route answers with what it was given. */
@RestController
class Routes {
  public static class Form {
    private Items full = DelegatingCollection.create(Items.class);
    private PlainItems plain;
    private Shelf narrow;
    private Lines lines;
    private Ports ports = DelegatingCollection.create(Ports.class);
    private final Bag fixed = DelegatingCollection.create(Bag.class);
    private final List<Item> hidden = DelegatingCollection.create(Items.class);
    private List<Item> other;
    private Form inner;

    public Items getFull() {
      return full;
    }

    public void setFull(Items full) {
      this.full = full;
    }

    public PlainItems getPlain() {
      return plain;
    }

    public void setPlain(PlainItems plain) {
      this.plain = plain;
    }

    public Shelf getNarrow() {
      return narrow;
    }

    public void setNarrow(Shelf narrow) {
      this.narrow = narrow;
    }

    public Lines getLines() {
      return lines;
    }

    public void setLines(Lines lines) {
      this.lines = lines;
    }

    public Ports getPorts() {
      return ports;
    }

    public void setPorts(Ports ports) {
      this.ports = ports;
    }

    public Bag getFixed() {
      return fixed;
    }

    public List<Item> getHidden() {
      return hidden;
    }

    public List<Item> getOther() {
      return other;
    }

    public void setOther(List<Item> other) {
      this.other = other;
    }

    public Form getInner() {
      return inner;
    }

    public void setInner(Form inner) {
      this.inner = inner;
    }

    @Override
    public String toString() {
      return Stream.of(full, plain, narrow, lines, ports, fixed, hidden, other, inner)
          .map(String::valueOf)
          .filter(text -> !text.equals("null") && !text.equals("[]"))
          .collect(Collectors.joining());
    }
  }

  record Order(Items full, Shelf narrow, QueryableList<Line> lines, Ports ports) {}

  interface Days extends List<LocalDate> {}

  @InitBinder("limited")
  void limit(WebDataBinder binder) {
    binder.setAllowedFields("full[*].name");
    binder.registerCustomEditor(String.class, new StringTrimmerEditor("-", false));
  }

  @ModelAttribute("filled")
  Form filled() {
    Form form = new Form();
    for (String name : List.of("a", "b")) {
      Item item = new Item();
      item.setName(name);
      item.setDone(name.equals("b"));
      form.full.add(item);
    }
    form.lines = DelegatingCollection.copyOf(Lines.class, List.of(new Line("mug", 1)));
    return form;
  }

  @PostMapping("/form")
  String form(Form form, BindingResult result) {
    return form + errors(result);
  }

  @PostMapping("/filled")
  String edit(@ModelAttribute("filled") Form form, BindingResult result) {
    return form + " " + form.full.where(Map.of("name", "a")).size() + errors(result);
  }

  @PostMapping("/limited")
  String limited(@ModelAttribute("limited") Form form) {
    return form.toString();
  }

  @PostMapping("/strict")
  String strict(Form form) {
    return form.toString();
  }

  @PostMapping("/order")
  String order(Order order, BindingResult result) {
    return result.hasErrors() ? errors(result) : order.toString();
  }

  @PostMapping("/full")
  String full(@RequestParam FullTags tags) {
    return tags.toString();
  }

  @PostMapping("/plain")
  String plain(@RequestParam PlainTags tags) {
    return tags.toString();
  }

  @PostMapping("/narrow")
  String narrow(@RequestParam Words tags) {
    return tags.toString();
  }

  @PostMapping("/ports/{ports}")
  String ports(@PathVariable Ports ports) {
    return ports.toString();
  }

  @PostMapping("/days")
  String days(@RequestParam @DateTimeFormat(pattern = "d.M.yyyy") Days days) {
    return days.toString();
  }

  @PostMapping("/json/full")
  String fullBody(@Valid @RequestBody Items items) {
    return items.toString();
  }

  @PostMapping("/json/bag")
  String bagBody(@Valid @RequestBody Bag items) {
    return items.toString();
  }

  @PostMapping("/json/narrow")
  String narrowBody(@Valid @RequestBody Shelf items) {
    return items.toString();
  }

  @PostMapping("/json/errors")
  String bodyErrors(@Valid @RequestBody Shelf items, BindingResult result) {
    return errors(result);
  }

  @PostMapping("/json/unchecked")
  String uncheckedBody(@RequestBody Shelf items) {
    return items.toString();
  }

  @PostMapping("/json/ports")
  Ports portsBody(@RequestBody Ports ports) {
    return ports;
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
                        : error.getCode()))
        .collect(Collectors.joining());
  }
}
