package dev.listsmith.live;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence that can tell where each of its items now stands. A place may be left blank.
 *
 * <p>If each item knew its position, one insertion would have to change all the later ones. So this
 * is a tree whose nodes count the places beneath them, and every operation walks one path of it.
 */
final class Ranking {
  private static final int WIDTH = 64;

  /** What can be ranked. It is in one ranking at most, and only once. */
  static class Item {
    private @Nullable Node parent;
  }

  private static final class Node extends Item {
    final @Nullable Item[] children = new Item[WIDTH];

    /** How many places each child has beneath it. Null in a leaf, whose children are the places. */
    final int @Nullable [] weights;

    int count;

    Node(boolean leaf) {
      weights = leaf ? null : new int[WIDTH];
    }

    Node child(int index) {
      return (Node) Objects.requireNonNull(children[index]);
    }

    int placesBefore(int index) {
      if (weights == null) {
        return index;
      }
      int places = 0;
      for (int i = 0; i < index; i++) {
        places += weights[i];
      }
      return places;
    }

    @SuppressWarnings("ReferenceEquality") // items have no other equality
    int indexOf(Item child) {
      int index = 0;
      while (children[index] != child) {
        index++;
      }
      return index;
    }

    void insert(int index, @Nullable Item child, int weight) {
      System.arraycopy(children, index, children, index + 1, count - index);
      children[index] = child;
      if (weights != null) {
        System.arraycopy(weights, index, weights, index + 1, count - index);
        weights[index] = weight;
      }
      if (child != null) {
        child.parent = this;
      }
      count++;
    }

    void delete(int index) {
      count--;
      System.arraycopy(children, index + 1, children, index, count - index);
      children[count] = null;
      if (weights != null) {
        System.arraycopy(weights, index + 1, weights, index, count - index);
      }
    }

    /** Moves the later half of the children to a new node. */
    Node split() {
      Node later = new Node(weights == null);
      count = WIDTH / 2;
      for (int i = count; i < WIDTH; i++) {
        later.insert(later.count, children[i], weights == null ? 1 : weights[i]);
      }
      Arrays.fill(children, count, WIDTH, null);
      return later;
    }
  }

  private Node root = new Node(/* leaf= */ true);

  @Nullable Item get(int position) {
    Node node = root;
    for (int[] weights = node.weights; weights != null; weights = node.weights) {
      int index = 0;
      while (position >= weights[index]) {
        position -= weights[index++];
      }
      node = node.child(index);
    }
    return node.children[position];
  }

  static int positionOf(Item item) {
    int position = 0;
    for (Item child = item; child.parent != null; child = child.parent) {
      position += child.parent.placesBefore(child.parent.indexOf(child));
    }
    return position;
  }

  /** A full node is split on the way down, so that its parent always has room for the new half. */
  void insert(int position, @Nullable Item item) {
    if (root.count == WIDTH) {
      Node above = new Node(/* leaf= */ false);
      above.insert(0, root, root.placesBefore(WIDTH));
      root = above;
    }
    Node node = root;
    for (int[] weights = node.weights; weights != null; weights = node.weights) {
      int index = 0;
      while (position > weights[index]) {
        position -= weights[index++];
      }
      if (node.child(index).count == WIDTH) {
        Node later = node.child(index).split();
        int moved = later.placesBefore(later.count);
        weights[index] -= moved;
        node.insert(index + 1, later, moved);
        if (position > weights[index]) {
          position -= weights[index++];
        }
      }
      weights[index]++;
      node = node.child(index);
    }
    node.insert(position, item, 1);
  }

  /** A node goes once it is empty. Merging those that are half empty would gain little. */
  @Nullable Item remove(int position) {
    Item removed = removeBeneath(root, position);
    if (root.count == 0 && root.weights != null) {
      root = new Node(/* leaf= */ true);
    }
    return removed;
  }

  private static @Nullable Item removeBeneath(Node node, int position) {
    int[] weights = node.weights;
    if (weights == null) {
      Item removed = node.children[position];
      node.delete(position);
      return removed;
    }
    int index = 0;
    while (position >= weights[index]) {
      position -= weights[index++];
    }
    Item removed = removeBeneath(node.child(index), position);
    if (--weights[index] == 0) {
      node.delete(index);
    }
    return removed;
  }
}
