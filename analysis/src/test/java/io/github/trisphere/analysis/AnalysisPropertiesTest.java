package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class AnalysisPropertiesTest {
  @Provide
  Arbitrary<Models.Model> models() {
    return Models.random();
  }

  @Property(seed = "5", tries = 60)
  void withoutInteractionAStrokeGoesNowhere(@ForAll("models") Models.Model model) {
    Geometry g = model.geometry();
    assertThat(Stroke.of(Swimmer.of(g, Models.FREE, model.left())).displacement())
        .isCloseTo(0, within(1e-12));
  }

  @Property(seed = "6", tries = 40)
  void siAndReducedUnitsAgree(@ForAll("models") Models.Model model) {
    double b = 5e-6;
    double force = 2e-12;
    Geometry g = model.geometry();
    Geometry si =
        Geometry.builder()
            .beadRadius(g.beadRadius() * b)
            .bodyRadius(g.bodyRadius() * b)
            .orbitRadius(b)
            .halfSpacing(g.halfSpacing() * b)
            .bodyOffset(g.bodyOffset() * b)
            .build();
    Swimmer real = Swimmer.of(si, model.mobility(1e-3), model.left().scaledBy(force));
    assertThat(Stroke.of(real).efficiency())
        .isCloseTo(Stroke.of(model.symmetric()).efficiency(), within(1e-13));
    assertThat(Classifier.standard().classify(real))
        .isEqualTo(Classifier.standard().classify(model.symmetric()));
  }

  @Property(seed = "7", tries = 80)
  void theBasinAgreesWithStartByStartIntegration(@ForAll("models") Models.Model model) {
    Swimmer cell = model.symmetric();
    Basin basin = Basin.of(cell);
    for (double delta : new double[] {0.1, model.state().phaseDifference()}) {
      Classifier classifier = Classifier.standard().withStarts(7).withPhaseDifference(delta);
      Classification integrated = classifier.classifyStartByStart(cell);
      assertThat(classifier.classify(cell)).isEqualTo(integrated);
      for (int k = 0; k < 7; k++) {
        assertThat(basin.contains(State.of(2 * PI * k / 7, delta)))
            .isEqualTo(integrated.synchronizes(k));
      }
    }
  }

  @Property(seed = "12", tries = 40)
  void aResolutionCountsTheSameDipsAsStartByStartIntegration(@ForAll("models") Models.Model model) {
    Classifier classifier =
        Classifier.standard()
            .withStarts(11)
            .withResolution(1e-4)
            .withPhaseDifference(model.state().x() / 3);
    assertThat(classifier.classify(model.symmetric()))
        .isEqualTo(classifier.classifyStartByStart(model.symmetric()));
  }

  @Property(seed = "8")
  void typesDoNotDependOnTheTolerance(@ForAll("models") Models.Model model) {
    assertThat(Classifier.standard().withTolerance(1e-7).classify(model.symmetric()))
        .isEqualTo(Classifier.standard().withTolerance(1e-11).classify(model.symmetric()));
  }

  @Property(seed = "11")
  void kMatchesItsClosedForm(@ForAll("models") Models.Model model) {
    Geometry g = model.geometry().toBuilder().bodyRadius(model.geometry().beadRadius()).build();
    Fourier force = model.left();
    for (SingularPoint point : SingularPoint.all(Swimmer.of(g, Models.FREE, force))) {
      assertThat(point.coefficient())
          .isCloseTo(Models.closedFormK(g, force, point.phase()), within(1e-7));
    }
  }

  @Property(seed = "9", tries = 40)
  void periodicStatesAlternateAndIncludeEveryFate(@ForAll("models") Models.Model model) {
    List<PeriodicState> all = PeriodicState.all(model.symmetric());
    assertThat(all.get(0).isStable()).isEqualTo(!Basin.of(model.symmetric()).isEmpty());
    for (int i = 2; i < all.size(); i++) {
      assertThat(all.get(i).isStable()).isNotEqualTo(all.get(i - 1).isStable());
    }
    for (double delta = 0.01; delta < 2 * PI; delta += 1.25) {
      PeriodicState end =
          Fate.of(model.symmetric(), State.of(1, delta)).periodicState().orElseThrow();
      assertThat(all)
          .filteredOn(
              s ->
                  s.isStable()
                      && Math.abs(s.period() / end.period() - 1) < 1e-5
                      && Math.abs(s.turningPerBeat() - end.turningPerBeat()) < 1e-6)
          .hasSize(1);
    }
  }

  @Property(seed = "10", tries = 30)
  void aMismatchedFateIsAListedStateOrThereIsNone(@ForAll("models") Models.Model model) {
    Swimmer cell = model.mismatched();
    List<PeriodicState> all = PeriodicState.all(cell);
    assertThat(2 * all.stream().filter(PeriodicState::isStable).count()).isEqualTo(all.size());
    Optional<PeriodicState> end =
        Fate.of(cell, model.state(), Accuracy.standard().withMaxBeats(300)).periodicState();
    assertThat(end.isEmpty()).isEqualTo(all.isEmpty());
    end.ifPresent(
        state ->
            assertThat(all)
                .filteredOn(s -> Math.abs(s.period() / state.period() - 1) < 1e-6)
                .hasSize(1));
  }
}
