import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySimulation;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.hydrodynamics.Oseen;

/** Two rotors that the fluid brings into step (Uchida and Golestanian, arXiv:1011.1134). */
public class TwoRotors {
  public static void main(String[] args) {
    Cilium rotor = Cilium.rotor(0.1, 1, phase -> 1 - 0.5 * Math.sin(2 * phase));
    Colony pair = Colony.of(Oseen.of(1)).plus(rotor).plus(rotor.at(Vector3.of(10, 0, 0)));
    ColonyState end = ColonySimulation.of(pair).runFor(pair.start(0, 0.5), 3000).finalState();
    double difference = end.phase(1) - end.phase(0);
    System.out.println("The rotors' phases differed by 0.5, and now by " + difference);
    if (!(Math.abs(difference) < 0.05)) {
      throw new AssertionError("the rotors should have synchronized");
    }
  }
}
