package io.github.trisphere.plot.internal.layout;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import org.junit.jupiter.api.Test;

class InsetTest {
  @Test
  void theInsetShowsTheLastBeatsAndHidesNothing() {
    Trajectory path =
        Pictures.trajectory(641, i -> State.of(TURN * i / 16, Math.sin(TURN * i / 16)));
    Figure figure = Plots.phaseDifference(path);
    Inset inset = Inset.place(Pictures.panel(figure)).orElseThrow();
    assertThat(inset.detail().x().min()).isCloseTo(37, within(1e-9));
    assertThat(inset.host().y().valueAt(inset.bottom())).isGreaterThan(1 / TURN);
    assertThat(Inset.place(Pictures.panel(figure.withInset(1, 2))).orElseThrow().detail().x().max())
        .isEqualTo(2);
    assertThat(Inset.place(Pictures.panel(figure.withoutInset()))).isEmpty();
    assertThat(Inset.place(Pictures.panel(figure.withXRange(0, 5)))).isEmpty();
  }
}
