package io.github.trisphere.plot;

import java.io.Serializable;

/** One entry of a legend. */
record Key(String label, Style style) implements Serializable {
  static final Key FAILED = new Key("invalid or failed", Style.FAILED);
}
