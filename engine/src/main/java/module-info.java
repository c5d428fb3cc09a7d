/** Evaluates, searches and scores small gene networks. Start at {@link org.evolv.Evolv}. */
module org.evolv {
  requires it.unimi.dsi.fastutil;
  requires jdk.management;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.statistics.inference;
  requires org.apache.commons.statistics.ranking;
  requires org.objectweb.asm;
  requires static jdk.incubator.vector;
  requires static transitive org.jspecify;

  exports org.evolv;
  exports org.evolv.circuit;
  exports org.evolv.model;
  exports org.evolv.results;
}
