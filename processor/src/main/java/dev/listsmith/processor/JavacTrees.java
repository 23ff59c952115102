package dev.listsmith.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;

/**
 * Makes up, from javac's syntax trees, for three gaps in what it offers a processor.
 *
 * <p>If earlier processors claim all annotations of a round, as Lombok does when only its own are
 * used, javac skips the others, and never shows them that round's types. It does announce every
 * source file again before each later round, so this class listens for those.
 *
 * <p>An annotation whose class is missing, such as a {@code @Getter} without Lombok, is simply
 * absent from the model. The class that has it would seem to compile, and to lack its getters.
 *
 * <p>A message about a repeated annotation lands on the class, and not on the annotation.
 */
final class JavacTrees implements TaskListener {
  private final Trees trees;
  private final Set<CompilationUnitTree> files = new LinkedHashSet<>();

  /** Throws {@code IllegalArgumentException} under another compiler. */
  JavacTrees(ProcessingEnvironment environment) {
    this.trees = Trees.instance(environment);
    JavacTask.instance(environment).addTaskListener(this);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      files.add(event.getCompilationUnit());
    }
  }

  List<Element> topLevelTypes() {
    List<Element> types = new ArrayList<>();
    for (CompilationUnitTree file : List.copyOf(files)) {
      for (Tree declaration : file.getTypeDecls()) {
        Element type = trees.getElement(new TreePath(new TreePath(file), declaration));
        if (type != null) {
          types.add(type);
        }
      }
    }
    return types;
  }

  /** Prints an error at one of a type's repeated annotations. False if it is not one of those. */
  boolean printAtRepeated(String text, Element type, AnnotationMirror annotation) {
    TreePath path = trees.getPath(type);
    if (path == null
        || !(path.getLeaf() instanceof ClassTree declaration)
        || type.getAnnotationMirrors().contains(annotation)) {
      return false;
    }
    Element kind = annotation.getAnnotationType().asElement();
    List<? extends AnnotationTree> written =
        declaration.getModifiers().getAnnotations().stream()
            .filter(
                each -> kind.equals(trees.getElement(new TreePath(path, each.getAnnotationType()))))
            .toList();
    int position = Repeated.ofKind(kind.toString(), type).indexOf(annotation);
    if (position >= written.size()) {
      return false;
    }
    trees.printMessage(
        Diagnostic.Kind.ERROR, text, written.get(position), path.getCompilationUnit());
    return true;
  }

  /** Whether the type, or one of its fields or methods, has an annotation of no known class. */
  boolean hasUnknownAnnotation(TypeElement type) {
    TreePath path = trees.getPath(type);
    if (path == null || !(path.getLeaf() instanceof ClassTree declaration)) {
      return false;
    }
    List<AnnotationTree> annotations = new ArrayList<>(declaration.getModifiers().getAnnotations());
    for (Tree member : declaration.getMembers()) {
      if (member instanceof MethodTree method) {
        annotations.addAll(method.getModifiers().getAnnotations());
      } else if (member instanceof VariableTree field) {
        annotations.addAll(field.getModifiers().getAnnotations());
      }
    }
    return annotations.stream()
        .map(annotation -> trees.getTypeMirror(new TreePath(path, annotation.getAnnotationType())))
        .anyMatch(named -> named != null && named.getKind() == TypeKind.ERROR);
  }
}
