/** Reports the faults of Listsmith's declared types as compiler errors. */
module dev.listsmith.processor {
  requires transitive java.compiler;
  requires static jdk.compiler;
  requires dev.listsmith;
  requires net.bytebuddy;

  exports dev.listsmith.processor;

  provides javax.annotation.processing.Processor with
      dev.listsmith.processor.ListsmithProcessor;
}
