package org.mcdata.console.exercise;

/** The statuses that every group of the exercise has. */
enum Duty {
  AVAILABLE(1, "Available"),
  EN_ROUTE(2, "En route"),
  ON_SCENE(3, "On scene"),
  COMMITTED(4, "In the building"),
  TO_HOSPITAL(5, "To hospital"),
  REFILLING(6, "Refilling");

  private final int number;
  private final String label;

  Duty(int number, String label) {
    this.number = number;
    this.label = label;
  }

  int number() {
    return number;
  }

  String label() {
    return label;
  }
}
