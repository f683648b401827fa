// JShell's start-up script for Trisphere: jshell --class-path trisphere.jar --startup trisphere.jsh

// JShell's usual imports, which a start-up script replaces.
import java.io.*;
import java.math.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.prefs.*;
import java.util.regex.*;
import java.util.stream.*;

import io.github.trisphere.analysis.*;
import io.github.trisphere.colony.*;
import io.github.trisphere.core.*;
import io.github.trisphere.forcing.*;
import io.github.trisphere.hydrodynamics.*;
import io.github.trisphere.plot.*;

System.out.print("""
    Trisphere is imported. Try   var cell = Paper.swimmer(Fourier.cosine(1, 0.8))
    then                         Classifier.standard().classify(cell)
    and                          Plots.of(Basin.of(cell)).save(Path.of("basin.svg"))
    """);
