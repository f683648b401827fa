package io.github.trisphere.analysis;

import java.util.Locale;

/**
 * The five types of stability of Bennett and Golestanian (arXiv:1304.2956), by the share of starts
 * near synchrony that reach it. The paper gives no figures for types (ii) to (iv); {@link
 * Classifier} sets the bands.
 */
public enum StabilityType {
  /** Every start synchronizes. */
  I("every start synchronizes"),
  /** Most do: by default more than 60%. */
  II("most starts synchronize"),
  /** About half do: by default 40% to 60%. */
  III("about half the starts synchronize"),
  /** Few do: by default less than 40%. */
  IV("few starts synchronize"),
  /** None does. */
  V("no start synchronizes");

  private final String meaning;

  StabilityType(String meaning) {
    this.meaning = meaning;
  }

  /** {@return the type as the paper writes it, such as "(iv)"} */
  public String label() {
    return "(" + name().toLowerCase(Locale.ROOT) + ")";
  }

  /** {@return what the type means, in a few words} */
  public String meaning() {
    return meaning;
  }
}
