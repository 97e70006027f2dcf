package org.meadowbench.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other teams' Maven projects, against the installed artifacts. */
class ReuseIT {
    @Test
    void anotherProjectRunsTheMainJob(@TempDir Path folder) {
        Path project = Build.copy("examples/library", folder);
        String program = Build.maven(
                project, "compile", "exec:java", "-Dexec.args='" + Build.CHECKOUT.resolve("examples/max.pga") + "'");
        assertThat(program).contains("y.cp(").doesNotContain("test:0").doesNotContain("#");
    }

    @Test
    void theCoreAndTheMeadowsBringNoOtherLibrary(@TempDir Path folder) throws IOException {
        Path pom = Build.copy("examples/library", folder).resolve("pom.xml");
        Files.writeString(pom, Files.readString(pom).replace("<artifactId>workbench</artifactId>", """
                <artifactId>pga-core</artifactId><type>pom</type></dependency>
                <dependency><groupId>org.meadowbench</groupId><artifactId>meadow-finite</artifactId></dependency>
                <dependency><groupId>org.meadowbench</groupId><artifactId>meadow-signed</artifactId>"""));
        Build.maven(folder, "org.apache.maven.plugins:maven-dependency-plugin:3.9.0:list", "-DoutputFile=list.txt");
        assertThat(Files.readString(folder.resolve("list.txt")))
                .contains("pga-syntax", "pga-threads", "pga-machine", "meadow-finite", "meadow-rational")
                .doesNotContain("guice", "jackson", "z3", "picocli");
    }

    @ParameterizedTest
    @ValueSource(strings = {"workbench", "meadow-api", "pga-core/syntax", "meadow-finite", "plugins/testkit"})
    void modulesComeWithSourcesAndJavadoc(String module) {
        assertThat(Build.CHECKOUT.resolve(module).resolve("target"))
                .isDirectoryContaining("glob:**-" + Build.VERSION + "-sources.jar")
                .isDirectoryContaining("glob:**-" + Build.VERSION + "-javadoc.jar");
    }
}
