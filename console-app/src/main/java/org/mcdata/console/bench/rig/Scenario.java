package org.mcdata.console.bench.rig;

/** One measurement, or one fault. */
public interface Scenario {
  Figures run(Rig rig);
}
