package dev.listsmith.hibernate.boot;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.List;

/** It has the same tags twice, in a declared type and in a list. */
@Entity
class Album {
  @Entity(name = "Track")
  static class Track {
    @Id @GeneratedValue Long id;
    @ManyToOne Album album;
    public String title;

    Track() {}

    Track(String title) {
      this.title = title;
    }
  }

  @Unique("title")
  interface Tracks extends DelegatingCollection<Track, Tracks> {
    int deleteByTitle(String title);

    List<String> titles();
  }

  @Unique
  interface Tags extends DelegatingCollection<String, Tags> {}

  @Id @GeneratedValue Long id;
  @Version Integer version;

  @OneToMany(
      targetEntity = Track.class,
      mappedBy = "album",
      cascade = CascadeType.ALL,
      orphanRemoval = true)
  Tracks tracks =
      DelegatingCollection.factory(Tracks.class)
          .afterChange(change -> change.added().forEach(track -> track.album = this))
          .create();

  @ElementCollection(targetClass = String.class)
  Tags tags = DelegatingCollection.create(Tags.class);

  @ElementCollection List<String> plain = new ArrayList<>();
}
