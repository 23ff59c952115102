package dev.listsmith.samples.hazelcast;

import com.hazelcast.core.HazelcastInstance;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.samples.hazelcast.Jobs.Job;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * Jobs that every member of a cluster sees. The rules run in the member that makes a change, under
 * a lock that the whole cluster shares, so they hold however many members write.
 */
@Unique("id")
public interface Jobs extends DelegatingCollection<Job, Jobs> {
  /** The cluster hands out copies, so a job is a value. */
  record Job(int id, String queue, int priority) implements Serializable {}

  static Jobs in(HazelcastInstance cluster) {
    return DelegatingCollection.factory(Jobs.class)
        .lockWith(new KeyLock(cluster.getMap("locks"), "jobs"))
        .wrap(cluster.<Job>getList("jobs"));
  }

  @Invariant("a priority is from 1 to 9")
  static boolean hasPriority(Job job) {
    return job.priority() >= 1 && job.priority() <= 9;
  }

  Optional<Job> findById(int id);

  Jobs findByQueueOrderByPriorityDesc(String queue);

  long countByQueue(String queue);

  int deleteByQueue(String queue);

  List<Integer> ids();
}
