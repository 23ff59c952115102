module example {
  requires dev.listsmith;

  opens example to
      dev.listsmith,
      dev.listsmith.query;
}
