package dev.listsmith.rule;

import java.util.List;

/** Is told of each change after it is made. */
public interface Listener {
  void changed(List<Object> added, List<Object> removed);
}
