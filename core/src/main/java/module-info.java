/** The query core of Listsmith. Users need only {@code dev.listsmith.query}. */
@SuppressWarnings("module") // dev.listsmith is compiled after this module
module dev.listsmith.query {
  requires transitive org.jspecify;
  requires net.bytebuddy;

  exports dev.listsmith.query;
  exports dev.listsmith.query.finder to
      dev.listsmith;
  exports dev.listsmith.query.filter to
      dev.listsmith;
  exports dev.listsmith.query.property to
      dev.listsmith;
  exports dev.listsmith.query.message to
      dev.listsmith;
  exports dev.listsmith.query.jit to
      dev.listsmith;
  exports dev.listsmith.query.name to
      dev.listsmith;
  exports dev.listsmith.query.plan to
      dev.listsmith;
  exports dev.listsmith.query.reflect to
      dev.listsmith;
  exports dev.listsmith.query.table to
      dev.listsmith;
  exports dev.listsmith.query.value to
      dev.listsmith;
}
