/**
 * Listsmith for Jackson 3: a declared collection is a JSON array, and reads back with its rules.
 */
@SuppressWarnings("module") // the digit is part of the name of Jackson, not a version of ours
module dev.listsmith.jackson3 {
  requires transitive tools.jackson.databind;
  requires transitive dev.listsmith;

  exports dev.listsmith.jackson3;

  provides tools.jackson.databind.JacksonModule with
      dev.listsmith.jackson3.ListsmithModule;
}
