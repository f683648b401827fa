package io.github.trisphere.shell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.trisphere.core.ClosedForm;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that the published modules keep, as a whole. */
class ArchitectureTest {
  private static final String BASE = "io.github.trisphere.";
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .importPackages(
              Stream.of("core", "hydrodynamics", "forcing", "analysis", "colony", "plot", "spark")
                  .map(module -> BASE + module)
                  .toList());

  /**
   * Each room, and then what it may use beside core/support and the leaves. "core/term" is
   * core.internal.term, "core/" is core.internal, and "core" is that module's API.
   */
  private static final String ROOMS =
      """
      core/support
      core/solver
      core/curve          core/solver
      core/term           core/solver core/curve
      core/balance        core/solver core/curve core/term
      core/               core/solver core/curve core/term core/balance
      core/motion         core/solver core/curve core/term core/balance core/
      core/torus          core/solver core/curve core/term core/balance core/ core/motion
      core/simulation     core/solver core/curve core/term core/balance core/ core/motion core/torus
      forcing/curve
      forcing/table       forcing/curve
      forcing/film        forcing/table
      forcing/random      core
      analysis/returnmap  core core/ core/solver core/curve core/term core/balance core/motion core/torus
      analysis/basin      core/ core/solver core/curve core/motion core/torus analysis/returnmap
      analysis/reduction  core core/ core/solver core/curve core/term core/balance core/motion core/torus forcing analysis/returnmap
      analysis/sweep
      analysis/sweepfile  analysis/sweep
      analysis/track      core core/solver forcing forcing/curve
      analysis/phase      core forcing analysis/track
      analysis/tumble     core
      colony/model        core core/solver core/curve core/term core/motion forcing
      colony/balance      core
      colony/motion       core core/solver core/curve core/term core/motion core/simulation forcing colony/model colony/balance
      colony/measure      core core/solver core/curve core/term core/motion core/simulation forcing colony/model colony/balance colony/motion
      plot/axes
      plot/marks          core plot/axes
      plot/layout         plot/axes plot/marks
      plot/output         plot/marks
      plot/views          core analysis colony plot/axes plot/marks plot/layout
      """;

  /**
   * The small interfaces and values of core's API, which every room may use rather than restate.
   */
  private static final DescribedPredicate<JavaClass> LEAVES =
      JavaClass.Predicates.belongToAnyOf(
          ClosedForm.class,
          Coupling.class,
          ForceProfile.class,
          NoiseSource.class,
          Sampling.class,
          Side.class,
          State.class,
          Steering.class,
          Surroundings.class,
          Vector3.class,
          VectorField.class);

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "core,          core,                                     org.hipparchus",
    "hydrodynamics, core hydrodynamics,                       org.hipparchus",
    "forcing,       core forcing,                             org.hipparchus de.siegmar.fastcsv",
    "analysis,      core hydrodynamics forcing analysis,      org.hipparchus de.siegmar.fastcsv",
    "colony,        core hydrodynamics forcing analysis colony, org.hipparchus",
    "plot,          core hydrodynamics forcing analysis colony plot, org.hipparchus org.jfree"
        + " org.apache.batik org.apache.pdfbox org.apache.fontbox de.rototor org.w3c javax",
    "spark,         core analysis spark,                      org.apache.spark org.apache.hadoop"
  })
  void modulesDependInOneDirection(String module, String modules, String libraries) {
    Stream<String> allowed =
        Stream.concat(
            Stream.of(modules.split(" ", -1)).map(name -> BASE + name),
            Stream.of((libraries + " java org.slf4j org.jspecify").split(" ", -1)));
    classes()
        .that()
        .resideInAPackage(BASE + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.map(name -> name + "..").toArray(String[]::new))
        .check(LIBRARY);
  }

  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching(BASE + "(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(JavaClass.Predicates.resideInAPackage(BASE + "core.internal.."), LEAVES)
        .check(LIBRARY);
  }

  @Test
  void roomsDependInOneDirection() {
    Map<String, Set<String>> allowed = new TreeMap<>();
    for (String line : ROOMS.lines().toList()) {
      List<String> words = List.of(line.split(" +", -1));
      allowed.put(words.get(0), new HashSet<>(words));
    }
    List<String> faults = new ArrayList<>();
    Set<String> rooms = new TreeSet<>();
    for (JavaClass type : LIBRARY) {
      if (isInternal(type)) {
        rooms.add(room(type));
        for (Dependency use : type.getDirectDependenciesFromSelf()) {
          JavaClass used = use.getTargetClass().getBaseComponentType();
          if (used.getName().startsWith(BASE)
              && !room(used).equals("core/support")
              && !LEAVES.test(used)
              && !allowed.getOrDefault(room(type), Set.of()).contains(room(used))) {
            faults.add(use.getDescription());
          }
        }
      }
    }
    assertThat(rooms).isEqualTo(allowed.keySet());
    assertThat(faults).isEmpty();
  }

  @Test
  void noPackageHoldsMoreThanTwentyClassesThatAreNotApi() {
    assertThat(
            LIBRARY.stream()
                .filter(type -> type.isTopLevelClass() && (isInternal(type) || !isPublic(type)))
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void theApiShowsNeitherInternalsNorHipparchus() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : api()) {
      for (JavaClass shown : typesInSignatures(type)) {
        if (isInternal(shown) || shown.getName().startsWith("org.hipparchus.")) {
          leaks.add(type.getSimpleName() + " shows " + shown.getName());
        }
      }
    }
    assertThat(leaks).containsExactly("Swimmer shows " + BASE + "core.internal.DynamicsHolder");
  }

  @Test
  void everyPublicValueWritesItsOwnText() {
    assertThat(api())
        .filteredOn(type -> !type.isInterface() && !type.isEnum())
        .filteredOn(type -> !type.isAssignableTo(Throwable.class))
        .filteredOn(type -> !type.getSimpleName().equals("Builder"))
        .filteredOn(type -> type.getFields().stream().anyMatch(f -> !has(f, JavaModifier.STATIC)))
        .isNotEmpty()
        // The toString that the compiler writes for a record is final.
        .filteredOn(
            type ->
                type.tryGetMethod("toString").filter(m -> !has(m, JavaModifier.FINAL)).isEmpty())
        .extracting(JavaClass::getName)
        .isEmpty();
  }

  /** JShell imports whole packages, and from JDK 25 all of java.base. */
  @Test
  void namesSurviveWildcardImports() {
    List<String> names =
        api().stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName).toList();
    assertThat(names).doesNotHaveDuplicates();
    Module base = Object.class.getModule();
    assertThat(
            base.getPackages().stream()
                .filter(base::isExported)
                .flatMap(p -> names.stream().map(name -> p.replace('.', '/') + "/" + name))
                .filter(name -> ClassLoader.getSystemResource(name + ".class") != null))
        .isEmpty();
  }

  private static List<JavaClass> api() {
    return LIBRARY.stream().filter(type -> isPublic(type) && !isInternal(type)).toList();
  }

  private static Set<JavaClass> typesInSignatures(JavaClass type) {
    List<JavaType> declared = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(declared::add);
    declared.addAll(type.getTypeParameters());
    Set<JavaClass> types = new HashSet<>();
    declared.forEach(each -> types.addAll(each.getAllInvolvedRawTypes()));
    for (JavaMember member : type.getMembers()) {
      if (has(member, JavaModifier.PUBLIC) || has(member, JavaModifier.PROTECTED)) {
        types.addAll(member.getAllInvolvedRawTypes());
      }
    }
    return types;
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith(BASE) && type.getPackageName().contains(".internal");
  }

  private static String room(JavaClass type) {
    return type.getPackageName().substring(BASE.length()).replaceFirst("\\.internal\\.?", "/");
  }

  private static boolean has(JavaMember member, JavaModifier modifier) {
    return member.getModifiers().contains(modifier);
  }
}
